#include "studies/lj_distributions/fields.hpp"

#include <cmath>

#include "studies/harness/equilibrium/averages.hpp"

namespace sdpd {
namespace {

std::vector<Estimate> estimates_of(std::span<const FitPoint> points) {
  std::vector<Estimate> estimates;
  for (const FitPoint& point : points) estimates.push_back(point.y);
  return estimates;
}

}  // namespace

std::vector<Estimate> Field::polynomial_in_inverse_size() const {
  std::vector<Estimate> coefficients;
  for (std::size_t power = 0; power <= 2; ++power) {
    coefficients.push_back(propagate(estimates_of(means), [&](std::span<const double> values) {
      std::vector<FitPoint> equally_weighted;
      for (std::size_t k = 0; k < values.size(); ++k) {
        equally_weighted.push_back({1 / means[k].x, {values[k], 1}});
      }
      return fit_polynomial(equally_weighted, 2).coefficients.at(power).value;
    }));
  }
  return coefficients;
}

Line Field::variance_power_law(std::span<const double> variance_values) const {
  std::vector<double> log_size, log_variance;
  for (std::size_t k = 0; k < variance_values.size(); ++k) {
    log_size.push_back(std::log(variances[k].x));
    log_variance.push_back(std::log(variance_values[k]));
  }
  return fit_line(log_size, log_variance);
}

Estimate Field::variance_exponent() const {
  return propagate(estimates_of(variances), [&](std::span<const double> values) {
    return variance_power_law(values).slope;
  });
}

Estimate Field::variance_prefactor() const {
  return propagate(estimates_of(variances), [&](std::span<const double> values) {
    return std::exp(variance_power_law(values).intercept);
  });
}

std::vector<Field> measured_fields(std::span<const Outcome> outcomes) {
  std::vector<Field> fields = {
      {"energy", "Energy ε/K (kB·T)", "kB·T", "internal energy ε/K (kB·T)",
       "1.266 − 0.088/K + 0.394/K²", "1.81·K^−1.008"},
      {"density", "Density (kg/m³)", "kg/m³", "density (kg/m³)", "1116 + 187/K − 167/K²",
       "25000·K^−0.924"},
      {"local_pressure", "Pressure (GPa)", "GPa", "particle pressure (GPa)",
       "0.649 + 0.178/K + 0.612/K²", "0.114·K^−1.004"}};
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.experiment.parameters;
    const double scales[] = {1, state.density_kg_m3, units_of(state).pressure_Pa() / 1e9};
    for (std::size_t k = 0; k < fields.size(); ++k) {
      Field& field = fields[k];
      const double scale = scales[k];
      field.means.push_back({state.K, scale * average(outcome, field.name + "_mean")});
      field.variances.push_back(
          {state.K, scale * scale * average(outcome, field.name + "_variance")});
      field.skewnesses.push_back({state.K, average(outcome, field.name + "_skewness")});
    }
  }
  return fields;
}

}  // namespace sdpd
