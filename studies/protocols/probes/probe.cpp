#include "studies/protocols/probes/probe.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "studies/theory/model_laws.hpp"

namespace sdpd {
namespace {

Configuration with_velocities_times(double factor, Configuration start) {
  for (Particle& particle : start.particles) particle.velocity = factor * particle.velocity;
  if (start.walls) start.walls->piston_velocity *= factor;
  return start;
}

Allowance allowance(const Habits& habits, double slack) {
  constexpr double harmless_error = 5e-13;
  const double loss = std::max(1.0, std::round(habits.rounding_error / harmless_error));
  const double bound = std::sqrt(std::max(1.0, loss / slack));
  return {loss / bound, bound};
}

}  // namespace

Case with_viscosity(Case parameters, double reduced) {
  const double factor = reduced / asked_fluid(parameters).shear_viscosity;
  parameters.*particle_model(parameters).friction.value *= factor;
  parameters.bulk_viscosity_Pa_s =
      std::min(factor * parameters.bulk_viscosity_Pa_s, 5 * parameters.viscosity_Pa_s / 3);
  return parameters;
}

Case resized(Case parameters, double K) {
  if (has_soft_particles(parameters)) parameters.repulsion *= K / parameters.K;
  parameters.K = K;
  return parameters;
}

Case frozen(Case parameters, double strength) {
  parameters.dt = 1e-14;
  return with_viscosity(parameters, strength / parameters.dt);
}

Case inviscid(Case parameters) { return with_viscosity(std::move(parameters), no_viscosity); }

Allowance allowance_in_mechanics(const Habits& habits) { return allowance(habits, 1); }

Allowance allowance_in_friction(const Habits& habits) {
  if (has_twins(habits)) return allowance(habits, 100);
  // The step's own error takes up a third of the bound. Six digits need a stronger probe still.
  return habits.rounding_error < 1e-6 ? Allowance{1e4, 10} : Allowance{2.5e4, 19};
}

bool has_twins(const Habits& habits) {
  return habits.repeats_noise && habits.rounding_error < 1e-8;
}

Case sized_for_friction(Case parameters, const Integrator& integrator) {
  parameters.K = has_twins(integrator.habits()) ? large_K : quiet_K;
  return parameters;
}

// A noise amplitude rounded to single precision, which twins do not cancel, sets the least.
double weak_friction(const Integrator& integrator) {
  // DPD has few neighbours, so at one viscosity a pair's friction is some four times SDPD's.
  const auto terms = particle_model(integrator.solved_model()).pair_terms;
  const double least = terms == ParticleModel::PairTerms::along ? 2.5e-9 : 1e-8;
  return std::max(1e-6, least * allowance_in_friction(integrator.habits()).probe);
}

// In single precision, a decay factor e^(−2γΔt) has three digits left at the most that this gives.
double faint_friction(const Integrator& integrator) {
  return std::clamp(6 * integrator.rounding_error(), 1e-9, 3e-6);
}

NoiseKey key_from(Noise& noise) {
  const auto bits = [&] {
    return std::bit_cast<std::uint32_t>(static_cast<float>(noise.gaussian()));
  };
  const std::uint64_t high = bits();
  return {high << 32 | bits()};
}

std::vector<Change> changes_in(Run& run, int steps) {
  const std::vector<ParticleState> before = run.system.particles();
  run.advance(steps);
  const std::vector<ParticleState> after = run.system.particles();
  const Vec3 box = run.system.box();
  const auto fold = [](double x, double side) {
    return 2 * std::abs(x) < side ? x : std::remainder(x, side);
  };
  std::vector<Change> changes(before.size());
  for (std::size_t k = 0; k < changes.size(); ++k) {
    const Vec3 r = after[k].position - before[k].position;
    changes[k] = {{fold(r.x, box.x), fold(r.y, box.y), fold(r.z, box.z)},
                  after[k].velocity - before[k].velocity,
                  after[k].energy - before[k].energy};
  }
  return changes;
}

Twins::Twins(const Case& parameters, const Integrator& integrator, const Configuration& start,
             NoiseKey key)
    : forth(integrator.start(parameters, start, key)),
      back(integrator.start(parameters, with_velocities_times(-1, start), key)) {}

Twins::Parts Twins::advance(int steps) {
  Parts parts{changes_in(forth, steps), changes_in(back, steps)};
  for (std::size_t k = 0; k < parts.odd.size(); ++k) {
    const auto half_of = [a = parts.odd[k], b = parts.even[k]](double sign) {
      return Change{0.5 * (a.displacement + sign * b.displacement),
                    0.5 * (a.impulse + sign * b.impulse), 0.5 * (a.heat + sign * b.heat)};
    };
    parts.odd[k] = half_of(-1);
    parts.even[k] = half_of(1);
  }
  return parts;
}

Dissipation dissipation_in(const Case& parameters, const Integrator& integrator,
                           const Configuration& start, NoiseKey key, Schedule schedule) {
  const auto impulses_at = [&](double factor) {
    Run run = integrator.start(parameters, with_velocities_times(factor, start), key);
    run.announce(schedule);
    const auto steps = static_cast<int>(schedule.steps);
    for (std::int64_t call = 1; call < schedule.calls; ++call) run.advance(steps);
    return changes_in(run, steps);
  };
  const bool by_twins = has_twins(integrator.habits());
  const double haste = by_twins ? 1 : 0.2 * std::sqrt(parameters.K);
  const std::vector<Change> first = impulses_at(haste), second = impulses_at(by_twins ? -1 : 0);
  Dissipation parts;
  for (std::size_t k = 0; k < first.size(); ++k) {
    const Vec3 a = first[k].impulse, b = second[k].impulse;
    parts.drag.push_back(by_twins ? 0.5 * (a - b) : 1 / haste * a);
    parts.kick.push_back(by_twins ? 0.5 * (a + b) : b);
  }
  return parts;
}

Configuration image_of(Configuration start) {
  start.box = {start.box.y, start.box.z, start.box.x};
  for (Particle& particle : start.particles) {
    particle = {turned(particle.position) + 0.37 * start.box, turned(particle.velocity),
                particle.energy};
  }
  std::ranges::reverse(start.particles);
  return start;
}

std::vector<Vec3> friction_of(const PlainSystem& plain) {
  const std::vector<PlainParticle>& particles = plain.particles();
  std::vector<Vec3> friction(particles.size());
  for (const PlainPair& pair : plain.pairs()) {
    const Vec3 v = particles[pair.i].velocity - particles[pair.j].velocity;
    const Vec3 drag = plain.terms(pair).friction * v;
    friction[pair.i] -= drag;
    friction[pair.j] += drag;
  }
  return friction;
}

Configuration shaken_lattice(const Case& parameters, const Model& model, Noise& noise,
                             double (*heating)(Noise&), Vec3 slide) {
  constexpr double largest_shift = 0.15;
  const auto shift = [&] { return largest_shift * (2 * noise.uniform() - 1); };
  Configuration shaken = lattice_start(model, lattice_of(parameters), key_from(noise));
  // An odd count leaves a remainder in vectors of any width.
  if (shaken.particles.size() % 2 == 0) shaken.particles.pop_back();
  for (Particle& particle : shaken.particles) {
    particle.position += slide + Vec3{shift(), shift(), shift()};
  }
  const PlainSystem plain = plain_copy(fluid_of(model), shaken);
  for (std::size_t k = 0; k < shaken.particles.size(); ++k) {
    const Temperature temperature{heating(noise) * model.reference_temperature};
    shaken.particles[k].energy =
        model.equation_of_state->at({plain.particles()[k].density}, temperature).energy;
  }
  return shaken;
}

PlainSystem plain_copy(const Fluid& fluid, const Configuration& start) {
  std::vector<PlainParticle> particles;
  particles.reserve(start.particles.size());
  for (const auto& [r, v, energy] : start.particles) particles.push_back({r, v, energy});
  return {fluid, start.box, std::move(particles),
          start.walls ? std::optional(start.walls->piston_velocity) : std::nullopt};
}

double relative_error(std::span<const Vec3> values, std::span<const Vec3> exact) {
  double largest = 0;
  std::vector<double> sizes;
  for (std::size_t k = 0; k < exact.size(); ++k) {
    largest = worse(largest, length(values[k] - exact[k]));
    sizes.push_back(length(exact[k]));
  }
  if (!(largest > 0)) return largest;
  std::ranges::sort(sizes);
  return largest / sizes[sizes.size() / 2];
}

}  // namespace sdpd
