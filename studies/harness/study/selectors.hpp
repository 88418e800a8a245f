#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/harness/study/case.hpp"

// Stored references name their runs by keys, each with a value or a list of values.

namespace sdpd {

/// The keys of the fluid and its conditions: all but the step, the box and the run's length.
const std::vector<std::string>& state_keys();

/// The values of `keys` alone.
ParameterTexts restricted(const ParameterTexts& parameters, std::span<const std::string> keys);

inline ParameterTexts state_of(const ParameterTexts& parameters) {
  return restricted(parameters, state_keys());
}

/// Every key of the cases, with a list where they differ.
ParameterTexts shared_parameters(std::span<const Case> cases);

/// Whether one of the selectors lists the case's value for each of the `keys`. A key that a
/// selector leaves out has its default.
bool is_among(const Case& parameters, std::span<const ParameterTexts> selectors,
              std::span<const std::string> keys);

/// The values that a setting lists, each spelled canonically.
std::vector<std::string> canonical_values(const std::string& key, const std::string& text);

}  // namespace sdpd
