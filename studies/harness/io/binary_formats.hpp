#pragma once

#include <string>
#include <string_view>

namespace sdpd {

/// Throws an InputError that names the format, if a file that starts so is a known binary one.
void refuse_binary_format(std::string_view start, const std::string& source);

}  // namespace sdpd
