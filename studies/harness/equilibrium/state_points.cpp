#include "studies/harness/equilibrium/state_points.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/equilibrium/protocol.hpp"
#include "studies/harness/input_error.hpp"

namespace sdpd {
namespace {

double rounded_to_half_hundredths(double step) {
  return std::max(1.0, std::round(step * 200)) / 200;
}

/// The paper takes a step that drifts less than 0.5% in its 500,000 steps. The usual steps would
/// heat the ideal gas by 1 to 3.5% from K = 10 to 100, and argon by 0.5% at K = 100.
double long_run_time_step(const Case& parameters) {
  const double size = std::max(1.0, parameters.K / 10);
  const double step =
      is_ideal_gas(parameters) ? 0.065 * std::pow(size, 0.37) : 0.03 * std::sqrt(size);
  return std::min(usual_time_step(parameters), rounded_to_half_hundredths(step));
}

}  // namespace

double usual_time_step(const Case& parameters) {
  const double size = parameters.K / 10;
  const double step = !is_ideal_gas(parameters) ? std::min(0.15, 0.03 * std::pow(size, 0.65))
                      : size < 1                ? 0.1 * size
                                                : std::min(0.4, 0.13 * std::pow(size, 0.37));
  return rounded_to_half_hundredths(step);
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
  if (!is_set("dt")) {
    state.dt = request.tier == Tier::paper ? long_run_time_step(state) : usual_time_step(state);
  }
  if (!is_set("steps")) {
    const double slowness = relaxes ? 1 : std::min(1e3, std::pow(state.K / 100, 4.0 / 3));
    state.steps = request.tier == Tier::paper ? 500'000
                  : is_short                  ? 600
                             : (state.K < 10 ? 3000 : 2000) * std::llround(slowness);
  }
  if (!is_set("thermo_every")) {
    state.thermo_every = std::max<std::int64_t>(2, state.steps / 20'000);
  }
  // Modes as slow as a short run show only in the scatter of several.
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

}  // namespace sdpd
