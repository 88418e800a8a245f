#pragma once

// The paper's scheme in plain arithmetic, over all pairs: the statement that the engine must match.
// Masses and kB are 1.

#include <cmath>
#include <vector>

#include "engine/configuration.hpp"

namespace sdpd {

/// One pair's turn in a sweep.
struct Turn {
  std::size_t i, j;
  Vec3 gaussian;
};

struct ScalarFluid {
  Model model;
  Vec3 box;
  std::vector<Particle> particles;

  Vec3 separation(std::size_t i, std::size_t j) const {
    const Vec3 r = particles[i].position - particles[j].position;
    return {std::remainder(r.x, box.x), std::remainder(r.y, box.y), std::remainder(r.z, box.z)};
  }

  double distance(std::size_t i, std::size_t j) const {
    return std::sqrt(dot(separation(i, j), separation(i, j)));
  }

  std::vector<double> densities() const {
    std::vector<double> density(particles.size(), model.kernel->weight(0));
    for (std::size_t i = 0; i < particles.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const double weight = model.kernel->weight(distance(i, j));
        density[i] += weight;
        density[j] += weight;
      }
    }
    return density;
  }

  ThermoState thermo(std::size_t i, double density) const {
    return model.equation_of_state->with_energy({density}, {particles[i].energy},
                                                {model.reference_temperature});
  }

  void kick(double duration) {
    const std::vector<double> density = densities();
    std::vector<double> stress(particles.size());
    for (std::size_t i = 0; i < particles.size(); ++i) {
      stress[i] = thermo(i, density[i]).pressure / (density[i] * density[i]);
      for (std::size_t j = 0; j < i; ++j) {
        const double factor = model.kernel->gradient_factor(distance(i, j));
        const Vec3 impulse = duration * (stress[i] + stress[j]) * factor * separation(i, j);
        particles[i].velocity += impulse;
        particles[j].velocity -= impulse;
      }
    }
  }

  void drift_at_fixed_entropy(double duration) {
    const std::vector<double> before = densities();
    for (Particle& particle : particles) particle.position += duration * particle.velocity;
    const std::vector<double> after = densities();
    for (std::size_t i = 0; i < particles.size(); ++i) {
      const ThermoState old = thermo(i, before[i]);
      particles[i].energy =
          model.equation_of_state->with_entropy({after[i]}, {old.entropy}, {old.temperature})
              .energy;
    }
  }

  void update_pair(const Turn& turn, const std::vector<double>& density, double dt) {
    const auto [i, j, gaussian] = turn;
    const double coupling =
        model.kernel->gradient_factor(distance(i, j)) / (density[i] * density[j]);
    const double a = (5 * model.shear_viscosity / 3 - model.bulk_viscosity) * coupling;
    const double b = 5 * (model.shear_viscosity / 3 + model.bulk_viscosity) * coupling - a / 3;
    const ThermoState at_i = thermo(i, density[i]), at_j = thermo(j, density[j]);
    const double sum = at_i.temperature + at_j.temperature;
    const double product = at_i.temperature * at_j.temperature;
    const double d = product / (sum * sum) * (1 / at_i.heat_capacity + 1 / at_j.heat_capacity);

    const Vec3 v = particles[i].velocity - particles[j].velocity;
    const auto ornstein_uhlenbeck = [&, noise = gaussian](double friction) {
      const double gamma = friction * (1 - d), sigma = 2 * std::sqrt(friction * product / sum);
      const double zeta = sigma * std::sqrt(-std::expm1(-4 * gamma * dt) / (4 * gamma));
      return std::expm1(-2 * gamma * dt) / 2 * v + zeta * noise;
    };
    const Vec3 e = 1 / distance(i, j) * separation(i, j);
    const Vec3 along = ornstein_uhlenbeck(4 * a / 3 + b), across = ornstein_uhlenbeck(a);
    const Vec3 impulse = dot(along, e) * e + (across - dot(across, e) * e);

    const double kinetic_gain = dot(impulse, v) + dot(impulse, impulse);
    particles[i].velocity += impulse;
    particles[j].velocity -= impulse;
    particles[i].energy -= kinetic_gain / 2;
    particles[j].energy -= kinetic_gain / 2;
  }

  void step(double dt, const std::vector<Turn>& turns) {
    kick(dt / 2);
    drift_at_fixed_entropy(dt);
    kick(dt / 2);
    const std::vector<double> density = densities();
    for (const Turn& turn : turns) update_pair(turn, density, dt);
  }
};

}  // namespace sdpd
