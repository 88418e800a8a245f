#pragma once

#include <cstdint>

#include "studies/harness/drift/protocols.hpp"
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// The steps that a melted run gets to forget the step that melted it.
inline constexpr std::int64_t settling_steps = 30;

enum class Window { all, first_half, second_half };

/// The total energy's change a unit of time, once settled. The energy is a random walk, so the
/// error comes from its increments, which are independent, and not from a fit.
Estimate drift_rate(const Outcome& outcome, Window window = Window::all);

/// The paper's estimator: each replica's least-squares slope from the start.
Estimate fitted_slope(const Outcome& outcome);

double starting_energy(const Outcome& outcome);

/// What a drift is a share of: the total energy at the start. A liquid's can be near zero, so the
/// thermal energy is the least.
double energy_scale(const Case& parameters);

}  // namespace sdpd
