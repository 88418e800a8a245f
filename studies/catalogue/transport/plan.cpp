// The runs. Their steps and lengths follow from the state's speed of sound and diffusivities.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/transport/protocol.hpp"
#include "studies/catalogue/transport/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/probes/friction_pilot.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::transport {
namespace {

/// Larger particles need not reach equilibrium within a run.
constexpr double largest_settled_K = 100;
constexpr int short_length = usual_length / 2;

/// So that a computed parameter is the same on every machine.
double two_digits(double value) { return std::stod(fmt::format("{:.1e}", value)); }

LinearWaves waves_of(const Case& state) {
  validate(state);
  const LinearWaves waves = linear_waves(asked_fluid(state));
  if (waves.sound_speed > 0 && waves.heat_capacity_ratio > 0) return waves;
  throw NotApplicable("the fluid is unstable at this density and temperature, so it has no waves");
}

double period_of(const Case& state) {
  return 2 * std::numbers::pi / (waves_of(state).sound_speed * wavenumber(state));
}

/// A sound wave that is damped more cannot be fitted.
bool has_sound(const Case& state) {
  const LongitudinalModes sound = waves_of(state).modes(wavenumber(state));
  return sound.sound_frequency > 2 * sound.sound_damping;
}

double decay_time(const Case& state, double diffusivity) {
  return 1 / (diffusivity * wavenumber(state) * wavenumber(state));
}

Case in_a_box(const Request& request, Case state, int length) {
  if (!request.is_set("cells")) state.cells = wide_enough({5, 5, length}, state);
  return state;
}

struct Timing {
  double duration;
  std::int64_t samples = 20;
  /// The largest diffusivity times the step. An explicit scheme is stable up to about 0.2.
  double stiffness = 0.08;
};

Case timed(const Request& request, Case state, Timing timing) {
  constexpr double sound_stride = 0.2;
  constexpr std::int64_t fewest_samples = 8;
  const LinearWaves waves = waves_of(state);
  const double fastest = std::max(0.75 * waves.longitudinal_viscosity,
                                  waves.heat_capacity_ratio * waves.thermal_diffusivity);
  const double width = state.support / smoothing_length;
  const double longest_step =
      std::min({timing.stiffness * width * width / fastest,
                sound_stride * width / waves.sound_speed, usual_time_step(state)});
  const double interval = timing.duration / static_cast<double>(timing.samples);
  if (!request.is_set("dt")) state.dt = two_digits(longest_step);
  if (!request.is_set("steps")) {
    state.steps = timing.samples * std::max(1LL, std::llround(interval / state.dt));
  }
  if (!request.is_set("thermo_every")) {
    state.thermo_every = std::max<std::int64_t>(1, state.steps / timing.samples);
  }
  if (state.steps / state.thermo_every < fewest_samples) {
    throw InputError(fmt::format("steps={} thermo_every={}: a wave needs at least {} observations",
                                 state.steps, state.thermo_every, fewest_samples));
  }
  return state;
}

/// What a replica costs, in steps of the usual box with the usual kernel.
double effort_of(const Case& run) {
  return static_cast<double>(run.steps) * particle_count(run) / (25 * usual_length) *
         std::pow(run.support / smoothing_length, 3);
}

/// A run that lasts `decays` times as long as the usual box's wave of this diffusivity. Where that
/// is too much for the tier, the box is shorter, and then the run: the balance that gates is exact
/// for any.
Case affordable(const Request& request, const Case& state, double diffusivity, double decays,
                std::int64_t samples) {
  const double most_effort = ByTier<double>{500, 5000, 50'000}[request.tier];
  for (int length = usual_length;; length -= 2) {
    const Case box = in_a_box(request, state, length);
    const double duration = decays * decay_time(box, diffusivity);
    const double share = most_effort / effort_of(timed(request, box, {duration, samples}));
    if (share >= 1 || length == short_length)
      return timed(request, box, {std::min(1.0, share) * duration, samples});
  }
}

/// Small particles are noisier. The rounds stop at as many replicas as the checks need.
Experiment with_room_for_noise(Experiment run) {
  allow_more_replicas(run, std::clamp(static_cast<int>(300 / run.parameters.K), 1, 8));
  return run;
}

double decays_of_flow(const Case& run) {
  return run.dt * static_cast<double>(run.steps) / decay_time(run, waves_of(run).shear_viscosity);
}

Experiment poiseuille_run(const Request& request, const Case& state, int replicas) {
  constexpr double decays = 6, fastest = 0.5;
  const double viscosity = waves_of(state).shear_viscosity;
  Case run = affordable(request, state, viscosity, decays, 60);
  if (run.body_force_m_s2 == 0) {
    // Faster flows heat the fluid, and slower ones drown in the noise of small particles. A run
    // that ends early gets the same impulse.
    const double gentle = std::clamp(1 / std::sqrt(run.K), 0.1, 0.25), lasted = decays_of_flow(run);
    const double peak =
        std::min(gentle * std::max(1.0, decays / lasted), fastest / -std::expm1(-lasted));
    const double half = run.cells[2] / 2.0;
    run.body_force_m_s2 = two_digits(8 * viscosity * peak / (half * half) *
                                     si_units(units_of(run)).acceleration_m_s2);
  }
  return {&flow_protocol, run, replicas, Baselines::none};
}

Experiment spectrum_run(const Request& request, Case state) {
  state.K = std::min(state.K, largest_settled_K);
  // The step biases a temperature more than a flow, so it is shorter. An explicit scheme's bias is
  // about twice the stiffness, and only the paper's scheme is known to have far less.
  const double stiffness =
      (request.tier == Tier::quick ? 0.02 : 0.01) * (request.is_judged_as_the_papers() ? 2 : 1);
  // The short waves gate. Only the structure factor needs the long ones, and many more replicas.
  const int length = request.tier == Tier::quick ? short_length : usual_length;
  state = in_a_box(request, state, length);
  const double decays = request.tier == Tier::quick ? 6 : 3;
  const double duration = decays * decay_time(state, waves_of(state).shear_viscosity) *
                          std::pow(std::min(1.0, 1.0 * length / state.cells[2]), 2);
  return {.protocol = &spectrum_protocol,
          .parameters = timed(request, state, {duration, 60, stiffness}),
          .replicas = ByTier<int>{12, 32, 64}[request.tier],
          .baselines = Baselines::none,
          .needs = {Ability::thermal_noise}};
}

/// The user's state, and the body force apart from it, since only one run has that.
std::pair<Case, double> state_of(Request request) {
  const double force = request.apply({}, scanned).body_force_m_s2;
  request.settings.erase("body_force");
  const Case fluid = request.can(Ability::constant_energy) ? Case{} : tait_case();
  return {periodic_case(request, fluid, scanned), force};
}

}  // namespace

bool shows_sound(const Case& state) {
  const double periods = state.dt * static_cast<double>(state.steps) / period_of(state);
  return has_sound(state) && periods > 0.6 && periods < 1.4;
}

bool is_steady(const Case& poiseuille) { return decays_of_flow(poiseuille) > 4; }

Case with_usual_conductivity(Case state) {
  const LinearWaves waves = waves_of(state);
  state.conductivity_W_m_K =
      two_digits(waves.shear_viscosity * waves.heat_capacity / waves.heat_capacity_ratio *
                 si_units(units_of(state)).conductivity_W_m_K);
  return state;
}

Experiment flow_run(const Request& request, Case state, int length, int replicas) {
  state = in_a_box(request, state, length);
  const double duration = has_sound(state)
                              ? period_of(state)
                              : 1.5 * decay_time(state, waves_of(state).shear_viscosity);
  return {&flow_protocol, timed(request, state, {duration}), replicas, Baselines::none};
}

Experiment heat_run(const Request& request, Case state, int replicas) {
  if (state.conductivity_W_m_K == 0) state = with_usual_conductivity(state);
  return {&heat_protocol, affordable(request, state, waves_of(state).thermal_diffusivity, 1.2, 20),
          replicas, Baselines::none};
}

std::vector<Experiment> pilots(const Request& request) {
  return friction_pilots(request, state_of(request).first);
}

std::vector<Experiment> plan(const Request& request) {
  auto [state, force] = state_of(request);
  if (fixes_bulk_viscosity(request)) state.bulk_viscosity_Pa_s = 5 * state.viscosity_Pa_s / 3;
  const bool chooses_conductivity =
      request.can(Ability::conduction) && !request.is_set("conductivity");
  const ByTier<std::vector<int>> longer{{}, {30, 40}, {30, 40, 60, 80}};
  std::vector<Experiment> runs;
  for (const double K : request.numbers("K", {1000})) {
    state.K = K;
    if (chooses_conductivity) state = with_usual_conductivity(state);
    const int replicas = ByTier<int>{12, 32, 64}[request.tier];
    runs.push_back(
        keyed(key::flow, with_room_for_noise(flow_run(request, state, usual_length, replicas))));
    runs.push_back(keyed(key::heat, with_room_for_noise(heat_run(request, state, replicas))));
    runs.back().baselines = Baselines::rest_on_it;
    Case driven = state;
    driven.body_force_m_s2 = force;
    runs.push_back(keyed(key::poiseuille,
                         with_room_for_noise(poiseuille_run(request, driven, 2 * replicas / 3))));

    const Experiment spectrum = keyed(key::spectrum, spectrum_run(request, state));
    const auto is_same = [&](const Experiment& run) {
      return run.key == key::spectrum && run.parameters.K == spectrum.parameters.K;
    };
    if (std::ranges::none_of(runs, is_same)) runs.push_back(spectrum);
    if (request.is_set("cells")) continue;
    for (const int length : longer[request.tier]) {
      runs.push_back(keyed(key::long_flow,
                           flow_run(request, state, length, ByTier<int>{4, 8, 32}[request.tier])));
    }
  }
  plan_questions(request, runs);
  return runs;
}

}  // namespace sdpd::transport
