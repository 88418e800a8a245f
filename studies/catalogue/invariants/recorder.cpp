#include "studies/catalogue/invariants/recorder.hpp"

#include <algorithm>

#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {

Estimate pooled(const Outcome& outcome, std::string_view name) {
  std::vector<double> all;
  for (const auto& series : outcome.series(name))
    std::ranges::copy(series, std::back_inserter(all));
  return mean_of_independent(all);
}

Estimate worst(const Outcome& outcome, std::string_view name) {
  double largest = outcome.replicas.empty() ? std::nan("") : 0;
  for (const std::vector<double>& errors : outcome.series(name)) {
    for (const double error : errors) largest = worse(largest, error);
  }
  return {largest};
}

}  // namespace sdpd::invariants
