#include "studies/harness/verdicts/checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

constexpr double no_number = std::numeric_limits<double>::quiet_NaN();
constexpr Estimate no_estimate{no_number, no_number};

Check check_of(std::string_view study, const std::string& quantity, const Subject& subject) {
  Check check{.id = fmt::format("{}/{}", study, quantity),
              .study = std::string(study),
              .quantity = quantity,
              .parameters = subject.parameters,
              .label = subject.label,
              .comparison = {no_estimate, no_estimate, no_number}};
  if (!subject.label.empty()) check.id += "/" + joined(parts_of(subject.label, " "), "/");
  return check;
}

ReferenceRow row_of(const Theory& theory, const std::string& unit) {
  return {.claim = theory.claim,
          .relation = theory.relation,
          .value = theory.value,
          .unit = unit,
          .tolerance = theory.tolerance.width,
          .quick_tolerance = theory.tolerance.quick_width,
          .tolerance_reason = theory.tolerance.reason,
          .source = theory.source,
          .known_difference = theory.known_difference};
}

/// A check that lacks only its verdict, which depends on how many there are.
struct Pending {
  Check check;
  std::size_t measurement;
  std::string known_difference;
  std::vector<Cause> causes;
};

Pending pending_of(std::string_view study, const Measurement& measurement, const Subject& subject,
                   ReferenceKind kind) {
  Check check = check_of(study, measurement.quantity, subject);
  check.id += fmt::format("/{}", name_of(kind));
  if (kind == ReferenceKind::theory && measurement.theory) {
    check.against = measurement.theory->against;
    check.question = measurement.theory->question;
  }
  check.kind = kind;
  check.unit = measurement.unit;
  check.name = measurement.shown_name;
  check.shown_unit = measurement.shown_unit;
  check.comparison.measured = measurement.estimate;
  return {check};
}

Pending against_row(Pending pending, const ReferenceRow& row, Tier tier) {
  Check& check = pending.check;
  if (!check.claim.empty()) check.id += "/" + check.claim;
  check.comparison.reference = row.value;
  check.comparison.relation = row.relation;
  check.comparison.tolerance =
      tier == Tier::quick ? row.quick_tolerance.value_or(row.tolerance) : row.tolerance;
  check.tolerance_reason = row.tolerance_reason;
  check.source = row.source;
  if (!row.origin.commit.empty()) check.source += ", commit " + row.origin.commit;
  if (row.unit != check.unit) {
    check.explanation =
        fmt::format("the reference is in '{}' and the value in '{}'", row.unit, check.unit);
  }
  pending.known_difference = row.known_difference;
  pending.causes = row.causes;
  return pending;
}

/// The ids of the checks by theory or baseline on the same value, or on those that it is made from.
std::vector<std::string> gates_of(const Pending& own, std::span<const Pending> all,
                                  std::span<const Measurement> measurements) {
  const Measurement& ours = measurements[own.measurement];
  const auto is_ours = [&](std::size_t outcome) {
    return std::ranges::count(ours.outcomes, outcome) > 0;
  };
  std::vector<std::string> ids;
  for (const Pending& other : all) {
    if (other.check.kind == ReferenceKind::paper || !other.known_difference.empty()) continue;
    const Measurement& theirs = measurements[other.measurement];
    if (other.measurement == own.measurement ||
        (theirs.quantity == ours.made_from && std::ranges::all_of(theirs.outcomes, is_ours))) {
      ids.push_back(other.check.id);
    }
  }
  return ids;
}

Check decided(Pending pending, MissRate miss_rate) {
  Check& check = pending.check;
  if (!check.explanation.empty()) return check;
  const Comparison& comparison = check.comparison;
  check.interval_half_width = half_width(comparison.difference(), miss_rate);
  check.verdict = judge(comparison, miss_rate);
  const bool is_finding =
      check.question == Question::continuum && !pending.known_difference.empty();
  if (check.verdict == Verdict::error && is_finding) check.verdict = Verdict::inconclusive;
  if (check.verdict == Verdict::error) {
    check.explanation = "the value, the reference or one of their errors is not a number";
  } else if (check.verdict != Verdict::pass && !pending.known_difference.empty()) {
    if (check.verdict == Verdict::fail) {
      check.verdict = Verdict::differs;
      check.explanation = pending.known_difference;
      check.causes = pending.causes;
    } else {
      check.role = Role::informative;
      check.explanation = "not resolved at this size, and the reference need not hold";
    }
  }
  return check;
}

/// Gives each failure its diagnosis, and the failure that explains it, if there is one.
void diagnose(Judgement& judgement, std::span<const Measurement> measurements) {
  std::vector<Check>& checks = judgement.checks;
  for (std::size_t k = 0; k < checks.size(); ++k) {
    if (checks[k].verdict != Verdict::fail) continue;
    const Measurement& measurement = measurements[judgement.measurement_of[k]];
    checks[k].diagnosis = measurement.diagnosis;
    for (const std::string& quantity : measurement.follows_from) {
      const auto cause = std::ranges::find_if(checks, [&](const Check& other) {
        return other.quantity == quantity && other.verdict == Verdict::fail;
      });
      if (cause == checks.end()) continue;
      const std::string root = cause->follows.empty() ? cause->id : cause->follows;
      if (root == checks[k].id) continue;
      for (Check& other : checks) {
        if (&other == &checks[k] || other.follows == checks[k].id) other.follows = root;
      }
      break;
    }
  }
}

std::string unjudged_text(const Study& study, const Measurement& one, const Subject& subject) {
  return fmt::format("{}: {}{}{} is {}{}{}, which no reference judges", study.name, one.quantity,
                     subject.label.empty() ? "" : " at ", subject.label, plus_minus(one.estimate),
                     one.unit.empty() ? "" : " ", one.unit);
}

std::string missing_text(const Study& study, ReferenceKind kind) {
  return fmt::format("the reference is missing from {}",
                     reference_file_name(kind, study.name).string());
}

}  // namespace

MissRate miss_rate_per_study(int studies) {
  constexpr double false_alarms_per_run = 0.01;
  return {false_alarms_per_run / studies};
}

std::vector<int> replicas_by_round(const Experiment& experiment, Tier tier) {
  const int planned = experiment.replicas;
  std::vector<int> counts;
  for (int count = std::max(1, experiment.opening_replicas.value_or(planned)); count < planned;
       count += (count + 1) / 2) {
    counts.push_back(count);
  }
  counts.insert(counts.end(), {planned, 2 * planned});
  if (tier != Tier::paper) counts.push_back(4 * planned);
  return counts;
}

std::size_t most_rounds(std::span<const Experiment> plan, Tier tier) {
  std::size_t most = 1;
  for (const Experiment& one : plan) most = std::max(most, replicas_by_round(one, tier).size());
  return most;
}

Judgement judge_measurements(const Study& study, Tier tier, const References& references,
                             std::span<const Measurement> measurements,
                             std::span<const Experiment> plan, MissRate of_study) {
  const std::vector<Subject> subjects = subjects_of(study, measurements, plan);
  Judgement judgement;
  std::vector<Pending> all;

  for (std::size_t i = 0; i < measurements.size(); ++i) {
    const Measurement& measurement = measurements[i];
    const std::size_t checks_before = all.size();
    const auto add = [&](ReferenceKind kind, const Match& match) {
      Pending pending = pending_of(study.name, measurement, subjects[i], kind);
      pending.measurement = i;
      name_check(pending.check, references.quantity_names());
      for (const ReferenceRow& row : match.rows) {
        references.attach_claim(pending.check, row.claim);
        all.push_back(against_row(pending, row, tier));
      }
      if (!match.rows.empty()) return;
      if (match.absence.status == Status::broken) {
        pending.check.explanation = missing_text(study, kind) + match.absence.reason;
        all.push_back(pending);
        return;
      }
      add_skipped(
          judgement.skipped,
          fmt::format("{} references did not apply, as {}", name_of(kind), match.absence.reason),
          measurement.quantity, match.absence.status);
    };
    if (measurement.theory) {
      add(ReferenceKind::theory, {{row_of(*measurement.theory, measurement.unit)}});
    }
    if (measurement.paper == PaperReference::stored) {
      add(ReferenceKind::paper, references.paper(measurement.quantity, subjects[i]));
    }
    if (measurement.baseline) {
      add(ReferenceKind::baseline, references.baseline(measurement, subjects[i]));
    }
    // A plugin's author has no other way to see such a value.
    if (all.size() == checks_before && study.origin == StudyOrigin::plugin) {
      judgement.notes.push_back(unjudged_text(study, measurement, subjects[i]));
    }
  }

  // A check without an error bar raises no false alarm.
  const auto sampled = static_cast<std::size_t>(std::ranges::count_if(
      all, [](const Pending& one) { return one.check.comparison.difference().std_error != 0; }));
  // The study's share is shared again, among those checks and its rounds.
  const MissRate miss_rate{of_study.value / static_cast<double>(std::max<std::size_t>(sampled, 1) *
                                                                most_rounds(plan, tier))};
  std::map<std::string, int> uses;
  for (Pending& pending : all) {
    if (const int use = ++uses[pending.check.id]; use > 1) {
      pending.check.id += fmt::format("/{}", use);
    }
  }
  for (Pending& pending : all) {
    if (!pending.known_difference.empty()) {
      pending.check.gated_by = gates_of(pending, all, measurements);
    }
    judgement.measurement_of.push_back(pending.measurement);
    judgement.checks.push_back(decided(pending, miss_rate));
  }
  diagnose(judgement, measurements);

  return judgement;
}

std::vector<Check> judge_by_theory(std::span<const Measurement> measurements, MissRate of_all) {
  std::vector<Check> checks;
  for (const Measurement& one : measurements) {
    const Pending pending = against_row(pending_of("", one, {}, ReferenceKind::theory),
                                        row_of(one.theory.value(), one.unit), Tier::ci);
    checks.push_back(decided(pending, {of_all.value / static_cast<double>(measurements.size())}));
    checks.back().id = one.quantity;
  }
  return checks;
}

Check error_check(const Study& study, const std::string& quantity, const Subject& subject,
                  std::string explanation) {
  Check check = check_of(study.name, quantity, subject);
  mark_as_error(check, std::move(explanation));
  return check;
}

void mark_as_error(Check& check, std::string explanation) {
  check.comparison.measured = no_estimate;
  check.interval_half_width = no_number;
  check.verdict = Verdict::error;
  check.role = Role::gating;
  check.causes.clear();
  check.diagnosis.clear();
  check.follows.clear();
  check.explanation = std::move(explanation);
}

}  // namespace sdpd
