#include "studies/protocols/equilibrium/structure.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sdpd {
namespace {

/// In waves a spacing. The simple cubic lattice has its first peak at 1, and the densest at 1.12.
constexpr double shortest_wave = 1.3;

/// exp(2πi n x/side) for n from −reach to reach.
struct Phases {
  double side;
  int reach = static_cast<int>(shortest_wave * side);
  std::size_t count = 2 * static_cast<std::size_t>(reach) + 1;
  std::vector<double> cosine = std::vector<double>(count), sine = cosine;

  double waves(std::size_t k) const { return (static_cast<double>(k) - reach) / side; }

  void move_to(double x) {
    for (std::size_t k = 0; k < count; ++k) {
      cosine[k] = std::cos(2 * std::numbers::pi * waves(k) * x);
      sine[k] = std::sin(2 * std::numbers::pi * waves(k) * x);
    }
  }
};

}  // namespace

double bragg_peak(const std::vector<ParticleState>& particles, Vec3 box) {
  Phases x{box.x}, y{box.y}, z{box.z};
  // The wave vectors −k give nothing new.
  std::vector<std::pair<std::size_t, std::size_t>> columns;
  for (std::size_t i = x.count / 2; i < x.count; ++i) {
    for (std::size_t j = 0; j < y.count; ++j) {
      if (std::hypot(x.waves(i), y.waves(j)) <= shortest_wave) columns.emplace_back(i, j);
    }
  }
  std::vector<double> real(columns.size() * z.count), imaginary = real;
  for (const ParticleState& particle : particles) {
    x.move_to(particle.position.x);
    y.move_to(particle.position.y);
    z.move_to(particle.position.z);
    std::size_t first = 0;
    for (const auto& [i, j] : columns) {
      const double cosine = x.cosine[i] * y.cosine[j] - x.sine[i] * y.sine[j];
      const double sine = x.sine[i] * y.cosine[j] + x.cosine[i] * y.sine[j];
      for (std::size_t k = 0; k < z.count; ++k) {
        real[first + k] += cosine * z.cosine[k] - sine * z.sine[k];
        imaginary[first + k] += sine * z.cosine[k] + cosine * z.sine[k];
      }
      first += z.count;
    }
  }
  double peak = 0;
  for (std::size_t place = 0; place < real.size(); ++place) {
    const auto [i, j] = columns[place / z.count];
    const double waves = std::hypot(x.waves(i), y.waves(j), z.waves(place % z.count));
    if (waves == 0 || waves > shortest_wave) continue;
    peak = std::max(peak, real[place] * real[place] + imaginary[place] * imaginary[place]);
  }
  return peak / std::pow(static_cast<double>(particles.size()), 2);
}

std::vector<double> virial_shares(System system) {
  std::vector<double> shares;
  for (const ParticleState& particle : system.particles()) {
    shares.push_back(dot(particle.velocity, particle.velocity) / 3);
  }
  const auto stress = [](const PairMember& one) {
    return one.thermo.pressure / (one.density * one.density);
  };
  const Kernel& kernel = *system.model().kernel;
  system.for_each_pair([&](const Pair& pair) {
    const double share = (stress(pair.i) + stress(pair.j)) * kernel.gradient_factor(pair.distance) *
                         pair.distance * pair.distance / 6;
    shares[pair.i.index] += share;
    shares[pair.j.index] += share;
  });
  return shares;
}

}  // namespace sdpd
