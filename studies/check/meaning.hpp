#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "studies/check/formats/engine_output.hpp"

// What a file says, or fails to say, about the numbers in one of its columns.

namespace sdpd::checking {

/// From the heading, or for an energy or a time from the file's units. Empty if unknown.
std::string unit_of(const EngineOutput& file, std::size_t column);

/// Whether the column is an energy of the whole system that was divided by the number of atoms.
bool is_per_atom(const EngineOutput& file, std::size_t column);

/// The spacing of the numbers that the column can show, by its digits or by single precision.
double resolution_of(const Table& table, std::size_t column, std::span<const double> values);

/// The reader's notes, and one if the column is per atom.
std::vector<std::string> notes_on(const EngineOutput& file, std::size_t column);

/// Adds a note if the column's digits hide the scatter of `values`.
void note_hidden_scatter(const Table& table, std::size_t column, std::span<const double> values,
                         std::vector<std::string>& notes);

}  // namespace sdpd::checking
