#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/formats/engine_output.hpp"
#include "studies/check/formats/headings.hpp"

namespace sdpd::checking {

/// Which part of a file to judge.
struct Selection {
  std::optional<std::string> column;  ///< a name, or a number from 1
  std::optional<std::size_t> skip;    ///< leading rows or frames; nothing to detect them
};

/// The selected column of each file; else the first of `usual_names`, else the only one that is
/// neither step nor time. Refuses files whose headers give it different units.
std::vector<std::size_t> chosen_columns(std::span<const EngineOutput> files,
                                        const Selection& selection,
                                        std::span<const std::string_view> usual_names = {});

/// The column's name, or "column 2" if it has none.
std::string column_title(const Table& table, std::size_t column);

/// The whole column. Refuses values too large or too small for their higher moments.
std::vector<double> column_values(const Table& table, std::size_t column);

/// Refuses to skip all of `available` rows or frames.
void require_remainder(const Table& table, std::size_t skip, std::size_t available);

}  // namespace sdpd::checking
