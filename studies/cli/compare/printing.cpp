#include "studies/cli/compare/printing.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/cli/budget_options.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

constexpr std::array merit_words{"better", "worse", "not distinguishable"};

std::string interval_text(const Estimate& estimate, Scale scale, MissRate miss_rate) {
  const double reach = half_width(estimate, miss_rate);
  if (scale == Scale::linear) return plus_minus(estimate.value, reach);
  const auto at = [&](double offset) { return number_text(std::exp(estimate.value + offset), 3); };
  return reach == 0 ? at(0) : fmt::format("{} ({} to {})", at(0), at(-reach), at(reach));
}

std::string ranking_text(const Ranking& ranking, std::span<const std::string> labels) {
  const auto range = [](const Estimate& logarithm) {
    return interval_text(logarithm, Scale::logarithmic, readout_miss_rate);
  };
  TextRows rows = {{fluid_name(ranking.fluid), "usable step", "limited by", "CPU ms a unit of time",
                    "not shown within budget"}};
  for (const Entrant& entrant : cheapest_first(ranking.entrants)) {
    const std::string label = run_label(labels, entrant.run);
    if (!entrant.step) {
      rows.push_back({label, "none is known", "", "", ""});
      continue;
    }
    const auto& [log_dt, limit, unresolved] = *entrant.step;
    const auto cost = entrant.log_cost();
    const bool is_below = log_dt.value < std::log(entrant.ladder.rungs.front().dt);
    rows.push_back({label, range(log_dt) + (is_below ? ", extrapolated" : ""), std::string(limit),
                    cost ? range(*cost) : "not timed",
                    fmt::to_string(fmt::join(unresolved, ", "))});
  }
  return aligned(rows) + '\n';
}

/// Steps that every run can take: those of the run whose largest is the smallest.
std::vector<double> steps_for_all(const Ranking& ranking) {
  const auto largest = [](const Entrant& entrant) { return entrant.ladder.rungs.back().dt; };
  return common_steps({&std::ranges::min_element(ranking.entrants, {}, largest)->ladder, 1});
}

std::string laws_text(const Ranking& ranking, std::span<const std::string> labels) {
  const std::vector<double> steps = ranking.compared_steps();
  if (steps.size() < 2) {
    std::vector<double> advised = steps_for_all(ranking);
    if (advised.size() < 2) advised.insert(advised.begin(), advised.front() / 2);
    return fmt::format(
        "  The drift laws are not compared, as the runs share {}. Give each --set dt={}\n\n",
        steps.empty() ? "no step" : "only one step", fmt::join(advised, ","));
  }
  TextRows rows;
  for (const Entrant& entrant : ranking.entrants) {
    const PowerLaw law = entrant.ladder.law_at(steps);
    rows.push_back(
        {run_label(labels, entrant.run),
         law.is_resolved() ? law_text(law) : "no drift is resolved at the common steps"});
  }
  return aligned(rows) + '\n';
}

Record ranking_record(const Entrant& entrant, const Ranking& ranking, const Comparisons& found) {
  const UsableStep step = entrant.step.value_or(UsableStep{not_measured});
  const PowerLaw law = entrant.ladder.law_at(ranking.compared_steps());
  return {{"fluid", fluid_name(ranking.fluid)},
          {"run", entrant.run},
          {"scheme", found.runs[entrant.run].provenance.scheme},
          {"label", found.labels[entrant.run]},
          {"dt", exponential(step.log_dt)},
          {"limited_by", std::string(step.limit)},
          {"unresolved", fmt::to_string(fmt::join(step.unresolved, " "))},
          {"cpu_ms_a_unit_of_time", exponential(entrant.log_cost().value_or(not_measured))},
          {"law", law.is_resolved() ? law_text(law) : ""}};
}

}  // namespace

std::string comparisons_text(const Comparisons& found) {
  std::string text;
  for (const Ranking& ranking : found.rankings) {
    text += ranking_text(ranking, found.labels) + laws_text(ranking, found.labels);
  }

  const MissRate miss_rate = found.contrasts.miss_rate();
  std::array<int, merit_words.size()> counts{};
  TextRows rows = {{"", "A", "B", "B − A, or × B/A", "B is"}};
  for (const Contrast& row : found.contrasts.rows) {
    const auto merit = static_cast<std::size_t>(merit_of(row, miss_rate));
    ++counts.at(merit);
    const auto shown = [&](const Estimate& of) { return interval_text(of, row.scale, miss_rate); };
    rows.push_back({row.topic, shown(row.a), shown(row.b),
                    (row.scale == Scale::linear ? "" : "× ") + shown(row.b - row.a),
                    merit_words.at(merit)});
  }
  if (rows.size() > 1) text += "These intervals hold together at 99%.\n" + aligned(rows) + '\n';
  for (const std::string& note : found.notes) text += fmt::format("note: {}\n", one_line(note));
  if (rows.size() == 1) return text;
  return text + fmt::format("B is better in {}, worse in {} and not distinguishable in {}.\n",
                            counts[0], counts[1], counts[2]);
}

std::string comparisons_json(const Comparisons& found) {
  Listing ranking{"ranking"}, contrasts{"contrasts"};
  for (const Ranking& of_fluid : found.rankings) {
    for (const Entrant& entrant : cheapest_first(of_fluid.entrants)) {
      ranking.records.push_back(ranking_record(entrant, of_fluid, found));
    }
  }
  for (const Contrast& row : found.contrasts.rows) {
    const auto value = [&](const Estimate& of) {
      return row.scale == Scale::linear ? of : exponential(of);
    };
    const auto merit = static_cast<std::size_t>(merit_of(row, found.contrasts.miss_rate()));
    contrasts.records.push_back({{"topic", row.topic},
                                 {"a", value(row.a)},
                                 {"b", value(row.b)},
                                 {"b_is", std::string(merit_words.at(merit))}});
  }
  Record summary = budget_entries(found.budgets);
  summary.push_back({"time", found.budgets.drift.time.value_or(NAN)});
  return readout_json({summary, {ranking, contrasts}}, {.notes = found.notes});
}

}  // namespace sdpd
