#pragma once

#include <limits>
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

/// The answer where no state has the energy or entropy asked for: every field is NaN.
inline constexpr ThermoState outside_domain = [] {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  return ThermoState{nan, nan, nan, nan, nan};
}();

class EquationOfState {
 public:
  virtual ~EquationOfState() = default;

  virtual ThermoState at(Density density, Temperature temperature) const = 0;

  /// Newton inversions of `at`, or `outside_domain` where no positive temperature gives the value.
  virtual ThermoState with_energy(Density density, Energy energy, Temperature guess) const;
  ThermoState with_entropy(Density density, Entropy entropy, Temperature guess) const;
};

/// What can be set of the built-in liquids. The defaults are about water's.
struct LiquidConstants {
  double sound_speed_m_s = 1500;
  double exponent = 7;  ///< Tait's
};

inline constexpr std::string_view tait_fluid = "tait", proportional_fluid = "proportional";

/// Whether it is a built-in liquid, whose pressure follows from the density and the speed of sound.
inline bool is_barotropic_liquid(std::string_view name) {
  return name == tait_fluid || name == proportional_fluid;
}

std::vector<std::string> equation_of_state_names();
bool is_plugin_equation_of_state(std::string_view name);

/// Throws std::invalid_argument for an unknown name or units that the equation cannot take.
std::shared_ptr<const EquationOfState> make_equation_of_state(std::string_view name,
                                                              const ReducedUnits& units,
                                                              LiquidConstants liquid = {});

}  // namespace sdpd
