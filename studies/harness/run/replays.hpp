#pragma once

#include <vector>

#include "studies/harness/verdicts/references.hpp"

namespace sdpd {

/// Holds a run to its baselines at their own parameters. Where a pilot run or a later release
/// chooses another step, box or length, a *replay* is added: the study's plan with the recorded
/// runs in place of its own. Only baselines judge a replay.
class Replays {
 public:
  Replays() = default;

  /// Appends the replays of the `due` rows to `plan`, which is the study's for `request`.
  Replays(const Study& study, const Request& request, std::vector<ReferenceRow> due,
          std::vector<Experiment>& plan);

  /// The outcomes of the study's own plan, which come first.
  Outcomes own(Outcomes all) const {
    return all.first(plans_.empty() ? all.size() : plans_[0].first);
  }

  /// Adds to the findings of the study's own plan what the replays measure, and whether the stable
  /// step has shrunk. Returns the due rows that nothing measured.
  std::vector<ReferenceRow> complete(const Study& study, Outcomes all, Findings& findings) const;

 private:
  struct Plan {
    Request request;
    std::size_t first = 0, size = 0;  ///< its place among all the experiments
  };

  std::vector<ReferenceRow> due_;
  std::vector<Plan> plans_;
};

/// The places of the plan's runs that have the row's parameters.
std::vector<std::size_t> runs_behind(const ReferenceRow& row, std::span<const Experiment> plan);

}  // namespace sdpd
