#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "engine/model/units.hpp"

namespace sdpd {

// Reduced values. The types keep the two arguments of an equation of state apart.
struct Density {
  double value;
};
struct Temperature {
  double value;
};
struct Energy {
  double value;
};
struct Entropy {
  double value;
};

/// One particle's thermodynamic state, in reduced units.
struct ThermoState {
  double temperature;
  double energy;
  double entropy;
  double pressure;
  double heat_capacity;
};

class EquationOfState {
 public:
  virtual ~EquationOfState() = default;

  virtual ThermoState at(Density density, Temperature temperature) const = 0;

  /// Newton inversions. Every field is NaN where no positive temperature gives the value.
  ThermoState with_energy(Density density, Energy energy, Temperature guess) const;
  ThermoState with_entropy(Density density, Entropy entropy, Temperature guess) const;
};

std::vector<std::string> equation_of_state_names();

/// Throws std::invalid_argument for an unknown name or units that the equation cannot take.
std::shared_ptr<const EquationOfState> make_equation_of_state(std::string_view name,
                                                              const ReducedUnits& units);

}  // namespace sdpd
