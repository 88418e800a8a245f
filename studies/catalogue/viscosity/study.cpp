// Beyond the paper: shear and sound waves decay as Navier-Stokes says. No static check sees a wrong
// viscosity.

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "studies/catalogue/viscosity/protocol.hpp"
#include "studies/catalogue/viscosity/study.hpp"
#include "studies/harness/statistics/wave_fit.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/probes/friction_pilot.hpp"
#include "studies/protocols/state_points.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::viscosity {
namespace {

constexpr std::string_view scanned[] = {"K", "bulk_viscosity"};

/// Far below the usual steps at this size, so that their bias does not blur the viscosity.
constexpr double gas_step = 0.1, liquid_step = 0.05;

Case state_of(const Request& request) {
  if (request.can(Ability::constant_energy)) return periodic_case(request, {}, scanned);
  Case state = periodic_case(request, tait_case(), scanned);
  if (state.eos == tait_case().eos) return state;
  throw NotApplicable(
      "eos: in a heat bath, only the sound of tait does not depend on the heat flow");
}

std::vector<Experiment> pilots(const Request& request) {
  return friction_pilots(request, state_of(request));
}

/// One period of the sound, in forty samples.
void set_length(const Request& request, Case& state) {
  constexpr std::int64_t samples = 40;
  validate(state);
  const LinearWaves waves = linear_waves(asked_fluid(state));
  const LongitudinalModes sound = waves.modes(wavenumber(state));
  if (!(sound.sound_frequency > 0 &&
        2 * sound.sound_damping < waves.sound_speed * wavenumber(state))) {
    throw NotApplicable(fmt::format(
        "at K = {} the damping leaves too little of a sound wave; set more cells along z",
        state.K));
  }
  const double period = 2 * std::numbers::pi / (waves.sound_speed * wavenumber(state));
  const std::int64_t every = std::max(1LL, std::llround(period / state.dt / samples));
  if (!request.is_set("steps")) state.steps = samples * every;
  if (!request.is_set("thermo_every")) {
    state.thermo_every = std::max<std::int64_t>(1, state.steps / samples);
  }
}

std::vector<Experiment> plan(const Request& request) {
  Case state = state_of(request);
  if (!request.is_set("cells")) state.cells = wide_enough({5, 5, 40}, state);
  if (!request.is_set("dt")) state.dt = is_ideal_gas(state) ? gas_step : liquid_step;
  std::vector<double> bulk_viscosities = {0};
  if (request.tier != Tier::quick) bulk_viscosities.push_back(state.viscosity_Pa_s / 2);
  bulk_viscosities = request.numbers("bulk_viscosity", bulk_viscosities);
  if (fixes_bulk_viscosity(request)) bulk_viscosities = {5 * state.viscosity_Pa_s / 3};
  std::vector<Experiment> experiments;
  // Smaller particles drown the wave in thermal noise, and larger ones have more bias.
  for (const double K : request.numbers("K", {300})) {
    for (const double bulk : bulk_viscosities) {
      state.K = K;
      state.bulk_viscosity_Pa_s = bulk;
      set_length(request, state);
      experiments.push_back({&waves_protocol, state, ByTier<int>{16, 32, 256}[request.tier]});
    }
  }
  return experiments;
}

void measure_waves(const Outcome& outcome, std::size_t index, std::vector<Measurement>& all) {
  const Case& state = outcome.parameters();
  const SiUnits units = si_units(units_of(state));
  const LinearWaves exact = linear_waves(asked_fluid(state));
  const double k = wavenumber(state), interval = interval_of(state);
  const auto from_sound = [&](auto quantity) {
    return jackknife(outcome.series("sound"), [&](std::span<const double> amplitude) {
      return quantity(fit_oscillation(amplitude, interval));
    });
  };
  const auto add_viscosity = [&](const char* quantity, const Estimate& reduced, double expected,
                                 double share, double quick_share) {
    const double size = expected * units.viscosity_Pa_s;
    all.push_back({.quantity = quantity,
                   .outcomes = {index},
                   .unit = "Pa·s",
                   .estimate = units.viscosity_Pa_s * reduced,
                   .theory = Theory{{size},
                                    {0.15 * size, "twice the bias of a sum over some 65 neighbours",
                                     0.2 * size},
                                    "Navier-Stokes"},
                   .baseline = Tolerance{share * size, "about the discretisation's own bias",
                                         quick_share * size}});
  };
  add_viscosity("shear_viscosity",
                jackknife(outcome.series("shear"),
                          [&](std::span<const double> amplitude) {
                            return fit_decay(amplitude, interval).damping / (k * k);
                          }),
                exact.shear_viscosity, 0.05, 0.08);
  // Conduction damps sound too, and slows it on its way from adiabatic to isothermal.
  const LongitudinalModes sound = exact.modes(k);
  add_viscosity("longitudinal_viscosity",
                from_sound([&](const Wave& wave) { return 2 * wave.damping / (k * k); }),
                2 * sound.sound_damping / (k * k), 0.1, 0.2);
  if (state.eos == tait_case().eos) {
    all.back().theory->known_difference =
        "Tait's liquid damps sound faster than Navier-Stokes, because the rearrangement of its "
        "particles adds a bulk viscosity (docs/transport.md)";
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
       .estimate = units.speed_m_s * from_sound([&](const Wave& wave) {
                     return std::hypot(wave.frequency, wave.damping) / k;
                   }),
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
  for (std::size_t k = 0; k < outcomes.size(); ++k)
    measure_waves(outcomes[k], k, findings.measurements);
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
                         .needs = {}};

}  // namespace sdpd::viscosity
