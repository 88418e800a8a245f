#pragma once

#include <array>

#include "studies/harness/io/words.hpp"
#include "studies/harness/run/baselines.hpp"
#include "studies/harness/run/suite.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd::judging {

// Studies with no physics: a value of 10 at K = 10 and at K = 20, whose error falls as 1/replicas.

inline const Protocol idle{"idle", [](const Case&, Run&, Samples&) {}};
inline constexpr std::array<std::string_view, 1> scans_size{"K"};

inline std::vector<Experiment> two_sizes(const Request& request) {
  Case parameters = request.apply({.cells = {5, 5, 5}}, scans_size);
  std::vector<Experiment> plan;
  for (const double size : request.numbers("K", {10, 20})) {
    parameters.K = size;
    plan.push_back({&idle, parameters, request.tier == Tier::quick ? 1 : 2,
                    size == 10 ? Baselines::rest_on_it : Baselines::none});
  }
  return plan;
}

inline Measurement ten_from(Outcomes outcomes, std::size_t i) {
  return {"x", {i}, "m", {10, 0.1 / static_cast<double>(outcomes[i].replicas.size())}};
}

inline const Study from_paper{"s", "", scans_size, two_sizes,
                              [](const Request&, Outcomes outcomes) {
                                Findings findings{{ten_from(outcomes, 0)}};
                                findings.measurements[0].paper = PaperReference::stored;
                                return findings;
                              }};

inline const Study from_baseline{"s", "", scans_size, two_sizes,
                                 [](const Request&, Outcomes outcomes) {
                                   Findings findings{{ten_from(outcomes, 0)}};
                                   findings.measurements[0].baseline = Tolerance{1, "why"};
                                   return findings;
                                 }};

inline const Study from_theory{
    "t",
    "",
    scans_size,
    two_sizes,
    [](const Request&, Outcomes outcomes) {
      Findings findings{{ten_from(outcomes, 0), ten_from(outcomes, 1)}};
      for (Measurement& one : findings.measurements) {
        one.theory = Theory{{10}, {1, "why"}};
      }
      return findings;
    },
    [](const Request&, Outcomes, Findings& findings) { findings.figures = {{"figure"}}; }};

class Judging : public InScratchFolder {
 protected:
  /// With published values, the folder adds to the shipped references and is no gate.
  void SetUp() override {
    InScratchFolder::SetUp();
    std::filesystem::create_directories(folder / "paper");
  }

  void paper_rows(const std::string& rows) {
    file_with("paper/s.csv",
              "# format_version: 1\nquantity,parameters,claim,relation,value,unit,error,tolerance,"
              "quick_tolerance,tolerance_reason,source,known_difference\n" +
                  rows + "\n");
  }

  JobPool pool() {
    const Worker instant = [this](const Job& job, const JobState&, Seconds, const Watcher&) {
      sizes_run.push_back(job.parameters.K);
      if (job.parameters.K == breaks_at)
        return JobState{.stage = Stage::broken, .breakdown = "bang"};
      return JobState{.stage = Stage::finished};
    };
    return JobPool({.threads = 0, .remote_workers = {instant}, .commentary = Commentary::none});
  }

  std::string verdicts(const std::vector<const Study*>& studies) {
    options.studies = studies;
    sizes_run.clear();
    JobPool jobs = pool();
    results = Suite(options).run(jobs);
    std::vector<std::string> names;
    for (const Check& check : results.checks) names.emplace_back(name_of(check.verdict));
    return joined(names, " ");
  }

  std::vector<ReferenceRow> updated(const std::vector<ReferenceRow>& stored) {
    JobPool jobs = pool();
    BaselineRun run(from_baseline, options, jobs);
    auto rows = run.merged(stored, run.measure(jobs));
    file_with("baselines/s.csv", baseline_text(rows));
    return rows;
  }

  RunOptions options{.references = folder};
  Results results;
  std::vector<double> sizes_run;
  double breaks_at = 0;
};

}  // namespace sdpd::judging
