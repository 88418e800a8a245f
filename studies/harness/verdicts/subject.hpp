#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/harness/study/selectors.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd {

/// What a measurement is of.
struct Subject {
  std::vector<Case> cases;
  ParameterTexts parameters;
  std::string label;  ///< the parameters that tell it from others of its quantity
};

/// One for each measurement.
std::vector<Subject> subjects_of(const Study& study, std::span<const Measurement> measurements,
                                 std::span<const Experiment> plan);

/// The fluids, kernels and states among these, in words; empty if they name none.
std::string states_text(std::span<const ParameterTexts> all);

}  // namespace sdpd
