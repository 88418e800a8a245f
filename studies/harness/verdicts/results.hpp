#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/study/case.hpp"
#include "studies/harness/verdicts/verdict.hpp"

namespace sdpd {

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
};

/// What a study's jobs took in one command. A job that studies share counts for each.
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

/// One thing that the paper says.
struct Claim {
  std::string id;
  std::string statement;
  std::string place;  ///< in the paper
};

/// Everything a report is made from.
struct Results {
  Provenance provenance;
  std::vector<Claim> claims;
  std::vector<Check> checks;
  std::vector<Figure> figures;
  std::vector<ReportTable> tables;
  std::vector<std::string> notes;  ///< such as the references that did not apply
};

inline ExitStatus exit_status(const Results& results) {
  std::vector<Verdict> verdicts;
  verdicts.reserve(results.checks.size());
  for (const Check& check : results.checks) verdicts.push_back(check.verdict);
  return exit_status(verdicts);
}

}  // namespace sdpd
