#include "studies/harness/study/experiment.hpp"

#include <stdexcept>

namespace sdpd {

std::vector<std::vector<double>> Outcome::series(std::string_view name) const {
  std::vector<std::vector<double>> lists;
  lists.reserve(replicas.size());
  for (const Samples& samples : replicas) {
    const auto found = samples.find(name);
    if (found == samples.end()) {
      throw std::out_of_range("the run gave no samples of " + std::string(name));
    }
    lists.push_back(found->second);
  }
  return lists;
}

Estimate Outcome::mean(std::string_view name, std::size_t place) const {
  std::vector<double> values;
  for (const std::vector<double>& kept : series(name)) values.push_back(kept.at(place));
  return mean_of_independent(values);
}

}  // namespace sdpd
