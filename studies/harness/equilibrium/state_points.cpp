#include "studies/harness/equilibrium/state_points.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/equilibrium/protocol.hpp"
#include "studies/harness/input_error.hpp"

namespace sdpd {
namespace {

constexpr double melting_time = 50;

/// Structure forms long before drift matters, so melting can take a large step.
double melting_time_step(const Case& parameters) {
  const double size = std::min(1.0, parameters.K / 10);
  return size * (is_ideal_gas(parameters) ? 0.3 : 0.125);
}

}  // namespace

bool is_ideal_gas(const Case& parameters) {
  return parameters.eos == "ideal" || parameters.eos == "ideal-printed";
}

double usual_time_step(const Case& parameters) {
  const double size = parameters.K / 10;
  const double step = !is_ideal_gas(parameters) ? std::min(0.15, 0.03 * std::pow(size, 0.65))
                      : size < 1                ? 0.1 * size
                                                : std::min(0.4, 0.13 * std::pow(size, 0.37));
  return std::max(1.0, std::round(step * 200)) / 200;
}

Case periodic_case(const Request& request, const Case& fluid,
                   std::span<const std::string_view> scanned_keys) {
  Case state = request.apply(fluid, scanned_keys);
  if (state.eos != fluid.eos) {
    state = request.apply(state.eos == argon_case().eos ? argon_case() : Case{}, scanned_keys);
  }
  if (state.piston_velocity_m_s) {
    throw InputError("piston_velocity: this study needs a periodic box; name the shock studies");
  }
  return state;
}

Experiment equilibrium_run(const Request& request, Case state, Settled needs) {
  const auto is_set = [&](const char* key) { return request.settings.contains(key); };
  const bool relaxes = state.K <= largest_relaxing_size[request.tier];
  // Short runs far from equilibrium get their error from the scatter of many.
  const bool is_short =
      request.tier != Tier::paper && !relaxes && needs == Settled::what_the_budget_allows;
  if (!is_set("dt")) state.dt = usual_time_step(state);
  if (!is_set("steps")) {
    const double slowness = relaxes ? 1 : std::min(1e3, std::pow(state.K / 100, 4.0 / 3));
    state.steps = request.tier == Tier::paper ? 500'000
                  : is_short                  ? 600
                             : (state.K < 10 ? 3000 : 2000) * std::llround(slowness);
  }
  if (!is_set("thermo_every")) {
    state.thermo_every = std::max<std::int64_t>(2, state.steps / 20'000);
  }
  // The total energy wanders, which only the scatter of four or more runs can bound.
  return {&equilibrium_protocol, state, is_short ? 8 : ByTier<int>{4, 7, 1}[request.tier]};
}

bool has_thermal_noise(const Request& request) {
  return make_scheme(request.scheme).thermal_noise == ThermalNoise::present;
}

Findings without_thermal_noise(std::string_view study, const Request& request) {
  return {
      .notes = {fmt::format("{}: its checks do not apply, as the scheme {} has no thermal noise",
                            study, request.scheme)}};
}

double melting_steps(const Case& parameters) {
  return std::ceil(melting_time / melting_time_step(parameters));
}

void melt(const Case& parameters, Simulation& simulation) {
  Simulation melting{simulation.system, make_scheme(default_scheme), melting_time_step(parameters)};
  melting.advance(std::llround(melting_steps(parameters)));
  simulation.system = std::move(melting.system);
}

}  // namespace sdpd
