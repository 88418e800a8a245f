#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "studies/check/formats/engine_output.hpp"

// Where a drift's time step and times come from. Every assumption is added to `notes`.

namespace sdpd::checking {

double time_step_of(const EngineOutput& file, std::optional<double> given,
                    std::vector<std::string>& notes);

bool has_clock(const Table& table);

/// Of each row, by the column of times, or of steps. Refuses times that go back.
std::vector<double> times_of(const Table& table, double time_step, std::vector<std::string>& notes);

/// Refuses files that state different units of time.
void require_one_time_unit(std::span<const EngineOutput> files, std::vector<std::string>& notes);

}  // namespace sdpd::checking
