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

std::vector<Estimate> Outcome::means(std::string_view name) const {
  const std::vector<std::vector<double>> lists = series(name);
  std::vector<Estimate> all;
  while (!lists.empty() && all.size() < lists.front().size()) {
    std::vector<double> values;
    values.reserve(lists.size());
    for (const std::vector<double>& list : lists) values.push_back(list.at(all.size()));
    all.push_back(mean_of_independent(values));
  }
  return all;
}

std::vector<std::size_t> places_of(Outcomes outcomes, std::string_view key) {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < outcomes.size(); ++place) {
    if (outcomes[place].experiment.key == key) places.push_back(place);
  }
  return places;
}

Outcomes main_runs(Outcomes outcomes) { return outcomes.first(places_of(outcomes, "").size()); }

}  // namespace sdpd
