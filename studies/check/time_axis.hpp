#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "studies/check/meaning.hpp"

// Where a drift's time step and times come from.

namespace sdpd::checking {

/// Refuses a file that gives no hint of it.
Fact<double> time_step_of(const EngineOutput& file, std::optional<double> given,
                          std::vector<std::string>& notes);

/// Of each row or frame: the file's times, or else its steps times `time_step`. Empty if it has
/// neither. Refuses times that go back.
std::vector<double> times_of(const EngineOutput& file, double time_step);

/// Empty if unknown.
std::string time_unit_of(const EngineOutput& file);

/// Refuses files that state different units of time.
void require_one_time_unit(std::span<const Column> columns);

}  // namespace sdpd::checking
