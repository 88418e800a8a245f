#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/figure.hpp"
#include "studies/harness/statistics/verdict.hpp"

namespace sdpd {

enum class ReferenceKind { theory, paper, baseline };

/// Keys with their values as `--set` takes them; a scanned key has a comma-separated list.
using ParameterTexts = std::map<std::string, std::string>;

/// One measurement judged against one reference.
struct Check {
  std::string id;  ///< unique in a run, and the same from run to run
  std::string study;
  std::string quantity;
  ParameterTexts parameters;
  std::string label;  ///< the parameters that tell it from its siblings, such as "K=10 dt=0.3"
  ReferenceKind kind = ReferenceKind::theory;
  std::string claim;  ///< a ledger id, or empty
  std::string unit;
  Comparison comparison;
  double interval_half_width = 0;  ///< of the difference, at the corrected confidence
  std::string tolerance_reason;
  std::string source;
  Verdict verdict = Verdict::error;
  std::string explanation;  ///< why it differs, or what went wrong
  std::string rerun_command;
};

/// The processor time of a step, timed by turns with the default scheme's.
struct StepCost {
  Estimate over_default;
  double default_seconds = 0;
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
};

/// Everything a report is made from.
struct Results {
  Provenance provenance;
  std::vector<Check> checks;
  std::vector<Figure> figures;
  std::vector<ReportTable> tables;
  std::vector<std::string> notes;  ///< such as the references that did not apply
};

}  // namespace sdpd
