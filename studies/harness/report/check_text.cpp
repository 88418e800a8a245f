#include "studies/harness/report/check_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

std::string with_unit(const std::string& number, const Check& check) {
  return check.unit.empty() ? number : number + " " + check.unit;
}

std::string estimate_text(const Estimate& estimate, const Check& check) {
  return with_unit(plus_minus(estimate), check) +
         (estimate.std_error == 0 ? " (no error)" : " (standard error)");
}

std::string distance_text(const Check& check) {
  const Comparison& comparison = check.comparison;
  const double difference = comparison.measured.value - comparison.reference.value;
  const double sigma = std::hypot(comparison.measured.std_error, comparison.reference.std_error);
  std::string text = with_unit(plus_minus(difference, check.interval_half_width), check);
  if (sigma > 0) {
    text += fmt::format(" (interval), {} sigma", number_text(std::abs(difference) / sigma, 3));
  }
  if (const double size = std::abs(comparison.reference.value); size > 0) {
    text += fmt::format(" ({:+.3g}%)", 100 * difference / size);
  }
  return text;
}

}  // namespace

int rank_of(Verdict verdict) {
  return static_cast<int>(std::ranges::find(verdicts_worst_first, verdict) -
                          verdicts_worst_first.begin());
}

bool gates(Verdict verdict) { return rank_of(verdict) < rank_of(Verdict::differs); }

Checks all_checks(const Results& results) {
  Checks checks;
  for (const Check& check : results.checks) checks.push_back(&check);
  return checks;
}

Checks worst_first(Checks checks) {
  std::ranges::stable_sort(checks, {}, [](const Check* check) { return rank_of(check->verdict); });
  return checks;
}

Checks gating(Checks checks) {
  std::erase_if(checks, [](const Check* check) { return !gates(check->verdict); });
  return worst_first(checks);
}

std::vector<std::pair<std::string, Checks>> by_study(const Checks& checks) {
  std::vector<std::pair<std::string, Checks>> studies;
  for (const Check* check : checks) {
    auto study = std::ranges::find(studies, check->study, &decltype(studies)::value_type::first);
    if (study == studies.end()) study = studies.insert(study, {check->study, {}});
    study->second.push_back(check);
  }
  return studies;
}

std::size_t count_of(const Checks& checks, Verdict verdict) {
  return static_cast<std::size_t>(std::ranges::count(checks, verdict, &Check::verdict));
}

std::string tally(const Checks& checks) {
  std::string text;
  for (const Verdict verdict : verdicts_worst_first) {
    if (const std::size_t count = count_of(checks, verdict); count > 0) {
      text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, name_of(verdict));
    }
  }
  return text.empty() ? "no checks" : text;
}

std::string tally(const Results& results) {
  std::size_t studies = 0, checks = 0;
  for (const Skipped& skipped : results.skipped) {
    studies += skipped.quantities.empty() ? 1 : 0;
    checks += skipped.quantities.size();
  }
  std::vector<std::string> counts;
  if (studies > 0) counts.push_back(fmt::format("{} stud{}", studies, studies == 1 ? "y" : "ies"));
  if (checks > 0) counts.push_back(fmt::format("{} check{}", checks, checks == 1 ? "" : "s"));
  return tally(all_checks(results)) + (counts.empty() ? "" : "; skipped: ") + joined(counts, ", ");
}

Verdict verdict_of(const Results& results) {
  const ExitStatus status = exit_status(results);
  if (status == ExitStatus::failed) return Verdict::fail;
  return status == ExitStatus::passed && !results.checks.empty() ? Verdict::pass
                                                                 : Verdict::inconclusive;
}

std::string_view overall_verdict(const Results& results) {
  constexpr std::array words{"Passed", "Failed", "Inconclusive"};
  return results.checks.empty() ? "Nothing checked"
                                : words.at(static_cast<std::size_t>(verdict_of(results)));
}

std::string title_of(const Check& check) {
  return check.label.empty() ? check.quantity : check.quantity + " " + check.label;
}

std::string ours_text(const Check& check) {
  return with_unit(plus_minus(check.comparison.measured.value, check.interval_half_width), check);
}

std::string reference_text(const Check& check) {
  const Relation relation = check.comparison.relation;
  const std::string side = relation == Relation::within    ? ""
                           : relation == Relation::at_most ? "≤ "
                                                           : "≥ ";
  return with_unit(side + number_text(check.comparison.reference.value, 5), check);
}

std::string deviation_text(const Check& check, double deviation) {
  const double share = deviation / std::abs(check.comparison.reference.value);
  if (std::abs(share) < 1 && std::abs(share) >= 1e-5) return number_text(100 * share, 2) + "%";
  return number_text(deviation, 2);
}

double detectable_deviation(const Check& check) {
  return check.comparison.tolerance + check.interval_half_width;
}

std::string describe(const Check& check) {
  const Comparison& comparison = check.comparison;
  std::string text = fmt::format("{}: {}\n", name_of(check.verdict), one_line(check.id));
  const auto add = [&text](std::string_view name, const std::string& value) {
    if (!value.empty()) text += fmt::format("  {:<11}{}\n", name, one_line(value));
  };
  const auto aside = [](const std::string& words) { return words.empty() ? "" : ": " + words; };
  if (!std::isnan(comparison.measured.value) || check.explanation.empty()) {
    add("value", estimate_text(comparison.measured, check));
  }
  if (!std::isnan(comparison.reference.value)) {
    add("reference", fmt::format("{}, {}{}", estimate_text(comparison.reference, check),
                                 name_of(check.kind), aside(check.source)));
  }
  if (std::isfinite(comparison.measured.value - comparison.reference.value)) {
    add("difference", distance_text(check));
    const std::string side = comparison.relation == Relation::within    ? ""
                             : comparison.relation == Relation::at_most ? " above"
                                                                        : " below";
    add("tolerance", with_unit(number_text(comparison.tolerance, 3), check) + side +
                         aside(check.tolerance_reason));
  }
  add("why", check.explanation);
  add("rerun", check.rerun_command);
  return text;
}

std::vector<std::pair<std::string, std::string>> provenance_lines(const Provenance& provenance) {
  std::string time = fmt::format("{} s on {} thread{}", number_text(provenance.wall_seconds, 3),
                                 provenance.threads, provenance.threads == 1 ? "" : "s");
  if (const int reused = provenance.reused_jobs.value_or(0); reused > 0) {
    time += fmt::format(", without the jobs that were finished earlier ({})", reused);
  }
  return {{"Tier", provenance.tier},
          {"Scheme", provenance.scheme},
          {"Seed", std::to_string(provenance.seed)},
          {"Version", provenance.version},
          {"Commit", provenance.commit},
          {"Compiler", provenance.compiler},
          {"Processor", provenance.processor},
          {"Instruction set", provenance.instruction_set},
          {"Started (UTC)", provenance.started_utc},
          {"Wall time", time}};
}

std::string repeat_command(const Provenance& provenance) {
  if (provenance.command.find("--seed") != std::string::npos) return provenance.command;
  return fmt::format("{} --seed {}", provenance.command, provenance.seed);
}

}  // namespace sdpd
