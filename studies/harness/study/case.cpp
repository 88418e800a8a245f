#include "studies/harness/study/case.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/study/outside/run.hpp"

namespace sdpd {

ReducedUnits units_of(const Case& parameters) {
  return {.molecules_per_particle = parameters.K,
          .molecule_mass_kg = parameters.molecule_mass_kg,
          .density_kg_m3 = parameters.density_kg_m3,
          .reference_temperature_K = parameters.temperature_K};
}

Model model_of(const Case& parameters) {
  const ReducedUnits units = units_of(parameters);
  return {.equation_of_state = make_equation_of_state(parameters.eos, units),
          .kernel = make_kernel(parameters.kernel, parameters.support),
          .shear_viscosity = parameters.viscosity_Pa_s / units.viscosity_Pa_s(),
          .bulk_viscosity = parameters.bulk_viscosity_Pa_s / units.viscosity_Pa_s(),
          .reference_temperature = 1 / parameters.K,
          .support = parameters.support,
          .conductivity = parameters.conductivity_W_m_K / units.conductivity_W_m_K(),
          .body_force = parameters.body_force_m_s2 / units.acceleration_m_s2()};
}

Model model_of(const Case& parameters, const Scheme& scheme) {
  Model model = model_of(parameters);
  if (scheme.adjust_model) scheme.adjust_model(model);
  return model;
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

Simulation simulation_from(const Case& parameters, std::string_view scheme_name,
                           const Configuration& start, NoiseKey key) {
  Scheme scheme = make_scheme(scheme_name);
  Simulation simulation{System(model_of(parameters, scheme), start, key), std::move(scheme),
                        parameters.dt};
  if (const OutsideEngine* engine = outside_engine(scheme_name)) {
    simulation.outside = OutsideRun(*engine, parameters, key);
  }
  return simulation;
}

Simulation starting_simulation(const Case& parameters, std::string_view scheme, NoiseKey key) {
  const Model model = model_of(parameters, make_scheme(scheme));
  return simulation_from(parameters, scheme, lattice_start(model, lattice_of(parameters), key),
                         key);
}

}  // namespace sdpd
