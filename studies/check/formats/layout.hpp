#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/cells.hpp"

namespace sdpd {

/// How a table is laid out in its text.
struct Layout {
  Separator separator = Separator::blanks;
  std::vector<std::string> header;  ///< empty strings if the table has none
  std::size_t header_line = 1;
  std::size_t first_data_line = 1;
  bool all_numbers = false;         ///< no column holds text
  bool comma_is_ambiguous = false;  ///< it may as well be one column's decimal mark
};

/// Finds the layout from the first lines. Titles above the header are passed over.
Layout detect_layout(std::string_view text);

}  // namespace sdpd
