#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/publishable.hpp"
#include "studies/harness/report/report.hpp"

namespace sdpd {
namespace {

std::vector<JoinedRun> runs_of(const Results& results) {
  if (!results.runs.empty()) return results.runs;
  JoinedRun run{.provenance = results.provenance};
  const auto add = [&](const auto& item) {
    if (std::ranges::count(run.studies, item.study) == 0) run.studies.push_back(item.study);
  };
  std::ranges::for_each(results.checks, add);
  std::ranges::for_each(results.skipped, add);
  return {run};
}

void remove_study(Results& results, const std::string& study) {
  const auto is_its = [&](const auto& item) { return item.study == study; };
  // Older results do not say whose a figure or table is, but may end its id with the name.
  const auto shows_it = [&](const auto& item) {
    return item.study.empty() ? item.id.ends_with(study) : is_its(item);
  };
  std::erase_if(results.checks, is_its);
  std::erase_if(results.skipped, is_its);
  std::erase_if(results.figures, shows_it);
  std::erase_if(results.tables, shows_it);
  std::erase_if(results.notes,
                [&](const std::string& note) { return note.starts_with(study + ":"); });
  for (JoinedRun& run : results.runs) {
    std::erase(run.studies, study);
    if (run.provenance.study_times) std::erase_if(*run.provenance.study_times, is_its);
  }
  std::erase_if(results.runs, [](const JoinedRun& run) { return run.studies.empty(); });
}

template <class Item>
void append(std::vector<Item>& to, const std::vector<Item>& later) {
  to.insert(to.end(), later.begin(), later.end());
}

template <class Item>
void replace_or_append(std::vector<Item>& to, const std::vector<Item>& later) {
  std::erase_if(
      to, [&](const Item& item) { return std::ranges::count(later, item.id, &Item::id) > 0; });
  append(to, later);
}

/// That of the last run, with the times of all, and "several" for what they do not share.
Provenance common_provenance(const std::vector<JoinedRun>& runs) {
  Provenance common = runs.back().provenance;
  common.wall_seconds = 0;
  common.reused_jobs = 0;
  std::vector<StudyTime>& times = common.study_times.emplace();
  for (const auto& [studies, own] : runs) {
    for (const auto field :
         {&Provenance::command, &Provenance::version, &Provenance::commit, &Provenance::compiler,
          &Provenance::processor, &Provenance::instruction_set, &Provenance::host}) {
      if (own.*field != common.*field) common.*field = "several";
    }
    common.wall_seconds += own.wall_seconds;
    common.reused_jobs = common.reused_jobs.value_or(0) + own.reused_jobs.value_or(0);
    if (own.study_times) append(times, *own.study_times);
    if (own.step_cost) common.step_cost = own.step_cost;
  }
  return common;
}

bool has_same_command(const Check& a, const Check& b) {
  return a.study == b.study && publishable(a.rerun_command) == publishable(b.rerun_command);
}

/// What gates in `part` and not in `all`, by the study that it is of.
std::map<std::string, std::string> lost_from(const Results& part, const Results& all) {
  std::map<std::string, std::string> lost;
  for (const Check* check : gating(all_checks(part))) {
    const bool is_kept = std::ranges::any_of(all.checks, [&](const Check& kept) {
      return kept.id == check->id && kept.verdict == check->verdict && gates(kept) &&
             has_same_command(kept, *check);
    });
    if (!is_kept)
      lost.try_emplace(check->study, fmt::format("{}: {}", name_of(check->verdict), check->id));
  }
  const std::vector<MissingEvidence> kept = missing_evidence(all);
  for (const MissingEvidence& missing : missing_evidence(part)) {
    if (std::ranges::count(kept, missing) == 0) lost.try_emplace(missing.study, missing.sentence);
  }
  return lost;
}

bool is_run_again(const std::string& study, const Results& part, const Results& all) {
  const auto before = std::ranges::find(part.checks, study, &Check::study);
  const auto after = std::ranges::find(all.checks, study, &Check::study);
  return before != part.checks.end() && after != all.checks.end() &&
         has_same_command(*before, *after);
}

}  // namespace

Results joined_results(const std::vector<Results>& runs, std::optional<std::size_t> renewed) {
  if (runs.size() == 1) return runs.front();
  Results all{.provenance = runs.front().provenance};
  for (const Results& later : runs) {
    for (const auto field : {&Provenance::tier, &Provenance::scheme}) {
      if (later.provenance.*field == all.provenance.*field) continue;
      throw InputError(
          fmt::format("a report has one tier and one scheme, and these runs have {} and {}",
                      all.provenance.*field, later.provenance.*field));
    }
    const std::vector<JoinedRun> its_runs = runs_of(later);
    for (const JoinedRun& run : its_runs) {
      for (const std::string& study : run.studies) remove_study(all, study);
    }
    if (all.runs.empty()) all = {all.provenance};
    all.claims = later.claims;
    append(all.runs, its_runs);
    append(all.checks, later.checks);
    append(all.skipped, later.skipped);
    append(all.notes, later.notes);
    replace_or_append(all.figures, later.figures);
    replace_or_append(all.tables, later.tables);
  }
  for (std::size_t i = 0; i < runs.size(); ++i) {
    for (const auto& [study, what] : lost_from(runs[i], all)) {
      if (i != renewed || !is_run_again(study, runs[i], all)) {
        throw InputError(fmt::format(
            "joining would lose a result of folder {} ({}), since a report has one run of each "
            "study. Leave out one of the folders that have it",
            i + 1, what));
      }
      all.notes.push_back(
          fmt::format("{}: renews a run of the same command that had this: {}", study, what));
    }
  }
  all.provenance = common_provenance(all.runs);
  return all;
}

}  // namespace sdpd
