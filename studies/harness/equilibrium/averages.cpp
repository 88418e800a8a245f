#include "studies/harness/equilibrium/averages.hpp"

#include <fmt/core.h>

#include <cmath>

#include "studies/harness/equilibrium/protocol.hpp"
#include "studies/harness/statistics/series.hpp"

namespace sdpd {

Estimate average(const Outcome& outcome, std::string_view series) {
  return equilibrium_mean(outcome.series(series));
}

Estimate mean_over_replicas(const Outcome& outcome, std::string_view name, std::size_t place) {
  std::vector<double> values;
  for (const std::vector<double>& kept : outcome.series(name)) values.push_back(kept.at(place));
  return mean_of_independent(values);
}

Curve standardised_density(const Outcome& outcome, std::string_view field) {
  const std::string name = fmt::format("{}_histogram", field);
  Curve density;
  double total = 0;
  for (std::size_t bin = 0; bin < field_bins.count; ++bin) {
    const double count = mean_over_replicas(outcome, name, bin).value;
    if (count == 0) continue;
    density.x.push_back(field_bins.centre(bin));
    density.y.push_back(count);
    total += count;
  }
  for (double& y : density.y) y /= total * field_bins.width();
  return density;
}

Curve unstandardised(Curve density, double mean, double variance) {
  for (double& x : density.x) x = mean + x * std::sqrt(variance);
  for (double& y : density.y) y /= std::sqrt(variance);
  return density;
}

void add_point(Curve& curve, double x, const Estimate& y) {
  curve.x.push_back(x);
  curve.y.push_back(y.value);
  curve.y_error.push_back(y.std_error);
}

std::string size_label(const Outcome& outcome) {
  return fmt::format("K = {}", outcome.experiment.parameters.K);
}

}  // namespace sdpd
