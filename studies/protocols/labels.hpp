#pragma once

#include <optional>
#include <string>

#include "studies/harness/study/case.hpp"
#include "studies/harness/study/findings.hpp"

namespace sdpd {

/// Such as "the ideal gas", for a title.
std::string fluid_name(const Case& state);

/// Its name as a setting, for a table.
std::string fluid_cell(const Case& state);

/// How a reduced time step converts to the model's own units, if it has such.
std::optional<std::string> step_note(const Case& state);

/// `title` under its number in the paper, such as "Figure 5", if the runs are the paper's.
std::string numbered(const std::string& number, const std::string& title, Bound bound);

}  // namespace sdpd
