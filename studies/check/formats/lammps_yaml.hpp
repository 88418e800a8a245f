#pragma once

#include <optional>
#include <string_view>

#include "studies/harness/io/cells.hpp"

namespace sdpd {

/// The items of a YAML list on one line, or nothing if it is not closed.
std::optional<Cells> yaml_items(std::string_view line);

}  // namespace sdpd
