#include "studies/protocols/default_step.hpp"

#include <algorithm>
#include <cmath>

#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/piston/runs.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {
namespace {

/// The share of its energy that a run may gain on average. Around a mean gain m, the energy of N
/// particles walks by √(2m/KN), and three times that must fit the budget too, in a small box.
double allowed_mean_gain(double K) {
  constexpr double particles = 125;
  const double walk = 3 * std::sqrt(2 / (K * particles)), budget = DriftBudget{}.percent / 100;
  return std::pow((std::sqrt(walk * walk + 4 * budget) - walk) / 2, 2);
}

/// The most that the run gains at the accurate step: a bound on 84 drawn states of every fluid and
/// kernel, with K from 3 to 3000 and smoothing lengths from 1.5 to 3.
double gain_at_accurate_step(const Case& run) {
  const double lengths = static_cast<double>(run.steps) / static_cast<double>(Case{}.steps);
  return std::min(0.04, 1.5 / run.K) * std::max(1.0, lengths);
}

}  // namespace

double default_time_step(const Case& run) {
  // The gain of one step goes as Δt⁵.
  const double share = std::pow(allowed_mean_gain(run.K) / gain_at_accurate_step(run), 1.0 / 5);
  // The viscosity is low by about 4% · γΔt.
  const double of_viscosity = 1.5 / time_scales(asked_fluid(run)).friction;
  const double step =
      rounded_step(std::min(std::min(1.0, share) * accurate_time_step(run), of_viscosity));
  return run.piston_velocity_m_s ? std::min(step, piston_time_step(run)) : step;
}

}  // namespace sdpd
