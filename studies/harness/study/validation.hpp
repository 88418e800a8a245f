#pragma once

#include <stdexcept>
#include <string_view>

#include "studies/harness/study/experiment.hpp"
#include "studies/harness/study/figure.hpp"

namespace sdpd {

inline constexpr double particle_limit = 4e6;
inline constexpr int replica_limit = 100'000;

/// Throws an InputError if the values, each fine alone, cannot be run together.
void validate(const Case& parameters);

/// The same for each run of a plan, and for what a plugin's plan may have left out.
void validate(std::span<const Experiment> plan);

/// Throws an InputError if the figure could not be written.
void validate(const Figure& figure);

/// Whether it has only letters, digits and `joiners`, so that it can stand in ids, commands and the
/// names of files.
bool is_plain_name(std::string_view name, std::string_view joiners);

/// The memory that one simulation takes, without its samples.
double bytes_of_a_run(const Case& parameters);

/// To throw in place of the std::bad_alloc of a run: it names the size and the remedy.
std::runtime_error out_of_memory(const Case& parameters);

}  // namespace sdpd
