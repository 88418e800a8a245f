#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "studies/check/formats/engine_output.hpp"

namespace sdpd {

/// A table as any program or person may write it, with a header or none. Its last row may be the
/// work of a crash.
EngineOutput parse_logged_table(std::string_view text, const std::string& source);

/// Whether `cells`, from a last `line` without its end, stop short of a row like those above.
bool looks_cut(const Table& table, const Cells& cells, std::string_view line);

/// The note on a row or frame that a crash cut short.
std::string cut_short_note(const std::string& source, std::size_t line, std::string_view what);

/// The smallest change that the column's digits show at its largest values.
double resolution_of(const Table& table, std::size_t column);

}  // namespace sdpd
