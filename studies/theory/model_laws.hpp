#pragma once

#include <cmath>
#include <optional>

#include "studies/theory/fluid.hpp"

// What every kernel and every equation of state must obey. Each error is relative, and the largest
// on a fine grid. A NaN anywhere gives a NaN.

namespace sdpd {

/// The larger, or NaN if either is.
inline double worse(double a, double b) { return a >= b || std::isnan(a) ? a : b; }

struct KernelErrors {
  double normalisation = 0;  ///< of ∫W d³r = 1
  double gradient = 0;       ///< of F = −W′/r
  double jump = 0;           ///< of W or of r·F between neighbouring points, the edge included
};

KernelErrors errors_of(const PlainKernel& kernel);

/// Densities within a factor of 1, and temperatures within a factor of `temperature`.
struct StateRange {
  double temperature;
  double density_factor, temperature_factor;
};

/// What the particles of a run at unit density can reach.
StateRange range_of_a_run(const EquationOfState& equation, Temperature temperature);

struct ThermodynamicErrors {
  double heat_capacity = 0;  ///< of dε = C dT = T dS at one density
  double pressure = 0;       ///< of d(ε − TS) = P/ρ² dρ at one temperature
  double inversion = 0;      ///< of the temperature that is found from ε, or from S
  double least_heat_capacity = 0;
};

ThermodynamicErrors errors_of(const EquationOfState& equation, const StateRange& range);

/// In energy, pressure and heat capacity.
double difference_of(const EquationOfState& a, const EquationOfState& b, const StateRange& range);

/// The temperature up to which the heat capacity at unit density stays what it is at `cold`.
double end_of_constant_heat_capacity(const EquationOfState& equation, Temperature cold);

/// C, if ε = C·T and P ∝ ρT.
std::optional<double> ideal_heat_capacity(const EquationOfState& equation, Temperature temperature);

}  // namespace sdpd
