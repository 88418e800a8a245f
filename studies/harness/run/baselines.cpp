#include "studies/harness/run/baselines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <stdexcept>

#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/request.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {
namespace {

/// The outcome of an experiment that no baseline rests on has no replicas.
struct BaselineRuns {
  BaselineRuns(const Study& study, const RunOptions& options, JobPool& pilots)
      : run(study, options), dynamics(run.dynamics()) {
    pilots.run(run.pilot_jobs(), "pilot runs");
    run.plan(pilots);
    plan = run.experiments();
    for (Experiment& experiment : plan) {
      experiment.replicas *= experiment.baselines == Baselines::none ? 0 : baseline_replica_factor;
    }
    dynamics.family = NoiseFamily::baseline;
  }

  StudyRun run;
  std::vector<Experiment> plan;
  Dynamics dynamics;
};

/// The first line that a shell command prints.
std::string answer_of(const std::vector<std::string>& words) {
  // NOLINTNEXTLINE(cert-env33-c): the words are quoted.
  FILE* const pipe = ::popen((shell_words(words) + " 2>/dev/null").c_str(), "r");
  if (pipe == nullptr) return "";
  std::array<char, 100> line{};
  const bool has_answered = std::fgets(line.data(), line.size(), pipe) != nullptr;
  ::pclose(pipe);
  return has_answered ? parts_of(line.data(), "\n").front() : "";
}

/// A user's own folder records the commit of the repository that holds it. Changes to the baselines
/// themselves do not make that dirty.
std::string commit_behind(const std::filesystem::path& folder) {
  if (is_whole_copy(folder)) return std::string(build_info().commit);
  // The first baselines make their folder.
  std::filesystem::path place = std::filesystem::absolute(folder);
  while (!std::filesystem::exists(place)) place = place.parent_path();
  const std::string head = answer_of({"git", "-C", place, "rev-parse", "--short=12", "HEAD"});
  if (head.empty()) return "unknown";
  const std::string changed = answer_of(
      {"git", "-C", place, "status", "--porcelain", "--untracked-files=no", ":/", ":!baselines"});
  return changed.empty() ? head : head + "-dirty";
}

/// The shipped tolerances were sized for the paper's scheme. With a user's scheme a value may be
/// far noisier, and a baseline that cannot resolve its tolerance would leave every run
/// inconclusive.
Tolerance resolvable(Tolerance tolerance, const Estimate& baseline, Tier tier) {
  const double least = 10 * baseline.std_error;
  const double quick = tolerance.quick_width.value_or(tolerance.width);
  if ((tier == Tier::quick ? quick : tolerance.width) < least) tolerance.reason = set_by_noise;
  tolerance.width = std::max(tolerance.width, least);
  if (tolerance.quick_width) tolerance.quick_width = std::max(quick, least);
  return tolerance;
}

std::vector<Measurement> baseline_measurements(const BaselineRuns& runs, JobPool& pool) {
  const auto& [run, plan, dynamics] = runs;
  const Study& study = run.study();
  if (plan.empty()) return {};
  pool.run(jobs_of(plan, dynamics),
           fmt::format("{}, {} tier", study.name, name_of(run.request().tier)));
  std::vector<Outcome> outcomes;
  for (const Experiment& experiment : plan) {
    Gathered gathered = gather(experiment, dynamics, pool);
    if (!gathered.breakdown.empty()) {
      throw std::runtime_error(fmt::format("{}: {}", study.name, gathered.breakdown));
    }
    outcomes.push_back(std::move(gathered.outcome));
  }
  std::vector<Measurement> measurements = findings_of(study, run.request(), outcomes).measurements;
  std::erase_if(measurements, [](const Measurement& one) { return !one.baseline; });
  return measurements;
}

template <class Rows>
auto* counterpart(Rows& rows, const ReferenceRow& row) {
  const auto found = std::ranges::find_if(rows, [&](const ReferenceRow& other) {
    return other.quantity == row.quantity && other.parameters == row.parameters &&
           other.origin.scheme == row.origin.scheme;
  });
  return found == rows.end() ? nullptr : &*found;
}

std::string row_value_text(const ReferenceRow& row) {
  return fmt::format("{:.7g} ± {:.2g}{}{} (tolerance {:.3g})", row.value.value, row.value.std_error,
                     row.unit.empty() ? "" : " ", row.unit, row.tolerance);
}

}  // namespace

std::vector<Job> baseline_jobs(const Study& study, const RunOptions& options, JobPool& pilots) {
  const BaselineRuns runs(study, options, pilots);
  return jobs_of(runs.plan, runs.dynamics);
}

std::vector<ReferenceRow> measure_baselines(const Study& study, const RunOptions& options,
                                            JobPool& pool) {
  const BaselineRuns runs(study, options, pool);
  const auto& [run, plan, dynamics] = runs;
  const auto measurements = baseline_measurements(runs, pool);
  const std::filesystem::path folder = options.references_folder(study);
  const std::string commit = commit_behind(folder);
  const std::vector<Subject> subjects = subjects_of(study, measurements, plan);

  std::vector<ReferenceRow> rows;
  for (std::size_t i = 0; i < measurements.size(); ++i) {
    const Measurement& measurement = measurements[i];
    Tolerance tolerance = measurement.baseline.value();
    if (!is_whole_copy(folder))
      tolerance = resolvable(tolerance, measurement.estimate, options.tier);
    ReferenceRow row{.quantity = lower_cased(measurement.quantity),
                     .parameters = subjects[i].parameters,
                     .value = measurement.estimate,
                     .unit = measurement.unit,
                     .tolerance = tolerance.width,
                     .quick_tolerance = tolerance.quick_width,
                     .tolerance_reason = tolerance.reason,
                     .source = fmt::format("sdpd {}", build_info().version),
                     .origin = {.scheme = dynamics.integrator->name(),
                                .tiers = {run_name(options.tier, options.settings)},
                                .seed = std::to_string(dynamics.seed),
                                .commit = commit},
                     .edition = current_edition};
    for (const std::size_t outcome : measurement.outcomes) {
      row.origin.replicas += plan[outcome].replicas;
    }
    const bool finite = std::isfinite(row.value.value + row.value.std_error + row.tolerance);
    if (!finite || counterpart(rows, row) != nullptr) {
      throw std::runtime_error(fmt::format("{}: {} {} is {}, so it cannot be a baseline",
                                           study.name, row.quantity, subjects[i].label,
                                           finite ? "measured twice" : "not finite"));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::vector<ReferenceRow> merged_baselines(std::vector<ReferenceRow> stored,
                                           const std::vector<ReferenceRow>& fresh,
                                           const RunOptions& options) {
  std::vector<ReferenceRow> merged;
  for (ReferenceRow& row : stored) {
    const bool released =
        row.origin.scheme == options.dynamics.integrator->name() &&
        std::erase(row.origin.tiers, run_name(options.tier, options.settings)) != 0;
    const bool obsolete =
        released && row.origin.tiers.empty() && counterpart(fresh, row) == nullptr;
    if (!obsolete) merged.push_back(std::move(row));
  }
  for (ReferenceRow row : fresh) {
    ReferenceRow* const old = counterpart(merged, row);
    if (old == nullptr) {
      merged.push_back(std::move(row));
      continue;
    }
    std::vector<std::string> tiers = old->origin.tiers;
    const bool old_is_better = !tiers.empty() && old->origin.replicas > row.origin.replicas;
    tiers.insert(tiers.end(), row.origin.tiers.begin(), row.origin.tiers.end());
    std::ranges::sort(tiers);
    row.origin.tiers = old->origin.tiers = tiers;
    row.edition = old->edition;
    // A row that comes out the same keeps the commit that first gave it.
    ReferenceRow restamped = row;
    restamped.origin.commit = old->origin.commit;
    if (!old_is_better && baseline_text({restamped}) != baseline_text({*old}))
      *old = std::move(row);
  }
  return merged;
}

std::vector<std::string> baseline_changes(const std::vector<ReferenceRow>& before,
                                          const std::vector<ReferenceRow>& after) {
  std::vector<std::string> lines;
  const auto add = [&](std::string_view what, const ReferenceRow& row, const std::string& text) {
    lines.push_back(fmt::format("{:<8}{}: {}\n        {} scheme={}", what, row.quantity, text,
                                settings_text(row.parameters), row.origin.scheme));
  };
  for (const ReferenceRow& row : after) {
    const ReferenceRow* const old = counterpart(before, row);
    if (old == nullptr) {
      add("new", row, row_value_text(row));
    } else if (baseline_text({*old}) != baseline_text({row})) {
      const Estimate shift = row.value - old->value;
      std::string text = row_value_text(*old) + " → " + row_value_text(row);
      if (shift.std_error > 0)
        text += fmt::format(", {:+.1f} sigma", shift.value / shift.std_error);
      add("changed", row, text);
    }
  }
  for (const ReferenceRow& row : before) {
    if (counterpart(after, row) == nullptr) add("gone", row, row_value_text(row));
  }
  return lines;
}

}  // namespace sdpd
