#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace sdpd {

struct CellNumber {
  double value;
  std::optional<double> error;  ///< what follows a ±
};

/// The numbers in a table's cell, from left to right, as `number_text` and `plus_minus` write them.
/// Digits that are part of a name, as in "eos-2", are none.
std::vector<CellNumber> numbers_in_cell(std::string_view cell);

}  // namespace sdpd
