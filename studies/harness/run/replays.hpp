#pragma once

#include <functional>
#include <vector>

#include "studies/harness/verdicts/references.hpp"

namespace sdpd {

/// Holds a run to its stored baselines at their own parameters. Where a pilot run or a later
/// release chooses another step, box or length, a *replay* is added: the study's plan again, with
/// the parameters of the stored rows put in. Only baselines judge a replay.
class Replays {
 public:
  using Planner = std::function<std::vector<Experiment>(const Request&)>;

  Replays() = default;
  /// Appends the replays to `plan`, which is what `planner` gave for `request`.
  Replays(References& references, const Request& request, const Planner& planner,
          std::vector<Experiment>& plan);

  /// The outcomes of the study's own plan, which come first.
  Outcomes own(Outcomes all) const {
    return all.first(plans_.empty() ? all.size() : plans_[0].first);
  }

  /// Adds to the findings of the study's own plan what the replays measure, whether the stable step
  /// has shrunk, and which baselines nothing measured.
  void complete(const Study& study, const Request& request, Outcomes all, Findings& findings) const;

 private:
  struct Plan {
    Request request;
    std::size_t first = 0, size = 0;  ///< its place among all the experiments
  };

  std::vector<ReferenceRow> due_;
  std::vector<Plan> plans_;
};

}  // namespace sdpd
