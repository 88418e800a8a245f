#include "studies/harness/report/check_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {
namespace {

/// In the order of rank_of.
constexpr std::array rank_names = {
    "error", "fail", "inconclusive", "differs", "inconclusive (only reported)", "pass"};

bool is_logarithm(const Check& check) { return check.shown_as == ShownAs::exponential; }

/// The check with a fluid's pressure in the units that people use.
Check in_usual_unit(Check check) {
  Comparison& comparison = check.comparison;
  const double size = std::abs(comparison.reference.value);
  if (check.unit != "Pa" || !(size >= 1e6)) return check;
  const double scale = size >= 5e8 ? 1e-9 : 1e-6;
  check.unit = size >= 5e8 ? "GPa" : "MPa";
  comparison.measured = scale * comparison.measured;
  comparison.reference = scale * comparison.reference;
  comparison.tolerance *= scale;
  check.interval_half_width *= scale;
  return check;
}

std::string with_unit(const std::string& number, const Check& check) {
  const std::string& unit = check.shown_unit.empty() ? check.unit : check.shown_unit;
  return unit.empty() || check.shown_unit == "1" ? number : number + " " + unit;
}

std::string value_text(double value, const Check& check) {
  return with_unit(is_logarithm(check) ? number_text(std::exp(value), 3) : number_text(value, 5),
                   check);
}

std::string estimate_text(const Estimate& estimate, const Check& check) {
  if (estimate.std_error == 0 && is_logarithm(check))
    return value_text(estimate.value, check) + " (no error)";
  return with_unit(plus_minus(is_logarithm(check) ? exponential(estimate) : estimate), check) +
         (estimate.std_error == 0 ? " (no error)" : " (standard error)");
}

std::string interval_text(double centre, const Check& check) {
  const double reach = check.interval_half_width;
  if (!is_logarithm(check)) return plus_minus(centre, reach);
  const auto text = [](double logarithm) { return number_text(std::exp(logarithm), 3); };
  return fmt::format("{} ({} to {})", text(centre), text(centre - reach), text(centre + reach));
}

std::string distance_text(const Check& check) {
  const Comparison& comparison = check.comparison;
  const double difference = comparison.measured.value - comparison.reference.value;
  const double sigma = std::hypot(comparison.measured.std_error, comparison.reference.std_error);
  std::string text = is_logarithm(check) ? "a factor " + interval_text(difference, check)
                                         : with_unit(interval_text(difference, check), check);
  if (sigma > 0) {
    text += fmt::format(" (interval), {} sigma", number_text(std::abs(difference) / sigma, 3));
  }
  if (const double size = std::abs(comparison.reference.value); size > 0 && !is_logarithm(check)) {
    text += fmt::format(" ({:+.3g}%)", 100 * difference / size);
  }
  return text;
}

/// A percentage of the reference where that makes sense.
std::string size_text(double size, const Check& check) {
  if (is_logarithm(check)) return "a factor " + number_text(std::exp(size), 2);
  const double share = size / std::abs(check.comparison.reference.value);
  if (std::abs(share) < 1 && std::abs(share) >= 1e-5 && check.unit != "%") {
    return number_text(100 * share, 2) + "%";
  }
  return with_unit(number_text(size, 2), check);
}

/// A word of a check's label, such as "viscosity=0.002", as a physicist writes it.
std::string setting_in_words(const std::string& word) {
  constexpr std::pair<std::string_view, std::string_view> forms[] = {
      {"K", "K = {}"},         {"dt", "Δt = {}"},       {"eos", "{} equation of state"},
      {"kernel", "{} kernel"}, {"density", "{} kg/m³"}, {"viscosity", "η = {} Pa·s"},
      {"temperature", "{} K"}};
  const std::vector<std::string> sides = parts_of(word, "=");
  for (const auto& [key, form] : forms) {
    if (sides.size() != 2 || sides[0] != key) continue;
    std::vector<std::string> values = parts_of(sides[1], ",");
    for (std::string& value : values) {
      // A value that a study has derived comes with all its digits.
      constexpr std::size_t longest_typed = 10;
      const std::optional<double> number = parse_number(value);
      if (number && value.size() > longest_typed) value = fmt::format("{:.4g}", *number);
    }
    return fmt::format(fmt::runtime(form), joined(values, ", "));
  }
  return word;
}

}  // namespace

int rank_of(const Check& check) {
  constexpr std::array worst_first = {Verdict::error, Verdict::fail, Verdict::inconclusive,
                                      Verdict::differs};
  if (check.verdict == Verdict::pass) return 5;
  if (check.verdict != Verdict::differs && !gates(check)) return 4;
  return static_cast<int>(std::ranges::find(worst_first, check.verdict) - worst_first.begin());
}

Checks all_checks(const Results& results) {
  Checks checks;
  for (const Check& check : results.checks) checks.push_back(&check);
  return checks;
}

Checks worst_first(Checks checks) {
  std::ranges::stable_sort(checks, {}, [](const Check* check) { return rank_of(*check); });
  return checks;
}

Checks gating(Checks checks) {
  std::erase_if(checks, [](const Check* check) { return !gates(*check); });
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
  for (int rank = 0; const char* const name : rank_names) {
    const auto count =
        std::ranges::count(checks, rank++, [](const Check* check) { return rank_of(*check); });
    if (count > 0) text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, name);
  }
  return text.empty() ? "no checks" : text;
}

std::vector<MissingEvidence> missing_evidence(const Results& results) {
  std::vector<MissingEvidence> missing;
  for (const Skipped& skipped : results.skipped) {
    if (skipped.omission != Status::no_evidence) continue;
    const std::set<std::string> names(skipped.quantities.begin(), skipped.quantities.end());
    missing.push_back(
        {skipped.study,
         fmt::format("{} could not {} ({})", skipped.study,
                     names.empty() ? "be judged" : fmt::format("judge {}", fmt::join(names, ", ")),
                     skipped.reason)});
  }
  if (missing.empty() && std::ranges::none_of(results.checks, gates) &&
      exit_status(results) != ExitStatus::passed) {
    missing.push_back({"", "no check was made"});
  }
  return missing;
}

std::string omission_count(const Results& results, Status omission) {
  std::size_t studies = 0, checks = 0;
  for (const Skipped& skipped : results.skipped) {
    if (skipped.omission != omission) continue;
    studies += skipped.quantities.empty() ? 1 : 0;
    checks += skipped.quantities.size();
  }
  return in_prose({counted(studies, "study", "studies"), counted(checks, "check", "checks")});
}

std::vector<std::string> omissions_of(const Results& results) {
  std::vector<std::string> texts;
  for (const auto& [omission, words] :
       {std::pair{Status::does_not_apply, "not applicable, so skipped: "},
        {Status::not_judged, "could not be judged: "}}) {
    if (const std::string count = omission_count(results, omission); !count.empty())
      texts.push_back(words + count);
  }
  for (const MissingEvidence& missing : missing_evidence(results))
    texts.push_back(missing.sentence);
  return texts;
}

std::string tally(const Results& results) {
  std::vector<std::string> parts = omissions_of(results);
  if (!results.checks.empty()) parts.insert(parts.begin(), tally(all_checks(results)));
  return joined(parts, "; ");
}

std::string states_sentence(const Results& results) {
  std::vector<ParameterTexts> all;
  all.reserve(results.checks.size());
  for (const Check& check : results.checks) all.push_back(check.parameters);
  const std::string states = states_text(all);
  return states.empty() ? "" : "Run with: " + states + ".";
}

Verdict verdict_of(const Results& results) {
  const ExitStatus status = exit_status(results);
  if (status == ExitStatus::failed) return Verdict::fail;
  return status == ExitStatus::passed ? Verdict::pass : Verdict::inconclusive;
}

std::string_view overall_verdict(const Results& results) {
  constexpr std::array words{"Passed", "Failed", "Inconclusive"};
  return results.checks.empty() ? "Nothing checked"
                                : words.at(static_cast<std::size_t>(verdict_of(results)));
}

std::string title_of(const Check& check) {
  std::string name = check.name.empty() ? joined(parts_of(check.quantity, "_"), " ") : check.name;
  if (check.label.empty()) return name;
  std::vector<std::string> settings = parts_of(check.label, " ");
  std::ranges::transform(settings, settings.begin(), setting_in_words);
  return fmt::format("{} ({})", name, joined(settings, ", "));
}

std::string ours_text(const Check& check) {
  const Check shown = in_usual_unit(check);
  return with_unit(interval_text(shown.comparison.measured.value, shown), shown);
}

std::string reference_text(const Check& check) {
  const Check shown = in_usual_unit(check);
  const Relation relation = check.comparison.relation;
  const std::string side = relation == Relation::within    ? ""
                           : relation == Relation::at_most ? "≤ "
                                                           : "≥ ";
  return side + value_text(shown.comparison.reference.value, shown);
}

std::string origin_text(const Check& check) {
  if (check.against.empty() && check.question == Question::continuum) return "continuum";
  return check.against.empty() ? std::string(name_of(check.kind)) : check.against;
}

std::string deviation_text(const Check& check) {
  const Check shown = in_usual_unit(check);
  const double deviation = shown.comparison.measured.value - shown.comparison.reference.value;
  return (deviation > 0 && !is_logarithm(check) ? "+" : "") + size_text(deviation, shown);
}

std::string tolerance_text(const Check& check, double width) {
  Check shown = check;
  shown.comparison.tolerance = width;
  shown = in_usual_unit(shown);
  const auto& [measured, reference, tolerance, relation] = shown.comparison;
  if (relation == Relation::within) return size_text(tolerance, shown);
  return relation == Relation::at_most
             ? "up to " + value_text(reference.value + tolerance, shown)
             : "down to " + value_text(reference.value - tolerance, shown);
}

double detectable_deviation(const Check& check) {
  return check.comparison.tolerance + check.interval_half_width;
}

std::string describe(const Check& as_judged) {
  const Check check = in_usual_unit(as_judged);
  const Comparison& comparison = check.comparison;
  std::string text = fmt::format("{}: {}\n", name_of(check.verdict), one_line(check.id));
  const auto add = [&text](std::string_view name, const std::string& value) {
    if (!value.empty()) text += fmt::format("  {:<11}{}\n", name, one_line(value));
  };
  const auto aside = [](const std::string& words) { return words.empty() ? "" : ": " + words; };
  add("likely", check.diagnosis);
  add("follows", check.follows);
  if (!std::isnan(comparison.measured.value) || check.explanation.empty()) {
    add("value", estimate_text(comparison.measured, check));
  }
  if (check.particles) add("for", fmt::format("{} particles", *check.particles));
  if (!std::isnan(comparison.reference.value)) {
    add("reference", fmt::format("{}, {}{}", estimate_text(comparison.reference, check),
                                 origin_text(check), aside(check.source)));
  }
  if (std::isfinite(comparison.measured.value - comparison.reference.value)) {
    add("difference", distance_text(check));
    const bool is_width = comparison.relation == Relation::within && !is_logarithm(check);
    add("tolerance", (is_width ? with_unit(number_text(comparison.tolerance, 3), check)
                               : tolerance_text(check, comparison.tolerance)) +
                         aside(check.tolerance_reason));
  }
  add(check.causes.empty() ? "why" : "perhaps", check.explanation);
  if (!gates(check) && check.verdict != Verdict::pass && check.kind == ReferenceKind::paper) {
    add("judged by", check.gated_by.empty() ? "nothing in this run" : joined(check.gated_by, ", "));
  }
  add("rerun", check.rerun_command);
  return text;
}

}  // namespace sdpd
