// Beyond the paper: shear and sound waves decay as Navier-Stokes says. No static check sees a wrong
// viscosity.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/catalogue/viscosity/protocol.hpp"
#include "studies/catalogue/viscosity/study.hpp"
#include "studies/harness/statistics/wave_fit.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/probes/friction_pilot.hpp"
#include "studies/protocols/reference_runs.hpp"
#include "studies/protocols/state_points.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::viscosity {
namespace {

constexpr std::string_view scanned[] = {"K", "bulk_viscosity"};

/// Far below the usual steps at this size, so that their bias does not blur the viscosity.
constexpr double gas_step = 0.1, liquid_step = 0.05;

Case state_of(const Request& request) {
  if (request.can(Ability::constant_energy) || !request.model().has_key("eos"))
    return periodic_case(request, {}, scanned);
  Case state = periodic_case(request, tait_case(), scanned);
  if (is_barotropic_liquid(state.eos)) return state;
  throw NotApplicable(
      "eos: in a heat bath, only tait and proportional have a sound that does not depend on the "
      "heat flow");
}

std::vector<Experiment> pilots(const Request& request) {
  if (!request.model().has_key("bulk_viscosity")) return {};
  return friction_pilots(request, state_of(request));
}

/// Navier-Stokes is known to bound the waves at this size and in this box, for the usual fluids.
constexpr double usual_K = 300;
constexpr std::array usual_cells = {5, 5, 40};

Bound bound_of_waves(const Request& request, Case state) {
  // Tait's liquid has a bound only in a heat bath.
  const bool has_usual_fluid = is_ideal_gas(state) == request.can(Ability::constant_energy);
  if (state.cells != usual_cells || !has_usual_fluid) return Bound::unknown;
  state.bulk_viscosity_Pa_s = 0;
  return request.bound_at(state);
}

/// The shortest box along z in which a sound wave clearly oscillates before it is damped.
double ringing_length(const Case& state) {
  const LinearWaves waves = linear_waves(asked_fluid(state));
  return 2 * std::numbers::pi * waves.sound_diffusivity() / (0.5 * waves.sound_speed);
}

/// In this time the shear wave falls to half.
double decay_time(const Case& state) {
  return 0.7 / (asked_fluid(state).shear_viscosity * std::pow(wavenumber(state), 2));
}

/// What a run must follow: a period of the sound, or else the decay of the shear wave.
double period_of(const Case& state) {
  if (!sound_rings(state)) return 1.5 * decay_time(state);
  return 2 * std::numbers::pi / (linear_waves(asked_fluid(state)).sound_speed * wavenumber(state));
}

/// One period in forty samples, or up to four if the shear wave decays slowly.
void set_length(const Request& request, Case& state) {
  constexpr std::int64_t samples = 40;
  validate(state);
  const double period = period_of(state);
  const std::int64_t every = std::max(1LL, std::llround(period / state.dt / samples));
  const auto periods = static_cast<std::int64_t>(std::clamp(decay_time(state) / period, 1.0, 4.0));
  if (!request.is_set("steps")) state.steps = periods * samples * every;
  if (!request.is_set("thermo_every")) {
    state.thermo_every = std::max<std::int64_t>(1, state.steps / (periods * samples));
  }
}

Standing prospect_of(const Case& run) {
  constexpr std::int64_t fewest_samples = 10;
  const double steps = std::ceil(period_of(run) / run.dt);
  if (2 * static_cast<double>(run.steps) >= steps &&
      static_cast<double>(fewest_samples * run.thermo_every) <= std::max(steps, 10.0) &&
      run.steps >= fewest_samples * run.thermo_every)
    return {};
  return no_evidence(fmt::format("steps={} with thermo_every={} does not follow the waves",
                                 run.steps, run.thermo_every),
                     {{"steps", fmt::format("{:.0f}", std::max(steps, 40.0))},
                      {"thermo_every", fmt::format("{:.0f}", std::ceil(steps / 40))}});
}

/// A long wave is the nearest to the continuum. It serves if its sound rings, and its shear wave
/// decays soon.
bool suits_usual_box(const Case& state) {
  constexpr double soon = 25;
  return !has_soft_particles(state) && state.cells[2] == usual_cells[2] &&
         ringing_length(state) < 1.25 * usual_cells[2] && decay_time(state) < soon;
}

/// The box, step and replicas follow from the state.
Experiment wave_run(const Request& request, Case state) {
  const bool is_usual = suits_usual_box(state);
  if (!request.is_set("cells") && !is_usual) {
    // A short wave decays soonest. The cost of a ringing one grows as the cube of the viscosity,
    // so past a tier's longest box only the shear wave is judged.
    const double ringing = ringing_length(state), shortest = 8 * state.support;
    const bool is_too_long = ringing > ByTier<double>{40, 80, 160}[request.tier];
    state.cells[2] = static_cast<int>(is_too_long ? shortest : std::max(ringing, shortest));
  }
  if (!request.is_set("dt")) {
    // A longer step would weaken the friction.
    state.dt = std::min(accurate_time_step(state),
                        rounded_step(0.7 / time_scales(asked_fluid(state)).friction));
    if (is_usual) state.dt = std::min(state.dt, is_ideal_gas(state) ? gas_step : liquid_step);
  }
  set_length(request, state);
  const auto [shear, sound] = amplitudes_of(state);
  const double noise =
      std::sqrt(2 / (state.K * particle_count(state))) / (sound_rings(state) ? sound : shear);
  const int replicas = static_cast<int>(std::clamp(std::pow(noise / 0.015, 2), 8.0, 32.0));
  return {.protocol = &waves_protocol,
          .parameters = state,
          .replicas = std::max(replicas * ByTier<int>{1, 4, 16}[request.tier], is_usual ? 16 : 0),
          .prospect = prospect_of(state),
          .bound = is_usual ? bound_of_waves(request, state) : Bound::unknown};
}

std::vector<Experiment> plan(const Request& request) {
  Case state = state_of(request);
  if (!request.is_set("cells")) state.cells = wide_enough(usual_cells, state);
  std::vector<double> bulk_viscosities = {0};
  if (request.tier != Tier::quick) bulk_viscosities.push_back(state.viscosity_Pa_s / 2);
  bulk_viscosities = request.numbers("bulk_viscosity", bulk_viscosities);
  if (!request.model().has_key("bulk_viscosity")) bulk_viscosities = {0};
  if (fixes_bulk_viscosity(request)) bulk_viscosities = {5 * state.viscosity_Pa_s / 3};
  std::vector<Experiment> experiments;
  // Smaller particles drown the wave in thermal noise, and larger ones have more bias.
  for (const double K : request.numbers("K", {usual_K})) {
    for (const double bulk : bulk_viscosities) {
      state.K = K;
      state.bulk_viscosity_Pa_s = bulk;
      validate(state);
      const Experiment run = experiments.emplace_back(wave_run(request, state));
      if (run.bound == Bound::unknown) experiments.push_back(reference_run(run));
    }
  }
  return experiments;
}

Estimate from_sound(const Outcome& outcome, double (*quantity)(const Wave&, double k)) {
  const Case& state = outcome.parameters();
  const double period = period_of(state);
  return jackknife(outcome.series("sound"), [&](std::span<const double> amplitude) {
    // Samples far apart give the damping best, and those within a period the frequency.
    const Wave wave{fit_oscillation(amplitude, interval_of(state)).damping,
                    fit_oscillation(amplitude, interval_of(state), period).frequency};
    return quantity(wave, wavenumber(state));
  });
}

/// One reduced unit of a viscosity and of a speed, in SI or in the model's own units.
struct WaveUnits {
  std::string viscosity_name, speed_name;
  double viscosity, speed;
};

WaveUnits wave_units(const Case& state) {
  if (const auto& own = particle_model(state).own_units) {
    const std::string name(own->name);
    return {name, name, 1 / (own->pressure(state) * own->time(state)),
            own->time(state) / state.support};
  }
  const SiUnits units = si_units(units_of(state));
  return {"Pa·s", "m/s", units.viscosity_Pa_s, units.speed_m_s};
}

Estimate shear_viscosity(const Outcome& outcome) {
  const Case& state = outcome.parameters();
  return wave_units(state).viscosity *
         jackknife(outcome.series("shear"), [&](std::span<const double> amplitude) {
           return fit_decay(amplitude, interval_of(state)).damping /
                  (wavenumber(state) * wavenumber(state));
         });
}

Estimate longitudinal_viscosity(const Outcome& outcome) {
  return wave_units(outcome.parameters()).viscosity *
         from_sound(outcome, [](const Wave& wave, double k) { return 2 * wave.damping / (k * k); });
}

Estimate sound_speed(const Outcome& outcome) {
  return wave_units(outcome.parameters()).speed *
         from_sound(outcome, [](const Wave& wave, double k) {
           return std::hypot(wave.frequency, wave.damping) / k;
         });
}

void measure_against_reference(Outcomes outcomes, std::size_t index,
                               std::vector<Measurement>& all) {
  const char* const friction = "the friction does not give the viscosities that were asked for";
  const WaveUnits units = wave_units(outcomes[index].parameters());
  all.emplace_back(against_reference("shear_viscosity", units.viscosity_name, outcomes, index,
                                     shear_viscosity,
                                     {0.1, "about the discretisation's own bias", 0.15}))
      .diagnosis = friction;
  if (!sound_rings(outcomes[index].parameters())) return;
  // A friction along the pairs alone has one coefficient, which the shear wave shows far better.
  if (particle_model(outcomes[index].parameters()).has_key("bulk_viscosity")) {
    all.emplace_back(against_reference("longitudinal_viscosity", units.viscosity_name, outcomes,
                                       index, longitudinal_viscosity,
                                       {0.15, "as against Navier-Stokes", 0.25}))
        .diagnosis = friction;
    all.back().follows_from = {"shear_viscosity_against_reference"};
  }
  all.emplace_back(against_reference("sound_speed", units.speed_name, outcomes, index, sound_speed,
                                     {0.03, "the tolerance of a shock's speed", 0.05}))
      .diagnosis = "the pressure forces are not those that were asked for";
}

void measure_waves(const Outcome& outcome, std::size_t index, std::vector<Measurement>& all) {
  const Case& state = outcome.parameters();
  const SiUnits units = si_units(units_of(state));
  const LinearWaves exact = linear_waves(asked_fluid(state));
  const double k = wavenumber(state);
  const auto add_viscosity = [&](const char* quantity, const Estimate& measured, double expected,
                                 double share, double quick_share) {
    const double size = expected * units.viscosity_Pa_s;
    all.push_back({.quantity = quantity,
                   .outcomes = {index},
                   .unit = "Pa·s",
                   .estimate = measured,
                   .theory = Theory{{size},
                                    {0.15 * size, "twice the bias of a sum over some 65 neighbours",
                                     0.2 * size},
                                    "Navier-Stokes"},
                   .baseline = Tolerance{share * size, "about the discretisation's own bias",
                                         quick_share * size}});
  };
  add_viscosity("shear_viscosity", shear_viscosity(outcome), exact.shear_viscosity, 0.05, 0.08);
  if (!sound_rings(state)) return;
  // Conduction damps sound too, and slows it on its way from adiabatic to isothermal.
  const LongitudinalModes sound = exact.modes(k);
  add_viscosity("longitudinal_viscosity", longitudinal_viscosity(outcome),
                2 * sound.sound_damping / (k * k), 0.1, 0.2);
  if (is_barotropic_liquid(state.eos)) {
    all.back().theory->known_difference =
        "Tait's liquid damps sound faster than Navier-Stokes, because the rearrangement of its "
        "particles adds a bulk viscosity (docs/studies.md)";
    // That adds to the damping of the friction.
    Measurement bound = all.back();
    bound.quantity = "sound_damping";
    bound.theory = Theory{.value = bound.theory->value,
                          .tolerance = bound.theory->tolerance,
                          .source = "Navier-Stokes, for the friction alone",
                          .relation = Relation::at_least};
    bound.baseline.reset();
    all.back().made_from = bound.quantity;
    all.push_back(bound);
  }

  const double speed = std::hypot(sound.sound_frequency, sound.sound_damping) / k * units.speed_m_s;
  all.push_back(
      {.quantity = "sound_speed",
       .outcomes = {index},
       .unit = "m/s",
       .estimate = sound_speed(outcome),
       .theory = Theory{{speed},
                        {0.05 * speed, "the bias that the paper allows the pressure"},
                        "the equation of state"},
       .baseline = Tolerance{0.02 * speed, "the tolerance of a shock's speed", 0.03 * speed}});
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings;
  if (fixes_bulk_viscosity(request)) {
    findings.notes.emplace_back(
        "viscosity: the friction is along the pair only, so the bulk viscosity is 5/3 of the "
        "shear");
  }
  std::vector<Measurement>& all = findings.measurements;
  for (const std::size_t k : places_of(outcomes, "")) {
    const Bound bound = outcomes[k].bound();
    const auto first = std::ssize(all);
    // Most of the viscosity of soft particles comes from their motion and their repulsion.
    if (!has_soft_particles(outcomes[k].parameters())) measure_waves(outcomes[k], k, all);
    for (auto one = all.begin() + first; one != all.end(); ++one) {
      one->theory = continuum(one->theory.value_or(Theory{}), bound);
    }
    if (bound == Bound::unknown) measure_against_reference(outcomes, k, all);
    const Case& state = outcomes[k].parameters();
    if (sound_rings(state)) continue;
    const std::string reason =
        fmt::format("at K = {} the sound is damped before it oscillates; set cells={},{},{:.0f}",
                    state.K, state.cells[0], state.cells[1], std::ceil(ringing_length(state)));
    if (particle_model(state).has_key("bulk_viscosity"))
      add_skipped(findings.skipped, reason, "longitudinal_viscosity", Status::not_judged);
    add_skipped(findings.skipped, reason, "sound_speed", Status::not_judged);
  }
  return findings;
}

}  // namespace

extern const Study study{.name = "viscosity",
                         .summary = "shear and sound waves against Navier-Stokes",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .pilots = pilots,
                         .needs = {},
                         .judges = Study::Models::any};

}  // namespace sdpd::viscosity
