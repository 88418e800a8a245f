#pragma once

#include "engine/model/equation_of_state.hpp"

namespace sdpd {

// In reduced units, where a particle's energy is also the energy per unit mass.

/// A piston driven at constant speed into a fluid at rest.
struct PistonProblem {
  Density density;
  Temperature temperature;
  double piston_velocity;
};

/// The fluid at one place in a steady front.
struct FrontState {
  double density;
  ThermoState thermo;
  double stress;  ///< along the flow: the pressure plus the viscous stress
};

/// The one state that the conservation of mass, momentum and energy allows where the fluid moves at
/// `velocity`, in a steady front that travels at `shock_velocity` and conducts no heat.
FrontState state_in_front(const EquationOfState& equation, const PistonProblem& problem,
                          double shock_velocity, double velocity);

struct ShockedState {
  double shock_velocity;
  double density;
  double pressure;
  double temperature;
};

/// The Rankine-Hugoniot state. Throws std::domain_error if the equation of state has none.
ShockedState hugoniot_state(const EquationOfState& equation, const PistonProblem& problem);

}  // namespace sdpd
