#include "studies/protocols/probes/probe.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "studies/theory/model_laws.hpp"

namespace sdpd {
namespace {

Case with_viscosity(Case parameters, double reduced) {
  const double factor = reduced / asked_fluid(parameters).shear_viscosity;
  parameters.viscosity_Pa_s *= factor;
  parameters.bulk_viscosity_Pa_s =
      std::min(factor * parameters.bulk_viscosity_Pa_s, 5 * parameters.viscosity_Pa_s / 3);
  return parameters;
}

Configuration reversed(Configuration start) {
  for (Particle& particle : start.particles) particle.velocity = -1 * particle.velocity;
  if (start.walls) start.walls->piston_velocity *= -1;
  return start;
}

Allowance allowance(const Integrator& integrator, double slack) {
  constexpr double harmless_error = 5e-13;
  const double loss = std::max(1.0, std::round(integrator.rounding_error() / harmless_error));
  const double bound = std::sqrt(std::max(1.0, loss / slack));
  return {loss / bound, bound};
}

}  // namespace

Case frozen(Case parameters, double strength) {
  parameters.dt = 1e-14;
  return with_viscosity(parameters, strength / parameters.dt);
}

// Not zero, by which a pair update may divide.
Case inviscid(Case parameters) { return with_viscosity(std::move(parameters), 1e-30); }

Allowance allowance_in_mechanics(const Integrator& integrator) { return allowance(integrator, 1); }
Allowance allowance_in_friction(const Integrator& integrator) { return allowance(integrator, 100); }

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
      back(integrator.start(parameters, reversed(start), key)) {}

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
