#pragma once

#include <functional>
#include <vector>

#include "engine/model/equation_of_state.hpp"

// The invariant measure at frozen positions, to draw from exactly.

namespace sdpd {

/// The quantiles of the law of a positive number.
class Quantiles {
 public:
  /// `log_density` is per unit of ln x, up to a constant, and is NaN where there is none. It peaks
  /// near `typical`, with about the relative `spread`.
  Quantiles(const std::function<double(double x)>& log_density, double typical, double spread);

  double operator()(double share) const;

 private:
  std::vector<double> values_, shares_below_;
};

/// A particle's temperature under e^(S − ε/T0)/T dε.
Quantiles canonical_temperatures(const EquationOfState& equation, Density density,
                                 Temperature bath);

/// The size of a vector of three normal numbers, each of this variance.
Quantiles maxwell_speeds(double variance);

}  // namespace sdpd
