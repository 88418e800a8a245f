#include "studies/cli/audit/calibration.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/statistics/distributions.hpp"

namespace sdpd {

void Calibration::add(const Results& results) {
  // A measurement has a check for each of its references.
  std::map<std::string, Estimate> measurements;
  for (const Check& check : results.checks) {
    measurements[check.study + " " + check.quantity + (check.label.empty() ? "" : " ") +
                 check.label] = check.comparison.measured;
  }
  for (const auto& [name, estimate] : measurements) {
    if (std::isfinite(estimate.value + estimate.std_error)) estimates_[name].push_back(estimate);
  }
}

std::vector<ScatterRatio> Calibration::ratios() const {
  const double tail = 0.01 / 2 / static_cast<double>(estimates_.size());
  std::vector<ScatterRatio> all;
  for (const auto& [name, estimates] : estimates_) {
    std::vector<double> values, reported_variances;
    for (const Estimate& estimate : estimates) {
      values.push_back(estimate.value);
      reported_variances.push_back(estimate.std_error * estimate.std_error);
    }
    const double ratio = std::sqrt(variance_of(values) / mean_of(reported_variances));
    // Round-off errors have no error bar, and stored values no scatter.
    if (!std::isfinite(ratio) || ratio == 0) continue;
    const auto freedom = static_cast<double>(values.size() - 1);
    const auto bound = [&](double chance) {
      return ratio * std::sqrt(freedom / chi_squared_upper_quantile(chance, freedom));
    };
    all.push_back({name, ratio, {bound(tail), bound(1 - tail)}});
  }
  std::ranges::sort(all, {}, &ScatterRatio::ratio);
  return all;
}

Range chance_bounds(int events, int trials) {
  return {1 - binomial_upper_bound(trials - events, trials, 0.05),
          binomial_upper_bound(events, trials, 0.05)};
}

}  // namespace sdpd
