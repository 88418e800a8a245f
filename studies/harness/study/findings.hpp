#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>
#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/figure.hpp"

namespace sdpd {

/// The side on which a deviation counts: a claim such as "under 0.5%" bounds only one.
enum class Relation { within, at_most, at_least };

/// The smallest deviation that matters physically, in the measurement's unit.
struct Tolerance {
  double width;
  std::string reason;
  std::optional<double> quick_width;  ///< where the quick tier cannot resolve `width`
};

/// A reference computed from the parameters.
struct Theory {
  Estimate value;
  Tolerance tolerance;
  std::string source;
  std::string claim;  ///< such as "G2", or "G1.a" for a part of one
  Relation relation = Relation::within;
  /// Why a correct run may miss it. The check then does not gate.
  std::string known_difference;
  std::string against;  ///< what the value is, if not theory, such as "molecular dynamics"
};

enum class PaperReference { none, stored };

/// Which baselines of the shorter tiers gate the paper tier: those that differ only in the length
/// of the run, or also in its step and box.
enum class BaselineReach { same_step_and_box, same_fluid };

/// One estimated quantity. It becomes a check for each reference that it has.
struct Measurement {
  std::string quantity;
  /// The outcomes that it was made from. They give its parameters, and get more replicas when it is
  /// inconclusive.
  std::vector<std::size_t> outcomes;
  std::string unit;
  Estimate estimate;
  std::optional<Theory> theory;
  PaperReference paper = PaperReference::none;
  /// Asks for a baseline; `sdpd baseline update` stores this tolerance with it.
  std::optional<Tolerance> baseline;
  BaselineReach baseline_reach = BaselineReach::same_step_and_box;
  /// The quantity that it follows from, whose theory or baseline gates it too.
  std::string made_from;
};

/// A measurement that only the paper's printed values judge.
inline Measurement for_the_paper(std::string quantity, std::vector<std::size_t> outcomes,
                                 const Estimate& estimate, std::string unit = "") {
  return {std::move(quantity),   std::move(outcomes), std::move(unit), estimate, {},
          PaperReference::stored};
}

inline Measurement made_from(std::string quantity, Measurement derived) {
  derived.made_from = std::move(quantity);
  return derived;
}

/// The processor time of a step, timed by turns with the default scheme's.
struct StepCost {
  Estimate over_default;
  double default_seconds = 0;
};

/// What was not judged, and why.
struct Skipped {
  std::string reason;
  std::vector<std::string> quantities;  ///< one for each check; none for a whole study
  std::string study;                    ///< the harness fills this in
};

/// Under the entry that has this reason, or a new one.
inline void add_skipped(std::vector<Skipped>& all, const std::string& reason,
                        std::string quantity) {
  auto same = std::ranges::find(all, reason, &Skipped::reason);
  if (same == all.end()) same = all.insert(same, {reason});
  same->quantities.push_back(std::move(quantity));
}

struct Findings {
  std::vector<Measurement> measurements;
  std::vector<Figure> figures;
  std::vector<ReportTable> tables;
  std::vector<std::string> notes;
  std::optional<StepCost> step_cost;
  std::vector<Skipped> skipped;
};

}  // namespace sdpd
