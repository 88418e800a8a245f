#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/study/request.hpp"
#include "studies/harness/verdicts/verdict.hpp"

namespace sdpd {

/// What may explain a difference from the paper.
struct Cause {
  std::string reason;
  /// Words of the ids of the checks that test it, such as "density/K=10"; none for a guess.
  std::vector<std::string> tested_by;
};

/// An inconclusive check is informative if its reference need not hold.
enum class Role { gating, informative };
/// A logarithm is judged as it is, and shown as the number itself.
enum class ShownAs { itself, exponential };

/// Whether the run has the states and the size to test all that a claim says.
enum class Scope { complete, partial };

constexpr auto names_of(Scope) { return std::array{"complete", "partial"}; }
constexpr auto names_of(Question) { return std::array{"model", "continuum"}; }
constexpr auto names_of(Status) { return std::array{"does_not_apply", "not_judged", "essential"}; }
constexpr auto names_of(Role) { return std::array{"gating", "informative"}; }
constexpr auto names_of(ShownAs) { return std::array{"itself", "exp"}; }

/// One measurement judged against one reference.
struct Check {
  std::string id;  ///< unique in a run, and the same from run to run
  std::string study;
  std::string quantity;
  ParameterTexts parameters;
  std::string label;  ///< the parameters that tell it from its siblings, such as "K=10 dt=0.3"
  ReferenceKind kind = ReferenceKind::theory;
  std::string claim;  ///< the id of a claim, or empty
  std::string unit;
  Comparison comparison;
  double interval_half_width = 0;  ///< of the difference, at the corrected confidence
  std::string tolerance_reason;
  std::string source;
  Verdict verdict = Verdict::error;
  std::string explanation;  ///< why it differs, or what went wrong
  std::string rerun_command;
  std::string name;  ///< the quantity in words, where its own will not do
  ShownAs shown_as = ShownAs::itself;
  std::string part;     ///< of the claim, such as "a"; empty if it bears on the whole
  std::string against;  ///< what the reference is, where `kind` would mislead
  Scope scope = Scope::complete;
  Role role = Role::gating;
  std::vector<Cause> causes;
  /// Where the reference need not hold: the ids of the checks that gate our own value.
  std::vector<std::string> gated_by;
  Question question = Question::model;
  std::string diagnosis;         ///< of a failure: what is most likely wrong
  std::string follows;           ///< of a failure: the id of another that explains it
  std::string shown_unit;        ///< where `unit`, which references must match, is only a keyword
  std::optional<int> particles;  ///< in the box, if the value is proportional to their number
};

/// Whether the check gives the run a non-zero exit status.
inline bool gates(const Check& check) {
  return check.verdict != Verdict::pass && check.verdict != Verdict::differs &&
         check.role == Role::gating;
}

/// What a study's jobs took, whenever they ran. A job that studies share counts for each.
struct StudyTime {
  std::string study;
  double job_seconds = 0;
};

struct Provenance {
  std::string command;
  std::string tier;
  std::string scheme;
  std::uint64_t seed = 0;
  std::string version;
  std::string commit;
  std::string compiler;
  std::string processor;
  std::string instruction_set;
  std::string host;
  std::string started_utc;
  double wall_seconds = 0;
  int threads = 0;
  std::optional<int> reused_jobs;     ///< finished before this command, and not in its wall time
  std::optional<StepCost> step_cost;  ///< where the drift was measured, for `sdpd compare`
  std::optional<std::vector<StudyTime>> study_times;
};

/// One of the runs that a report was joined from.
struct JoinedRun {
  std::vector<std::string> studies;
  Provenance provenance;
};

/// One thing that the paper says.
struct Claim {
  std::string id;
  std::string statement;
  std::string place;              ///< in the paper
  std::vector<Claim> parts;       ///< each has a verdict of its own, and an id such as "G1.a"
  std::string amended;            ///< how its test was changed after the published run
  std::string caveat;             ///< the chosen window or wide tolerance that a pass would rest on
  Tier least_tier = Tier::quick;  ///< that tests all of it; not stored, as its checks have a scope
};

/// Everything a report is made from.
struct Results {
  Provenance provenance;
  std::vector<Claim> claims;
  std::vector<Check> checks;
  std::vector<Figure> figures;
  std::vector<ReportTable> tables;
  std::vector<std::string> notes;
  std::vector<Skipped> skipped;  ///< each also has a note
  std::vector<JoinedRun> runs;   ///< none for the results of one command
};

inline ExitStatus exit_status(const Results& results) {
  std::vector<Verdict> verdicts;
  for (const Check& check : results.checks) {
    if (gates(check)) verdicts.push_back(check.verdict);
  }
  if (results.checks.empty() ||
      std::ranges::count(results.skipped, Status::no_evidence, &Skipped::omission) > 0) {
    verdicts.push_back(Verdict::inconclusive);
  }
  return exit_status(verdicts);
}

}  // namespace sdpd
