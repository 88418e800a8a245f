#include <cmath>

#include "engine/observables.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

constexpr double memory_strength = 1e-8;

/// Does at once what a long run would: it shifts the particles, and heats every other one.
void age(System& system) {
  constexpr double shift = 0.2, heating = 0.3;
  const Model& model = system.model();
  const Temperature temperature{model.reference_temperature};
  system.drift(shift / std::sqrt(temperature.value));
  std::vector<Gain> gains(system.particles().size());
  for (std::size_t k = 0; k < gains.size(); k += 2) {
    gains[k].heat =
        heating * temperature.value * model.equation_of_state->at({1}, temperature).heat_capacity;
  }
  system.apply(gains);
}

std::vector<Vec3> impulses_in(Run& run, int steps) {
  std::vector<Vec3> impulses;
  for (const Change& change : changes_in(run, steps)) impulses.push_back(change.impulse);
  return impulses;
}

/// Two runs take as many steps, and so draw the same noise. Only one has seen the old state.
void record_memory(const Case& parameters, const Integrator& integrator, Noise& noise,
                   Samples& samples) {
  const int cycle = cycle_of(parameters, integrator);
  const Configuration start =
      shaken_lattice(parameters, integrator.model(parameters), noise, unheated);
  Run old = integrator.start(frozen(parameters, memory_strength), start, key_from(noise));
  Run fresh = old;
  // Undone, or else the shift would put the two runs' pairs in different orders.
  std::vector<Gain> undoing;
  for (const Change& change : changes_in(old, cycle))
    undoing.push_back({-1 * change.impulse, -change.heat});
  old.system.apply(undoing);
  age(old.system);
  age(fresh.system);
  const double energy = observe(fresh.system).total_energy;
  old.advance(longest_memory);
  fresh.advance(cycle + longest_memory);
  const auto count = static_cast<double>(start.particles.size());
  samples["lasting_energy_error"] = {std::abs(observe(fresh.system).total_energy - energy) *
                                     parameters.K / count};
  samples["memory_error"] = {relative_error(impulses_in(old, cycle), impulses_in(fresh, cycle))};
}

double memory_steps(const Case& /*parameters*/) { return 2 * longest_memory; }

}  // namespace

const Protocol memory_protocol{
    .name = "memory", .probe = record_memory, .copy_steps = memory_steps};

}  // namespace sdpd::invariants
