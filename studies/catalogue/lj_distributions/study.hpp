#pragma once

#include <array>

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd::lj_distributions {

/// The fits of Table I have up to three coefficients.
constexpr std::size_t sizes_for_fits = 3;

/// One quantity of a particle, in the unit of the paper's Table I, against K.
struct Field {
  std::string name;  ///< of its series
  std::string title, unit, axis;
  std::array<double, 3> printed_mean;          ///< of 1, 1/K and 1/K²
  double printed_prefactor, printed_exponent;  ///< of the variance
  /// One point an outcome, with x = K.
  std::vector<FitPoint> means, variances, skewnesses;
};

/// The energy, the density and the pressure.
std::vector<Field> measured_fields(Outcomes outcomes);
/// What turns their reduced values into those of Table I.
std::array<double, 3> units_of_fields(const Case& state);

/// Of 1, 1/K and 1/K². The fit is unweighted, like the paper's, so that every tier fits the same
/// curve.
std::vector<Estimate> polynomial_in_inverse_size(std::span<const FitPoint> means);

void plan_low_sums(const Request& request, std::vector<Experiment>& plan);
void measure_low_sums(Outcomes all, Findings& findings);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::lj_distributions
