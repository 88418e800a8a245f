#include "studies/harness/study/case.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/study/particle_model.hpp"

namespace sdpd {

ReducedUnits units_of(const Case& parameters) {
  return {.molecules_per_particle = parameters.K,
          .molecule_mass_kg = parameters.molecule_mass_kg,
          .density_kg_m3 = parameters.density_kg_m3,
          .reference_temperature_K = parameters.temperature_K};
}

Model model_of(const Case& parameters) { return particle_model(parameters).reduced(parameters); }

double particle_count(const Case& parameters) {
  return static_cast<double>(parameters.cells[0]) * parameters.cells[1] * parameters.cells[2];
}

std::array<int, 3> wide_enough(std::array<int, 3> cells, const Case& parameters) {
  for (int& side : cells)
    side = std::max(side, static_cast<int>(std::ceil(2 * parameters.support)));
  return cells;
}

Lattice lattice_of(const Case& parameters) {
  Lattice lattice{.cells = parameters.cells, .temperature = {1 / parameters.K}};
  if (parameters.piston_velocity_m_s) {
    lattice.walls = Walls{*parameters.piston_velocity_m_s / units_of(parameters).speed_m_s()};
  }
  return lattice;
}

}  // namespace sdpd
