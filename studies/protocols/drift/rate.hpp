#pragma once

#include <cstdint>

#include "studies/harness/statistics/estimate.hpp"
#include "studies/protocols/drift/protocol.hpp"

namespace sdpd {

/// The steps that a melted run gets to forget the step that melted it.
inline constexpr std::int64_t settling_steps = 30;

/// Those of the series "energy".
std::vector<double> sampling_times(const Case& parameters);

enum class Window { all, first_half, second_half };

/// The total energy's change a unit of time, once settled, with the error of a random walk.
Estimate drift_rate(const Outcome& outcome, Window window = Window::all);

/// What a drift is a share of: the total energy at the start. A liquid's can be near zero, so the
/// thermal energy is the least.
double energy_scale(const Case& parameters);

}  // namespace sdpd
