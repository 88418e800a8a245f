#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/meaning.hpp"

namespace sdpd::checking {

/// Which part of a file to judge.
struct Selection {
  std::optional<std::string> column;  ///< a name, or a number from 1
  std::optional<std::size_t> skip;    ///< leading rows or frames; nothing to detect them
  Stated stated;
};

/// The selected column of each file; else the first of `usual_names`, else the only one that is
/// neither step nor time. Refuses files that give it different units or normalisations.
std::vector<Column> chosen_columns(std::span<const EngineOutput> files, const Selection& selection,
                                   std::span<const std::string_view> usual_names = {});

/// The whole column. Refuses values too large or too small for their higher moments.
std::vector<double> column_values(const Table& table, std::size_t column);

/// The spacing of the numbers that the column can show, by its digits or by single precision.
double resolution_of(const Column& column, std::span<const double> values);

/// Refuses to skip all of `available` rows or frames.
void require_remainder(const Table& table, std::size_t skip, std::size_t available);

}  // namespace sdpd::checking
