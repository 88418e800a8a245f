#include "studies/harness/integrators/frames.hpp"

#include <fmt/format.h>

#include <cmath>

#include "engine/model/ideal_gas.hpp"
#include "studies/harness/study/dpd.hpp"

namespace sdpd {

std::string frame_text(System& system, Moment moment, const ReducedUnits& units, int digits) {
  const std::vector<ParticleState> particles = own_particles(system);
  const Vec3 box = system.box();
  const std::optional<double> piston = system.piston_position();
  std::string frame = fmt::format(
      "{}\nLattice=\"{} 0 0 0 {} 0 0 0 {}\" Properties=species:S:1:pos:R:3:velo:R:3:"
      "internal_energy:R:1:density:R:1:temperature:R:1:pressure:R:1 pbc=\"T T {}\" Time={:.12g} "
      "step={} length_unit_m={:.9g} time_unit_s={:.9g} format_version=1{}\n",
      particles.size(), box.x, box.y, box.z, piston ? 'F' : 'T', moment.time, moment.step,
      units.length_m(), units.time_s(), piston ? fmt::format(" piston_position={}", *piston) : "");
  for (const auto& [r, v, energy, density, temperature, pressure] : particles) {
    frame += 'X';
    for (const double value :
         {r.x, r.y, r.z, v.x, v.y, v.z, energy, density, temperature, pressure}) {
      append_number(frame += ' ', value, digits);
    }
    frame += '\n';
  }
  return frame;
}

System system_in(const XyzFrame& frame, const Vessel& vessel, const Model& model, NoiseKey key) {
  Configuration state{.box = vessel.box, .walls = vessel.walls};
  for (const auto& [r, v, energy] : frame.rows) {
    constexpr double farthest = 1e9;
    if (std::hypot(r[0], r[1], r[2]) > farthest) {
      throw Breakdown(fmt::format("particle {} has run away", state.particles.size()));
    }
    if (vessel.walls && !(r[2] > vessel.walls->piston_position - 1 && r[2] < vessel.box.z + 1)) {
      throw Breakdown(fmt::format("particle {} is beyond a wall", state.particles.size()));
    }
    state.particles.push_back(
        {{r[0], r[1], r[2]}, {v[0], v[1], v[2]}, frame.has_energies ? energy : 1});
  }
  const SoftRepulsion* const repulsion = soft_repulsion_of(model);
  if (!frame.has_energies || repulsion != nullptr) {
    // Only the densities are wanted of it, and a gas takes any.
    Model gas = model;
    gas.equation_of_state = std::make_shared<IdealGas>(IdealGas::Coefficients{1, 1});
    const auto located = System(gas, state, key).particles();
    for (std::size_t k = 0; k < located.size(); ++k) {
      const Density density{located[k].density};
      double& energy = state.particles[k].energy;
      energy = frame.has_energies
                   ? energy + repulsion->potential_energy(density)
                   : model.equation_of_state->at(density, {model.reference_temperature}).energy;
    }
  }
  System system(model, state, key);
  system.particles();  // It is here that an impossible energy throws.
  return system;
}

}  // namespace sdpd
