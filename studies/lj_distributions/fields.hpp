#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/harness/statistics/fit.hpp"
#include "studies/harness/study.hpp"

namespace sdpd {

/// One quantity of a particle, in the unit of the paper's Table I, against K.
struct Field {
  std::string name;  ///< of its series
  std::string title, unit, axis;
  std::string printed_mean, printed_variance;

  /// One point an outcome, with x = K.
  std::vector<FitPoint> means, variances, skewnesses;

  /// The paper's two fits. They are unweighted, like the paper's, so that every tier fits the same
  /// curve. Each needs as many sizes as it has coefficients.
  std::vector<Estimate> polynomial_in_inverse_size() const;
  Line variance_power_law(std::span<const double> variance_values) const;
  Estimate variance_exponent() const;
  Estimate variance_prefactor() const;
};

std::vector<Field> measured_fields(std::span<const Outcome> outcomes);

Figure distributions_figure(std::span<const Field> fields, std::span<const Outcome> outcomes);
ReportTable scaling_table(std::span<const Field> fields);

}  // namespace sdpd
