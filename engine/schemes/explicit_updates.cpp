// Schemes that evaluate every pair at one state, then change all particles at once.

#include <cmath>

#include "engine/schemes/built_in.hpp"

namespace sdpd {
namespace {

Vec3 scaled(const Pair& pair, Friction factors, Vec3 v) {
  return factors.parallel * pair.parallel_part(v) +
         factors.perpendicular * pair.perpendicular_part(v);
}

/// (A·W̄ + B/3·tr W) e, for a matrix W of standard normal numbers whose symmetric traceless part
/// is W̄.
Vec3 matrix_noise(const Pair& pair, Noise& noise) {
  const double a = pair.friction.perpendicular;
  const double b = std::max(0.0, pair.friction.parallel - 4 * a / 3);
  const Vec3 row_x = pair.gaussian, row_y = noise.gaussian_vector(),
             row_z = noise.gaussian_vector();
  const Vec3 e = pair.direction;
  const Vec3 w_e{dot(row_x, e), dot(row_y, e), dot(row_z, e)};
  const Vec3 transposed_w_e = e.x * row_x + e.y * row_y + e.z * row_z;
  const Vec3 trace_e = ((row_x.x + row_y.y + row_z.z) / 3) * e;
  const double sigma_squared = paper_coefficients(pair).sigma_squared;
  return std::sqrt(2 * a * sigma_squared) * (0.5 * (w_e + transposed_w_e) - trace_e) +
         std::sqrt(3 * b * sigma_squared) * trace_e;
}

/// Euler-Maruyama for the heat that the pair conducts.
void conduct(const Pair& pair, double dt, std::vector<Gain>& gains) {
  if (pair.conductance == 0) return;
  const auto [conductance, product] = pair.heat_terms();
  const double heat = conductance * dt * (pair.j.thermo.temperature - pair.i.thermo.temperature) +
                      std::sqrt(2 * conductance * dt * product) * pair.heat_gaussian;
  gains[pair.i.index].heat += heat;
  gains[pair.j.index].heat -= heat;
}

}  // namespace

void reinject_energy(System& system, double dt) {
  struct PairImpulse {
    std::size_t i, j;
    Vec3 impulse, velocity;
  };
  std::vector<PairImpulse> impulses;
  std::vector<Gain> gains(system.particles().size());
  system.for_each_pair([&](const Pair& pair) {
    const auto [gamma, sigma_squared] = paper_coefficients(pair);
    const Friction amplitude{std::sqrt(sigma_squared * pair.friction.parallel * dt),
                             std::sqrt(sigma_squared * pair.friction.perpendicular * dt)};
    const Vec3 impulse = scaled(pair, amplitude, pair.gaussian) -
                         (gamma * dt) * scaled(pair, pair.friction, pair.relative_velocity());
    gains[pair.i.index].impulse += impulse;
    gains[pair.j.index].impulse -= impulse;
    impulses.push_back({pair.i.index, pair.j.index, impulse, pair.relative_velocity()});
    conduct(pair, dt, gains);
  });
  for (const auto& [i, j, impulse, velocity] : impulses) {
    const double heat = -0.5 * dot(impulse, velocity + 0.5 * (gains[i].impulse - gains[j].impulse));
    gains[i].heat += heat;
    gains[j].heat += heat;
  }
  system.apply(gains);
}

void entropy_euler_maruyama(System& system, double dt) {
  const std::vector<ParticleState> particles = system.particles();
  std::vector<Gain> gains(particles.size());
  std::vector<double> entropy_gains(particles.size());
  Noise noise = system.noise();
  system.for_each_pair([&](const Pair& pair) {
    const Vec3 v = pair.relative_velocity();
    const Vec3 drag = dt * scaled(pair, pair.friction, v);
    const Vec3 random = std::sqrt(dt) * matrix_noise(pair, noise);
    const auto [undamped, sigma_squared] = paper_coefficients(pair);
    const double theta = sigma_squared / 4;
    const Vec3 impulse = random - undamped * drag;
    gains[pair.i.index].impulse += impulse;
    gains[pair.j.index].impulse -= impulse;

    // Itô's formula applied to S(ε), since the printed entropy equation does not conserve energy.
    const double heat = undamped * dot(v, drag) / 2 - dot(v, random) / 2 -
                        2 * theta * (pair.friction.parallel + 2 * pair.friction.perpendicular) * dt;
    for (const PairMember* member : {&pair.i, &pair.j}) {
      const ThermoState& at = member->thermo;
      const double ito_term = theta * dot(v, drag) / (2 * at.heat_capacity * at.temperature);
      entropy_gains[member->index] += (heat - ito_term) / at.temperature;
    }
    conduct(pair, dt, gains);
  });

  const EquationOfState& equation = *system.model().equation_of_state;
  for (std::size_t k = 0; k < particles.size(); ++k) {
    const Density density{particles[k].density};
    const Temperature temperature{particles[k].temperature};
    const Entropy entropy{equation.at(density, temperature).entropy + entropy_gains[k]};
    gains[k].heat +=
        equation.with_entropy(density, entropy, temperature).energy - particles[k].energy;
  }
  system.apply(gains);
}

}  // namespace sdpd
