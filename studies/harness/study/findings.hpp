#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/figure.hpp"
#include "studies/harness/study/status.hpp"

namespace sdpd {

/// The side on which a deviation counts: a claim such as "under 0.5%" bounds only one.
enum class Relation { within, at_most, at_least };

/// The smallest deviation that matters physically, in the measurement's unit.
struct Tolerance {
  double width;
  std::string reason;
  std::optional<double> quick_width;  ///< where the quick tier cannot resolve `width`
};

/// What a check by theory asks: whether the code solves its model's equations, or how far that
/// model is from the continuum.
enum class Question { model, continuum };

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
  Question question = Question::model;
};

/// A value of the continuum. Where its bound is unknown, the distance is only reported.
inline Theory continuum(Theory theory, Bound bound) {
  theory.question = Question::continuum;
  if (bound == Bound::established) return theory;
  theory.claim.clear();
  theory.known_difference =
      "the particles' own distance from the continuum, which is only reported";
  return theory;
}

/// The `known_difference` of a check on a possible cause.
inline constexpr const char* tests_a_cause = "this tests a cause, which need not hold";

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
  /// What is most likely wrong if its check fails, in the words of the code's owner.
  std::string diagnosis;
  /// Quantities whose failure would explain this one's, which is then listed under theirs.
  std::vector<std::string> follows_from;
  /// The edition of the references that first had its baseline. Older gates need not have it.
  int baseline_edition = 1;
  /// How the report shows the quantity and its unit, unless quantities.csv has a row for it.
  std::string shown_name, shown_unit;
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
  Status omission = Status::does_not_apply;
  ParameterTexts remedy;  ///< not stored: the note gives it as a command
};

/// Under the entry that has this reason, or a new one.
inline void add_skipped(std::vector<Skipped>& all, const Standing& why, std::string quantity) {
  auto same = std::ranges::find(all, why.reason, &Skipped::reason);
  if (same == all.end()) {
    same = all.insert(same, {.reason = why.reason, .omission = why.status, .remedy = why.remedy});
  }
  same->quantities.push_back(std::move(quantity));
}

inline void add_skipped(std::vector<Skipped>& all, const std::string& reason, std::string quantity,
                        Status status = Status::does_not_apply) {
  add_skipped(all, Standing{status, reason}, std::move(quantity));
}

/// A part of the dynamics, such as "the forces". Unless one of its quantities is judged, the study
/// cannot pass.
struct Essential {
  std::string name;
  std::vector<std::string> quantities;
};

/// The id of a table that says what a pass is worth: a row has a subject and a few words on it. A
/// run that passes shows those beside its verdict.
inline constexpr const char* worth_table = "worth";

struct Findings {
  std::vector<Measurement> measurements;
  std::vector<Figure> figures;
  std::vector<ReportTable> tables;
  std::vector<std::string> notes;
  std::optional<StepCost> step_cost;
  std::vector<Skipped> skipped;
  std::vector<Essential> essentials;
};

}  // namespace sdpd
