#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "studies/catalogue/invariants/protocol.hpp"
#include "studies/catalogue/invariants/protocol/own_moves.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

/// A few particles are so cold that argon leaves its fitted range.
double heating_with_cold_spots(Noise& noise) {
  return noise.uniform() < 0.25 ? 0.01 * std::pow(100, noise.uniform()) : unevenly_heated(noise);
}

/// The pairs of the next sweep, with their noise.
std::vector<Turn> turns_of(System copy, PairOrder order) {
  std::vector<Turn> turns;
  copy.sweep(
      0,
      [&](const Pair& pair, double /*duration*/) {
        turns.push_back({pair.i.index, pair.j.index, pair.gaussian});
        return Exchange{};
      },
      order);
  return turns;
}

/// Particles whose partners are not all those in range, each once, and backward in a backward
/// sweep.
double misordered(const System& system, const PlainSystem& plain) {
  const auto partners_in = [&](const auto& pairs) {
    std::vector<std::vector<std::size_t>> partners(plain.particles().size());
    for (const auto& pair : pairs) {
      partners[pair.i].push_back(pair.j);
      partners[pair.j].push_back(pair.i);
    }
    return partners;
  };
  const auto exact = partners_in(plain.pairs()),
             forth = partners_in(turns_of(system, PairOrder::forward));
  auto back = partners_in(turns_of(system, PairOrder::backward));
  double count = 0;
  for (std::size_t k = 0; k < exact.size(); ++k) {
    std::ranges::reverse(back[k]);
    if (back[k] != forth[k] || !std::ranges::is_permutation(forth[k], exact[k])) ++count;
  }
  return count;
}

double observable_error(System system, const PlainSystem& plain) {
  const auto count = static_cast<double>(plain.particles().size());
  const Mechanics mechanics = plain.mechanics();
  Vec3 momentum;
  for (const PlainParticle& particle : plain.particles()) momentum += particle.velocity;
  double energy = mechanics.wall_energy, kinetic = 0, internal = 0, density = 0;
  for (const PlainParticle& particle : plain.particles()) {
    const Vec3 own = particle.velocity - 1 / count * momentum;
    energy += particle.energy + dot(particle.velocity, particle.velocity) / 2;
    kinetic += dot(own, own) / (3 * count - 3);
    internal += particle.thermo.temperature / count;
    density += particle.density / count;
  }
  const Vec3 box = system.box();
  const double volume = box.x * box.y * (box.z - plain.piston_position());
  System restarted(system.model(), system.configuration(), {});
  double largest = 0;
  for (const Observables& ours : {observe(system), observe(restarted)}) {
    for (const double error :
         {length(ours.momentum - momentum), (ours.total_energy - energy) / count,
          ours.kinetic_temperature / kinetic - 1, ours.internal_temperature / internal - 1,
          ours.mean_density - density,
          ours.pressure - (count * kinetic + mechanics.virial / 3) / volume}) {
      largest = worse(largest, std::abs(error));
    }
  }
  return largest;
}

/// The lattice is at rest, and has both its temperatures at T0.
double start_error(const Case& parameters, const Model& model, NoiseKey key) {
  System lattice(model, lattice_start(model, lattice_of(parameters), key), key);
  const Observables ours = observe(lattice);
  const double t = model.reference_temperature;
  return length(ours.momentum) / std::sqrt(t) + std::abs(ours.kinetic_temperature / t - 1) +
         std::abs(ours.internal_temperature / t - 1);
}

double units_error(const Case& parameters) {
  const ReducedUnits ours = units_of(parameters);
  const SiUnits exact = si_units(ours);
  double largest = 0;
  for (const double ratio :
       {ours.length_m() / exact.length_m, ours.time_s() / exact.time_s,
        ours.speed_m_s() / exact.speed_m_s, ours.energy_J() / exact.energy_J,
        ours.temperature_K() / exact.temperature_K, ours.pressure_Pa() / exact.pressure_Pa,
        ours.viscosity_Pa_s() / exact.viscosity_Pa_s}) {
    largest = worse(largest, std::abs(ratio - 1));
  }
  return largest;
}

/// Both orders, each vectorised and through a plain function. A refusal counts as a difference
/// of 1.
void record_sweeps(const System& start, const PlainSystem& plain, double dt, Samples& samples) {
  for (const PairOrder order : {PairOrder::forward, PairOrder::backward}) {
    PlainSystem exact = plain;
    const auto refused = static_cast<double>(exact.sweep(dt, turns_of(start, order)));
    System vectorised = start, scalar = start;
    vectorised.sweep(dt, order);
    scalar.sweep(dt, shardlow_update, order);
    for (const auto& [name, swept] :
         {std::pair{"sweep_error", &vectorised}, {"scalar_sweep_error", &scalar}}) {
      samples[name].push_back(difference(*swept, exact));
      samples[name].push_back(
          std::abs(static_cast<double>(swept->sweep_counts().refused) - refused));
    }
    samples["refused_updates"].push_back(refused);
  }
}

void record_moves_of(const Model& model, const Case& parameters, Noise& noise, Samples& samples) {
  const double dt = parameters.dt;
  // Another equation of state need not reach into the cold.
  const bool takes_cold = is_ideal_gas(parameters) || parameters.eos == argon_case().eos;
  Configuration start = shaken_lattice(parameters, model, noise,
                                       takes_cold ? heating_with_cold_spots : unevenly_heated);
  const System system(model, start, key_from(noise));
  if (parameters.piston_velocity_m_s) {
    start.walls = Walls{*parameters.piston_velocity_m_s / si_units(units_of(parameters)).speed_m_s};
  }
  PlainSystem plain = plain_copy(asked_fluid(parameters), start);
  samples["start_error"].push_back(start_error(parameters, model, key_from(noise)));
  samples["state_error"].push_back(difference(system, plain));
  samples["pair_list_error"].push_back(misordered(system, plain));
  samples["own_update_error"].push_back(own_update_error(system, plain));
  samples["gain_error"].push_back(gain_error(system, plain));
  record_sweeps(system, plain, dt, samples);

  System moved = system;
  moved.kick(dt / 2);
  plain.kick(dt / 2);
  samples["kick_error"].push_back(difference(moved, plain));
  moved.drift(dt);
  plain.drift(dt);
  samples["drift_error"].push_back(difference(moved, plain));
  samples["observable_error"].push_back(observable_error(moved, plain));
  moved.kick(dt / 2);
  plain.kick(dt / 2);
  plain.sweep(dt, turns_of(moved, PairOrder::forward));
  Simulation paper{system, make_scheme(default_scheme), dt};
  paper.advance(1);
  samples["step_error"].push_back(difference(paper.system, plain));
  // Once is enough, since the engine keeps track of what is stale in one way for every model.
  if (!samples.contains("staleness_error")) {
    samples["staleness_error"] = {staleness_error(system, dt / 10)};
  }
}

void record_moves(const Case& parameters, Simulation& simulation, Samples& samples) {
  samples["units_error"] = {units_error(parameters)};
  Noise noise = simulation.system.noise();
  record_moves_of(model_of(parameters), parameters, noise, samples);
  record_moves_of(as_a_plugins(model_of(parameters)), parameters, noise, samples);
}

double move_steps(const Case& /*parameters*/) { return 1500; }

}  // namespace

double refusing_size(const Case& parameters) {
  if (parameters.eos == argon_case().eos) return 0.6;
  return parameters.eos == Case{}.eos ? 1.5 : parameters.K;
}

const Protocol moves_protocol{.name = "moves", .observe = record_moves, .copy_steps = move_steps};

}  // namespace sdpd::invariants
