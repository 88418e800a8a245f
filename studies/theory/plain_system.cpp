#include "studies/theory/plain_system.hpp"

#include <cmath>
#include <numbers>

namespace sdpd {
namespace {

/// The noise is constant, and the friction follows the temperatures.
PairTerms dpd_terms(const Fluid& fluid, DpdPairs pairs, Vec3 separation, double t_i, double t_j) {
  const double r = length(separation), h = fluid.kernel.support, t = fluid.temperature;
  // w² over its integral with r².
  const double weight = 105 / (4 * std::numbers::pi * std::pow(h, 5)) * std::pow(1 - r / h, 2);
  const double sigma_squared = 2 * t * 30 * fluid.shear_viscosity * weight;
  const double kappa = t * t * 6 * fluid.conductivity * weight;
  const std::optional<double> ratio = pairs.theta_per_temperature;
  const double mean_inverse_theta = ratio ? (1 / t_i + 1 / t_j) / (2 * *ratio) : 1 / t;
  const auto along = [&](double value) { return PairMatrix{1 / r * separation, value, 0}; };
  return {.friction = along(sigma_squared / 2 * mean_inverse_theta),
          .noise = along(sigma_squared),
          .conductance = kappa / (t_i * t_j * ratio.value_or(1))};
}

/// DPD's particles pass any heat on to the bath.
bool is_in_bath(const Fluid& fluid) { return fluid.dpd && !fluid.dpd->theta_per_temperature; }

}  // namespace

PairTerms pair_terms(const Fluid& fluid, Vec3 separation, const PlainParticle& i,
                     const PlainParticle& j) {
  if (fluid.dpd) {
    return dpd_terms(fluid, *fluid.dpd, separation, i.thermo.temperature, j.thermo.temperature);
  }
  const double r = length(separation);
  const double coupling = fluid.kernel.gradient_factor(r) / (i.density * j.density);
  const double a = std::max(0.0, 5 * fluid.shear_viscosity / 3 - fluid.bulk_viscosity) * coupling;
  const double b = 5 * (fluid.shear_viscosity / 3 + fluid.bulk_viscosity) * coupling - a / 3;
  const double sum = i.thermo.temperature + j.thermo.temperature;
  const double product = i.thermo.temperature * j.thermo.temperature;
  const double d =
      product / (sum * sum) * (1 / i.thermo.heat_capacity + 1 / j.thermo.heat_capacity);
  const auto times = [&](double factor) {
    return PairMatrix{1 / r * separation, factor * (4 * a / 3 + b), factor * a};
  };
  return {.friction = times(1 - d),
          .noise = times(4 * product / sum),
          .conductance = 2 * fluid.conductivity * coupling};
}

PlainSystem::PlainSystem(Fluid fluid, Vec3 box, std::vector<PlainParticle> particles,
                         std::optional<double> piston_velocity)
    : fluid_(std::move(fluid)),
      box_(box),
      particles_(std::move(particles)),
      piston_velocity_(piston_velocity) {
  locate();
  for (PlainParticle& particle : particles_) {
    particle.thermo.temperature = fluid_.temperature;
    particle.thermo = heated(particle, 0);
    if (is_in_bath(fluid_)) particle.energy = particle.thermo.energy;
  }
}

Vec3 PlainSystem::nearest(Vec3 separation) const {
  const auto fold = [](double x, double side) { return x - side * std::rint(x / side); };
  return {fold(separation.x, box_.x), fold(separation.y, box_.y),
          piston_velocity_ ? separation.z : fold(separation.z, box_.z)};
}

void PlainSystem::locate() {
  const PlainKernel& kernel = fluid_.kernel;
  pairs_.clear();
  for (std::size_t i = 0; i < particles_.size(); ++i) {
    particles_[i].density = kernel.weight(0);
    for (std::size_t j = 0; j < i; ++j) {
      const Vec3 r = nearest(particles_[i].position - particles_[j].position);
      if (dot(r, r) >= kernel.support * kernel.support) continue;
      pairs_.push_back({i, j, r});
      const double weight = kernel.weight(length(r));
      particles_[i].density += weight;
      particles_[j].density += weight;
    }
  }
  if (piston_velocity_) touch_walls(*piston_velocity_);
}

/// The walls continue the starting lattice, without end.
void PlainSystem::touch_walls(double piston_velocity) {
  contacts_.clear();
  const auto touch = [&](Vec3 site, Vec3 velocity) {
    for (std::size_t i = 0; i < particles_.size(); ++i) {
      const Vec3 r = nearest(particles_[i].position - site);
      if (length(r) >= fluid_.kernel.support) continue;
      contacts_.push_back({i, r, velocity});
      particles_[i].density += fluid_.kernel.weight(length(r));
    }
  };
  for (int layer = 0; layer < fluid_.kernel.support + 1; ++layer) {
    for (int column = 0; column < box_.x; ++column) {
      for (int row = 0; row < box_.y; ++row) {
        touch({column + 0.5, row + 0.5, piston_ - 0.5 - layer}, {0, 0, piston_velocity});
        touch({column + 0.5, row + 0.5, box_.z + 0.5 + layer}, {});
      }
    }
  }
}

ThermoState PlainSystem::heated(const PlainParticle& particle, double heat) const {
  if (is_in_bath(fluid_))
    return fluid_.equation_of_state->at({particle.density}, {fluid_.temperature});
  return fluid_.equation_of_state->with_energy({particle.density}, {particle.energy + heat},
                                               {particle.thermo.temperature});
}

PairTerms PlainSystem::terms(const PlainPair& pair) const {
  return pair_terms(fluid_, pair.separation, particles_[pair.i], particles_[pair.j]);
}

Mechanics PlainSystem::mechanics() const {
  Mechanics all{std::vector<Vec3>(particles_.size()), std::vector<double>(particles_.size())};
  // The force on i from its own pressure, by way of a neighbour at r that moves at v.
  const auto push = [&](std::size_t i, Vec3 r, Vec3 v) {
    const PlainParticle& own = particles_[i];
    const Vec3 force = own.thermo.pressure / (own.density * own.density) *
                       fluid_.kernel.gradient_factor(length(r)) * r;
    all.forces[i] += force;
    all.compression[i] -= dot(force, own.velocity - v);
    all.virial += dot(force, r);
    return force;
  };
  for (const auto& [i, j, r] : pairs_) {
    all.forces[j] -= push(i, r, particles_[j].velocity);
    all.forces[i] -= push(j, -1 * r, particles_[i].velocity);
  }
  for (const auto& [i, r, wall_velocity] : contacts_) {
    Vec3 force = push(i, r, wall_velocity);
    if (const double distance = length(r); distance < std::pow(2, 1.0 / 6)) {
      const Vec3 repulsion = (48 * std::pow(distance, -14) - 24 * std::pow(distance, -8)) * r;
      all.forces[i] += repulsion;
      force += repulsion;
      all.wall_energy += 4 * (std::pow(distance, -12) - std::pow(distance, -6)) + 1;
    }
    if (wall_velocity != Vec3{}) all.piston_force += force;
  }
  return all;
}

void PlainSystem::kick(double duration) {
  const std::vector<Vec3> forces = mechanics().forces;
  for (std::size_t i = 0; i < forces.size(); ++i) particles_[i].velocity += duration * forces[i];
}

void PlainSystem::drift(double duration) {
  for (PlainParticle& particle : particles_) particle.position += duration * particle.velocity;
  piston_ += duration * piston_velocity_.value_or(0);
  locate();
  for (PlainParticle& particle : particles_) {
    particle.thermo = fluid_.equation_of_state->with_entropy(
        {particle.density}, {particle.thermo.entropy}, {particle.thermo.temperature});
    particle.energy = particle.thermo.energy;
  }
}

void PlainSystem::gain(std::size_t i, Vec3 impulse, double heat) {
  PlainParticle& particle = particles_[i];
  particle.thermo = heated(particle, heat);
  particle.velocity += impulse;
  if (!is_in_bath(fluid_)) particle.energy += heat;
}

bool PlainSystem::exchange(std::size_t i, std::size_t j, Vec3 impulse, double heat_i,
                           double heat_j) {
  const PlainParticle old_i = particles_[i], old_j = particles_[j];
  gain(i, impulse, heat_i);
  gain(j, -1 * impulse, heat_j);
  if (particles_[i].thermo.temperature > 0 && particles_[j].thermo.temperature > 0) return true;
  particles_[i] = old_i;
  particles_[j] = old_j;
  return false;
}

std::size_t PlainSystem::sweep(double duration, const std::vector<Turn>& turns) {
  std::size_t refused = 0;
  for (const Turn& turn : turns) {
    const PlainParticle &i = particles_[turn.i], &j = particles_[turn.j];
    const auto [gamma, sigma_squared, conductance] =
        pair_terms(fluid_, nearest(i.position - j.position), i, j);
    const auto decay = [&](double g) { return std::expm1(-2 * g * duration) / 2; };
    const auto amplitude = [&](double g, double variance) {
      return g > 0 ? std::sqrt(-variance * std::expm1(-4 * g * duration) / (4 * g)) : 0;
    };
    const Vec3 v = i.velocity - j.velocity;
    const Vec3 impulse = PairMatrix{gamma.direction, decay(gamma.along), decay(gamma.across)} * v +
                         PairMatrix{gamma.direction, amplitude(gamma.along, sigma_squared.along),
                                    amplitude(gamma.across, sigma_squared.across)} *
                             turn.gaussian;
    const double heat = -(dot(impulse, v) + dot(impulse, impulse)) / 2;
    // A unit of heat from j to i closes the gap of temperature by this much.
    const double closing = 1 / i.thermo.heat_capacity + 1 / j.thermo.heat_capacity;
    const double t_i = i.thermo.temperature, t_j = j.thermo.temperature;
    const double decay_of_gap = -conductance * closing * duration;
    // DPDE's noise is that of the heat capacity C and the temperatures θ.
    const double product =
        t_i * t_j * (fluid_.dpd ? fluid_.dpd->theta_per_temperature.value_or(1) : 1);
    const double conducted =
        (t_i - t_j) * std::expm1(decay_of_gap) / closing +
        std::sqrt(-product * std::expm1(2 * decay_of_gap) / closing) * turn.heat_gaussian;
    if (!exchange(turn.i, turn.j, impulse, heat + conducted, heat - conducted)) ++refused;
  }
  return refused;
}

}  // namespace sdpd
