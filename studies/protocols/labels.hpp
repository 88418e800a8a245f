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

/// Such as "K = 10".
std::string size_label(const Case& state);

/// An empty curve for what was measured at a state.
Curve measured_curve(const Case& state, std::string label, int colour, Mark mark = Mark::points);

Axis size_axis();
Axis step_axis(Scale scale = Scale::linear);

/// `title` under its number in the paper, such as "Figure 5", if the runs are the paper's.
std::string numbered(const std::string& number, const std::string& title, Bound bound);

}  // namespace sdpd
