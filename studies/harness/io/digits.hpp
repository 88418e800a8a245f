#pragma once

#include <span>
#include <string_view>

// What the digits of a column's numbers show about how they were printed.

namespace sdpd {

/// Whether the writer was stopped inside `last`, which ends its file: it has fewer digits than all
/// the numbers `above`, or is both short and far from them.
bool is_cut_short(std::string_view last, std::span<const std::string_view> above);

/// The worth of the last digit of the largest numbers, whether or not trailing zeros are printed.
double printed_resolution(std::span<const std::string_view> numbers);

}  // namespace sdpd
