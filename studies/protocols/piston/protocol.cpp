#include "studies/protocols/piston/protocol.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "engine/observables.hpp"

namespace sdpd {
namespace {

constexpr std::size_t papers_slices = 100;

/// The best fit of a step to the velocities, to within a spacing. No fluctuation away from the
/// front can capture it.
double rough_front(const std::vector<ParticleState>& particles, double piston_velocity) {
  std::vector<double> excess;
  for (const ParticleState& particle : particles) {
    const auto layer = static_cast<std::size_t>(std::max(particle.position.z, 0.0));
    if (layer >= excess.size()) excess.resize(layer + 1);
    excess[layer] += particle.velocity.z - piston_velocity / 2;
  }
  double front = 0, sum = 0, best = 0;
  for (std::size_t layer = 0; layer < excess.size(); ++layer) {
    sum += excess[layer];
    if (sum > best) {
      best = sum;
      front = static_cast<double>(layer + 1);
    }
  }
  return front;
}

void add_to(std::vector<double>& sums, const ParticleState& particle) {
  sums[UniformSum::particles] += 1;
  sums[UniformSum::volume] += 1 / particle.density;
  sums[UniformSum::pressure_volume] += particle.pressure / particle.density;
  sums[UniformSum::energy] += particle.energy;
  sums[UniformSum::temperature] += particle.temperature;
  sums[UniformSum::velocity] += particle.velocity.z;
  sums[UniformSum::speed_squared] += dot(particle.velocity, particle.velocity);
}

std::vector<double>& list_of(Samples& samples, const std::string& name, std::size_t size) {
  return samples.try_emplace(name, size).first->second;
}

/// In the piston's frame only the far wall works: its force, times the piston's speed. That is the
/// power of moving fluid and piston together.
double far_wall_power(System& system, double piston_velocity) {
  constexpr double moment = 1e-4;
  Configuration state = system.configuration();
  for (Particle& particle : state.particles) particle.velocity = {0, 0, piston_velocity};
  System carried(system.model(), state, {});
  const double before = observe(carried).total_energy;
  carried.drift(moment);
  return (observe(carried).total_energy - before) / moment;
}

void observe_balance(const Case& parameters, Run& run, Samples& samples) {
  observe_front(parameters, run, samples);
  const double velocity = lattice_of(parameters).walls.value_or(Walls{}).piston_velocity;
  const Observables now = observe(run.system);
  samples["energy"].push_back(now.total_energy);
  samples["balance"].push_back(now.total_energy - velocity * now.momentum.z);
  // A reading costs two steps, and a wider column's is less noisy, so it serves for longer.
  constexpr int narrow_area = 36;
  const int stride = std::max(1, parameters.cells[0] * parameters.cells[1] / narrow_area);
  std::vector<double>& power = samples["far_work"];
  power.push_back(std::ssize(power) % stride == 0 ? far_wall_power(run.system, velocity)
                                                  : power.back());
}

}  // namespace

const Protocol piston_protocol{.name = "piston", .observe = observe_balance};

void observe_front(const Case& parameters, Run& run, Samples& samples) {
  const double margin = front_margin(parameters);
  const double slices = std::floor(3 * margin / slice_width);
  auto& times = samples["time"];
  auto& fronts = samples["front"];
  auto& behind = list_of(samples, "behind", UniformSum::size);
  auto& ahead = list_of(samples, "ahead", UniformSum::size);
  auto& papers_times = samples["papers_time"];
  auto& papers_fronts = samples["papers_front"];
  auto& papers_behind = list_of(samples, "papers_behind", UniformSum::size);
  auto& slice_particles = list_of(samples, "slice_particles", static_cast<std::size_t>(slices));
  auto& slice_density = list_of(samples, "slice_density", static_cast<std::size_t>(slices));

  System& system = run.system;
  const std::vector<ParticleState> particles = system.particles();
  const double piston_velocity = lattice_of(parameters).walls.value_or(Walls{}).piston_velocity;
  const double front = front_position(particles, piston_velocity);
  const double low = system.piston_position().value_or(0) + wall_margin;
  const double high = system.box().z - wall_margin;
  if (const double slice = system.box().z / papers_slices;
      front > low + slice && front < high - slice) {
    const double papers =
        papers_front_position(particles, piston_velocity, system.box().z, low, high);
    papers_times.push_back(run.time());
    papers_fronts.push_back(papers);
    for (const ParticleState& particle : particles) {
      if (particle.position.z >= low && particle.position.z < papers)
        add_to(papers_behind, particle);
    }
  }
  if (!(front - margin > low)) return;

  times.push_back(run.time());
  fronts.push_back(front);
  for (const ParticleState& particle : particles) {
    const double z = particle.position.z;
    if (z < low || z > high) continue;
    if (std::abs(z - front) > margin) add_to(z < front ? behind : ahead, particle);
    const double slice = (z - front - profile_start(parameters)) / slice_width;
    if (slice < 0 || slice >= slices) continue;
    slice_particles[static_cast<std::size_t>(slice)] += 1;
    slice_density[static_cast<std::size_t>(slice)] += particle.density;
  }
}

double front_position(const std::vector<ParticleState>& particles, double piston_velocity) {
  // Rounding the front to a slice, as the paper does, would blur the profile by that slice.
  constexpr double search_reach = 4, smoothing_reach = 4;
  const double rough = rough_front(particles, piston_velocity);
  std::vector<ParticleState> near;
  std::ranges::copy_if(particles, std::back_inserter(near), [&](const ParticleState& particle) {
    return std::abs(particle.position.z - rough) < search_reach + smoothing_reach;
  });
  double front = rough;
  for (double stride = search_reach / 2; stride > 1e-3; stride /= 2) {
    double excess = 0;
    for (const ParticleState& particle : near) {
      const double distance = particle.position.z - front;
      excess += std::exp(-distance * distance / 2) * (particle.velocity.z - piston_velocity / 2);
    }
    front += excess > 0 ? stride : -stride;
  }
  return front;
}

double papers_front_position(const std::vector<ParticleState>& particles, double piston_velocity,
                             double box_length, double low, double high) {
  const double width = box_length / papers_slices;
  std::array<double, papers_slices> counts{}, velocities{};
  for (const ParticleState& particle : particles) {
    if (particle.position.z < low || particle.position.z > high) continue;
    const auto slice = static_cast<std::size_t>(particle.position.z / width);
    counts.at(slice) += 1;
    velocities.at(slice) += particle.velocity.z;
  }
  double front = NAN, nearest = INFINITY;
  for (std::size_t slice = 0; slice < papers_slices; ++slice) {
    if (counts[slice] == 0) continue;
    const double distance = std::abs(velocities[slice] / counts[slice] - piston_velocity / 2);
    if (distance >= nearest) continue;
    nearest = distance;
    front = (static_cast<double>(slice) + 0.5) * width;
  }
  return front;
}

}  // namespace sdpd
