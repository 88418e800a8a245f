#pragma once

#include <string>

#include "studies/harness/study/case.hpp"
#include "studies/harness/study/findings.hpp"

namespace sdpd {

/// Such as "the ideal gas", for a title.
std::string fluid_name(const Case& state);

/// Its name as a setting, for a table.
inline std::string fluid_cell(const Case& state) {
  return is_sdpd(state) ? state.eos : state.model;
}

/// How a reduced time step converts to DPD's units.
std::string dpd_step_note(const Case& state);

/// `title` under its number in the paper, such as "Figure 5", if the runs are the paper's.
std::string numbered(const std::string& number, const std::string& title, Bound bound);

}  // namespace sdpd
