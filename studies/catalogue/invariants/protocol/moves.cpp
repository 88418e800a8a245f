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

/// So cold that whole vectors of argon's particles do.
double cooled(Noise& /*noise*/) { return 0.05; }

/// Another equation of state need not reach far from the state of the run.
bool has_wide_domain(const Case& parameters) {
  return is_ideal_gas(parameters) || parameters.eos == argon_case().eos;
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
      partners.at(pair.i).push_back(pair.j);
      partners.at(pair.j).push_back(pair.i);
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

/// The lattice is at rest, has both its temperatures at T0, and a Gaussian of its own in each
/// component of a velocity.
double start_error(const Case& parameters, const Model& model, NoiseKey key) {
  System lattice(model, lattice_start(model, lattice_of(parameters), key), key);
  const Observables ours = observe(lattice);
  const double t = model.reference_temperature;
  const std::vector<ParticleState> particles = lattice.particles();
  Noise noise({key, NoisePurpose::initial_velocity});
  const Vec3 first_velocity = particles[0].velocity, first_gaussian = noise.gaussian_vector();
  double largest = 0, scale = 0;
  for (std::size_t k = 1; k < particles.size(); ++k) {
    const Vec3 v = particles[k].velocity - first_velocity;
    const Vec3 g = noise.gaussian_vector() - first_gaussian;
    if (k == 1) scale = length(v) / length(g);
    largest = worse(largest, length(v - scale * g));
  }
  return (largest + length(ours.momentum)) / std::sqrt(t) +
         std::abs(ours.kinetic_temperature / t - 1) + std::abs(ours.internal_temperature / t - 1);
}

/// Beyond the edge too, where a scheme of one's own may ask.
double kernel_error(const Kernel& ours, const PlainKernel& exact) {
  constexpr int points = 1000;
  double largest = 0;
  for (int k = 0; k < points; ++k) {
    const double r = 2 * exact.support * (k + 0.5) / points;
    largest = worse(largest, std::abs(ours.weight(r) - exact.weight(r)) +
                                 std::abs(ours.gradient_factor(r) - exact.gradient_factor(r)));
  }
  return largest;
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
      const SweepCounts counts = swept->sweep_counts();
      samples[name].push_back(std::abs(static_cast<double>(counts.refused) - refused));
      // The vectorised count takes in the walls, and a rare pair in the search's margin.
      if (start.piston_position()) continue;
      const double share =
          static_cast<double>(counts.attempted) / static_cast<double>(plain.pairs().size());
      samples["pair_list_error"].push_back(std::abs(share - 1) < 0.005 ? 0 : 1);
    }
    samples["refused_updates"].push_back(refused);
  }
}

void record_moves_of(const Model& model, const Case& parameters, Noise& noise, Samples& samples) {
  const double dt = parameters.dt;
  Configuration start =
      shaken_lattice(parameters, model, noise,
                     has_wide_domain(parameters) ? heating_with_cold_spots : unevenly_heated);
  const System system(model, start, key_from(noise));
  if (parameters.piston_velocity_m_s) {
    start.walls = Walls{*parameters.piston_velocity_m_s / si_units(units_of(parameters)).speed_m_s};
  }
  PlainSystem plain = plain_copy(asked_fluid(parameters), start);
  samples["start_error"].push_back(start_error(parameters, model, key_from(noise)));
  samples["state_error"].push_back(difference(system, plain));
  samples["pair_list_error"].push_back(misordered(system, plain));
  for (const double heat : {0.02 * model.reference_temperature, 0.0}) {
    samples["own_update_error"].push_back(own_update_error(system, plain, {heat}));
  }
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

/// The fluid starts several periods away, beside the walls' sites and close to either wall, so
/// that their repulsion also acts across the periodic faces.
void record_slid_fluid(const Case& parameters, Noise& noise, Samples& samples) {
  const Model model = model_of(parameters);
  constexpr double far = 20.25, dt = 1e-4;
  const double near = has_wide_domain(parameters) ? 0.3 : 0;
  const double z = parameters.piston_velocity_m_s ? near : far;
  for (const Vec3 slide : {Vec3{far, far, z}, {-far, -far, z}, {far, -far, -z}, {-far, far, -z}}) {
    const bool is_cold = slide.z == -far && has_wide_domain(parameters);
    const Configuration start =
        shaken_lattice(parameters, model, noise, is_cold ? cooled : unheated, slide);
    System system(model, start, {});
    PlainSystem plain = plain_copy(asked_fluid(parameters), start);
    samples["pair_list_error"].push_back(misordered(system, plain));
    samples["observable_error"].push_back(observable_error(system, plain));
    system.kick(dt);
    plain.kick(dt);
    samples["kick_error"].push_back(difference(system, plain));
    system.drift(dt);
    plain.drift(dt);
    samples["drift_error"].push_back(difference(system, plain));
  }
}

/// A pair may then reach half way round the box.
Case narrowest(Case parameters) {
  parameters.support = 1.5;
  parameters.cells = {3, 4, 8};
  return parameters;
}

/// The largest bulk viscosity leaves no friction across a pair. Along it, α underflows.
double stiff_sweep_error(Case parameters, Noise& noise) {
  // No update is then refused, where round-off could decide.
  parameters.K = std::max(parameters.K, 10.0);
  Model model = model_of(parameters);
  Fluid fluid = asked_fluid(parameters);
  model.shear_viscosity = fluid.shear_viscosity = 3;
  model.bulk_viscosity = fluid.bulk_viscosity = 5;
  constexpr double duration = 50;
  const Configuration start = shaken_lattice(parameters, model, noise, unevenly_heated);
  System vectorised(model, start, key_from(noise)), scalar = vectorised;
  PlainSystem plain = plain_copy(fluid, start);
  plain.sweep(duration, turns_of(vectorised, PairOrder::forward));
  vectorised.sweep(duration);
  scalar.sweep(duration, PairUpdate(shardlow_update));
  return worse(difference(vectorised, plain), difference(scalar, plain));
}

void record_moves(const Case& parameters, Simulation& simulation, Samples& samples) {
  const Model model = model_of(parameters);
  samples["units_error"] = {units_error(parameters)};
  if (const auto exact = papers_kernel(parameters.kernel, parameters.support)) {
    samples["state_error"] = {kernel_error(*model.kernel, *exact)};
  }
  Noise noise = simulation.system.noise();
  record_moves_of(model, parameters, noise, samples);
  record_moves_of(as_a_plugins(model, parameters.kernel), parameters, noise, samples);
  record_slid_fluid(parameters, noise, samples);
  if (is_ideal_gas(parameters)) record_slid_fluid(narrowest(parameters), noise, samples);
  samples["stiff_sweep_error"] = {stiff_sweep_error(parameters, noise)};
}

double move_steps(const Case& /*parameters*/) { return 1500; }

}  // namespace

double refusing_size(const Case& parameters) {
  if (parameters.eos == argon_case().eos) return 0.6;
  // In the thermal units of larger particles, a wall's kick would magnify round-off.
  return parameters.eos == Case{}.eos ? 1.5 : std::min(parameters.K, 10.0);
}

const Protocol moves_protocol{.name = "moves", .observe = record_moves, .copy_steps = move_steps};

}  // namespace sdpd::invariants
