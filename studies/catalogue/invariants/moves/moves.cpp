#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "studies/catalogue/invariants/moves/own_moves.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/catalogue/invariants/moves/sweeps.hpp"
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
        ours.viscosity_Pa_s() / exact.viscosity_Pa_s,
        ours.conductivity_W_m_K() / exact.conductivity_W_m_K,
        ours.acceleration_m_s2() / exact.acceleration_m_s2}) {
    largest = worse(largest, std::abs(ratio - 1));
  }
  return largest;
}

void record_moves_of(const Model& model, const Case& parameters, Noise& noise, Samples& samples) {
  Configuration start =
      shaken_lattice(parameters, model, noise,
                     has_wide_domain(parameters) ? heating_with_cold_spots : unevenly_heated);
  const System system(model, start, key_from(noise));
  if (parameters.piston_velocity_m_s) {
    start.walls = Walls{*parameters.piston_velocity_m_s / si_units(units_of(parameters)).speed_m_s};
  }
  PlainSystem plain = plain_copy(asked_fluid(parameters), start);
  const double dt = clear_step(parameters, system, plain);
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

void record_moves(const Case& parameters, const Integrator& /*integrator*/, Noise& noise,
                  Samples& samples) {
  const Model model = model_of(parameters);
  samples["units_error"] = {units_error(parameters)};
  if (const auto exact = plain_kernel_of(parameters)) {
    samples["state_error"] = {kernel_error(*model.kernel, *exact)};
  }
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

const Protocol moves_protocol{.name = "moves", .probe = record_moves, .copy_steps = move_steps};

}  // namespace sdpd::invariants
