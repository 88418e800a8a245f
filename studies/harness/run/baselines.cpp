#include "studies/harness/run/baselines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <set>
#include <stdexcept>

#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/request.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {
namespace {

/// The first line that git prints in a folder; empty if it fails.
std::string git_says(const std::filesystem::path& folder, std::vector<std::string> words) {
  words.insert(words.begin(), {"git", "-C", folder.string()});
  return parts_of(output_of(words).value_or(""), "\n").front();
}

/// A user's own folder records the commit of the repository that holds it. Changes to the gate
/// itself do not make that dirty.
std::string commit_behind(const std::filesystem::path& folder) {
  if (kind_of_folder(folder) == FolderKind::whole_copy) return std::string(build_info().commit);
  // The first baselines make their folder.
  std::filesystem::path place = std::filesystem::absolute(folder);
  while (!std::filesystem::exists(place)) place = place.parent_path();
  const std::string head = git_says(place, {"rev-parse", "--short=12", "HEAD"});
  if (head.empty()) return "unknown";
  const std::string changed = git_says(place, {"status", "--porcelain", "--untracked-files=no",
                                               ":/", ":!baselines", std::string(":!") + gate_file});
  return changed.empty() ? head : head + "-dirty";
}

/// A tolerance under ten standard errors would leave a run inconclusive too often.
double least_tolerance(const Estimate& baseline) { return 10 * baseline.std_error; }

bool is_too_noisy(const Measurement& measurement, Tier tier) {
  const Tolerance& own = measurement.baseline.value();
  return (tier == Tier::quick ? own.quick_width.value_or(own.width) : own.width) <
         least_tolerance(measurement.estimate);
}

Tolerance resolvable(const Measurement& measurement, Tier tier) {
  Tolerance tolerance = measurement.baseline.value();
  const double least = least_tolerance(measurement.estimate);
  if (is_too_noisy(measurement, tier)) tolerance.reason = set_by_noise;
  tolerance.width = std::max(tolerance.width, least);
  if (tolerance.quick_width) tolerance.quick_width = std::max(*tolerance.quick_width, least);
  return tolerance;
}

std::vector<RecordedRun> recorded_runs(const Measurement& measurement, const Subject& subject,
                                       std::span<const Experiment> plan) {
  std::vector<RecordedRun> runs;
  for (const std::size_t place : measurement.outcomes) {
    ParameterTexts own = texts_of(plan[place].parameters);
    std::erase_if(own,
                  [&](const auto& one) { return subject.parameters.at(one.first) == one.second; });
    runs.push_back({plan[place].key, own});
  }
  return runs;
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

BaselineRun::BaselineRun(const Study& study, const RunOptions& options, JobPool& pilots)
    : run_(study, options),
      typed_name_(run_name(options.tier, options.settings)),
      folder_(options.references_folder(study)),
      dynamics_(run_.dynamics()) {
  dynamics_.family = NoiseFamily::baseline;
  pilots.run(run_.pilot_jobs(), "pilot runs");
  run_.plan(pilots);
  for (const Experiment& experiment : run_.experiments()) {
    const auto& [status, reason, remedy] = experiment.prospect;
    if (status == Status::judged) continue;
    throw InputError(fmt::format("{}: nothing is stored of a run that shows nothing: {}; set {}",
                                 study.name, reason, settings_text(remedy)));
  }
  plan_ = run_.experiments();
  if (plan_.empty()) return;
  std::vector<Outcome> unrun;
  for (Experiment& experiment : plan_) {
    experiment.replicas *= experiment.baselines == Baselines::none ? 0 : baseline_replica_factor;
    unrun.push_back(
        {.experiment = experiment, .standing = standing_for(experiment, *dynamics_.integrator)});
  }
  // A plugin's study may ask for a baseline only once it has samples.
  if (study.origin == StudyOrigin::plugin) return;
  const auto asks = [](const Measurement& one) { return one.baseline.has_value(); };
  if (std::ranges::none_of(findings_of(study, run_.request(), unrun).measurements, asks))
    plan_.clear();
}

std::vector<Measurement> BaselineRun::measurements(JobPool& pool) const {
  pool.run(jobs(), fmt::format("{}, {} tier", study().name, name_of(run_.request().tier)));
  std::vector<Outcome> outcomes;
  for (const Experiment& experiment : plan_) {
    const Outcome& outcome = outcomes.emplace_back(gather(experiment, dynamics_, pool));
    if (outcome.standing.status != Status::judged && !outcome.was_skipped())
      throw std::runtime_error(fmt::format("{}: {}", study().name, outcome.standing.reason));
  }
  std::vector<Measurement> all = findings_of(study(), run_.request(), outcomes).measurements;
  std::erase_if(all, [](const Measurement& one) { return !one.baseline; });
  return all;
}

bool BaselineRun::add_replicas(const std::vector<Measurement>& all) {
  std::set<std::size_t> places;
  for (const Measurement& one : all) {
    if (is_too_noisy(one, run_.request().tier))
      places.insert(one.outcomes.begin(), one.outcomes.end());
  }
  std::erase_if(places, [&](std::size_t k) {
    const int most = most_baseline_boost * baseline_replica_factor * run_.experiments()[k].replicas;
    return plan_[k].replicas == 0 || plan_[k].replicas >= most;
  });
  for (const std::size_t k : places) plan_[k].replicas *= 2;
  return !places.empty();
}

std::vector<ReferenceRow> BaselineRun::measure(JobPool& pool) {
  if (plan_.empty()) return {};
  // The shipped tolerances were sized for the paper's scheme. With a user's, a value may be
  // noisier.
  const bool is_users = kind_of_folder(folder_) != FolderKind::whole_copy;
  std::vector<Measurement> all = measurements(pool);
  while (is_users && add_replicas(all)) all = measurements(pool);

  const std::string commit = commit_behind(folder_);
  const std::vector<Subject> subjects = subjects_of(study(), all, plan_);
  std::vector<ReferenceRow> rows;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Measurement& measurement = all[i];
    const Tolerance tolerance =
        is_users ? resolvable(measurement, run_.request().tier) : measurement.baseline.value();
    ReferenceRow row{.quantity = lower_cased(measurement.quantity),
                     .parameters = subjects[i].parameters,
                     .value = measurement.estimate,
                     .unit = measurement.unit,
                     .tolerance = tolerance.width,
                     .quick_tolerance = tolerance.quick_width,
                     .tolerance_reason = tolerance.reason,
                     .source = fmt::format("sdpd {}", build_info().version),
                     .origin = {.scheme = scheme(),
                                .tiers = {name()},
                                .seed = std::to_string(dynamics_.seed),
                                .commit = commit},
                     .edition = current_edition,
                     .runs = recorded_runs(measurement, subjects[i], plan_)};
    for (const std::size_t outcome : measurement.outcomes)
      row.origin.replicas += plan_[outcome].replicas;
    const bool finite = std::isfinite(row.value.value + row.value.std_error + row.tolerance);
    if (!finite || counterpart(rows, row) != nullptr) {
      throw std::runtime_error(fmt::format("{}: {} {} is {}, so it cannot be a baseline",
                                           study().name, row.quantity, subjects[i].label,
                                           finite ? "measured twice" : "not finite"));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::vector<ReferenceRow> BaselineRun::merged(std::vector<ReferenceRow> stored,
                                              const std::vector<ReferenceRow>& fresh) const {
  std::vector<ReferenceRow> merged;
  for (ReferenceRow& row : stored) {
    const bool released =
        row.origin.scheme == scheme() && std::erase(row.origin.tiers, name()) != 0;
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
    row.own_cells = old->own_cells;
    old->runs = row.runs;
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
