#include "studies/invariants/protocol.hpp"

#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "studies/harness/equilibrium/melting.hpp"
#include "studies/invariants/coefficients.hpp"

namespace sdpd {
namespace {

constexpr std::int64_t reversal_steps = 10;

double length(Vec3 v) { return std::sqrt(dot(v, v)); }

/// The largest difference of a velocity, less `offset`, or of an internal energy.
double mismatch(System& a, System& b, Vec3 offset) {
  const double temperature = a.model().reference_temperature;
  const std::vector<ParticleState> ours = a.particles(), theirs = b.particles();
  double largest = 0;
  for (std::size_t k = 0; k < ours.size(); ++k) {
    largest = std::max(
        {largest, length(theirs[k].velocity - ours[k].velocity - offset) / std::sqrt(temperature),
         std::abs(theirs[k].energy - ours[k].energy) / temperature});
  }
  return largest;
}

/// Each part of the step goes alone: after a drift, the moving copy's pairs would come in another
/// order, with other noise.
double galilean_error(const Simulation& simulation) {
  constexpr Vec3 boost{1.3, -0.7, 2.1};
  System at_rest = simulation.system;
  double largest = 0;
  for (const Step& part : simulation.scheme.steps) {
    System moving = at_rest;
    moving.apply(std::vector(moving.particles().size(), Gain{boost}));
    part(at_rest, simulation.time_step);
    part(moving, simulation.time_step);
    largest = std::max(largest, mismatch(at_rest, moving, boost));
  }
  return largest;
}

/// The total energy's change in the parts of the step that heat particles without moving them.
double exchange_energy_error(const Simulation& simulation) {
  System system = simulation.system;
  double largest = 0;
  for (const Step& part : simulation.scheme.steps) {
    const double energy = observe(system).total_energy;
    const std::vector<ParticleState> before = system.particles();
    part(system, simulation.time_step);
    const std::vector<ParticleState> after = system.particles();
    const auto same = [&](auto field) {
      return std::ranges::equal(before, after, {}, field, field);
    };
    if (same(&ParticleState::position) && !same(&ParticleState::energy)) {
      largest = std::max(largest, std::abs(observe(system).total_energy - energy));
    }
  }
  return largest / system.model().reference_temperature;
}

double reversal_error(Simulation& simulation) {
  Model inviscid = simulation.system.model();
  inviscid.shear_viscosity = inviscid.bulk_viscosity = 0;
  System start(inviscid, simulation.system.configuration(), {});
  Simulation trip{start, simulation.scheme, simulation.time_step};
  for (int leg = 0; leg < 2; ++leg) {
    trip.advance(reversal_steps);
    reverse_velocities(trip.system);
  }
  return mismatch(start, trip.system, {});
}

void try_identities(const Case& parameters, Simulation& simulation, Samples& samples) {
  if (simulation.step == 0) melt(parameters, simulation);
  System& system = simulation.system;
  const auto particles = static_cast<double>(system.particles().size());
  samples["momentum_error"].push_back(length(observe(system).momentum) * std::sqrt(parameters.K));
  samples["exchange_energy_error"].push_back(exchange_energy_error(simulation));
  samples["galilean_error"].push_back(galilean_error(simulation));
  samples["reversal_error"].push_back(reversal_error(simulation));
  double pairs = 0;
  system.for_each_pair([&](const Pair& /*pair*/) { ++pairs; });
  samples["neighbours"].push_back(2 * pairs / particles);
}

double extra_steps(const Case& parameters) {
  const std::int64_t observations = parameters.steps / parameters.thermo_every + 1;
  return melting_steps(parameters) + static_cast<double>(observations * (2 * reversal_steps + 12));
}

}  // namespace

const Protocol invariants_protocol{
    .name = "invariants", .observe = try_identities, .copy_steps = extra_steps};

}  // namespace sdpd
