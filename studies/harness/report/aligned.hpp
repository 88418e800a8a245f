#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

using TextRows = std::vector<std::vector<std::string>>;

/// A line for each row, indented and with its columns aligned, for a terminal.
std::string aligned(const TextRows& rows, std::string_view indent = "  ");

}  // namespace sdpd
