#pragma once

#include <stdexcept>
#include "studies/harness/study/case.hpp"

namespace sdpd {

inline constexpr double particle_limit = 4e6;

double particle_count(const Case& parameters);

/// Throws an InputError if the values, each fine alone, cannot be run together.
void validate(const Case& parameters);

/// To throw in place of the std::bad_alloc of a run: it names the size and the remedy.
std::runtime_error out_of_memory(const Case& parameters);

}  // namespace sdpd
