#pragma once

#include <vector>

#include "studies/harness/study/study.hpp"

namespace sdpd {

/// The study's experiments, validated, with the main runs first. Throws NotApplicable, or an
/// InputError that names the study.
std::vector<Experiment> plan_of(const Study& study, const Request& request);

/// The same for its pilot runs, if it has any.
std::vector<Experiment> pilots_of(const Study& study, const Request& request);

/// The request's settings without those that only repeat what the study would choose. A run is
/// then its values, whether they were typed or not.
ParameterTexts resolved_settings(const Study& study, Request request);

}  // namespace sdpd
