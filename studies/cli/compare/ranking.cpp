#include "studies/cli/compare/ranking.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/report/text.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd {

std::optional<Estimate> Entrant::log_cost() const {
  if (!step || !step_ms) return std::nullopt;
  return logarithm_of_size(*step_ms) - step->log_dt;
}

std::vector<double> Ranking::compared_steps() const {
  std::vector<Ladder> ladders;
  double least_fitted_dt = 0;
  for (const Entrant& entrant : entrants) {
    ladders.push_back(entrant.ladder);
    least_fitted_dt = std::max(least_fitted_dt, entrant.least_fitted_dt);
  }
  std::vector<double> steps = common_steps(ladders);
  const auto first_fitted = std::ranges::lower_bound(steps, least_fitted_dt);
  if (steps.end() - first_fitted >= 2) steps.erase(steps.begin(), first_fitted);
  return steps;
}

std::vector<Ranking> rankings_of(std::span<const Results> runs, const Budgets& budgets) {
  std::vector<Ranking> rankings;
  std::map<ParameterTexts, double> default_ms;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    for (const auto& [fluid, ladder, least_fitted_dt] : ladders_of(runs[run])) {
      auto ranking = std::ranges::find(rankings, fluid, &Ranking::fluid);
      if (ranking == rankings.end()) ranking = rankings.insert(ranking, {fluid});
      Entrant entrant{run, ladder, least_fitted_dt, usable_step(ladder, budgets)};
      if (const auto& cost = runs[run].provenance.step_cost) {
        entrant.step_ms = default_ms.try_emplace(fluid, 1e3 * cost->default_seconds).first->second *
                          cost->over_default;
      }
      ranking->entrants.push_back(entrant);
    }
  }
  return rankings;
}

std::vector<Entrant> cheapest_first(std::vector<Entrant> entrants) {
  std::ranges::stable_sort(entrants, {}, [](const Entrant& entrant) {
    return entrant.log_cost().value_or(Estimate{INFINITY}).value;
  });
  return entrants;
}

Figure cost_figure(std::span<const Ranking> rankings, std::span<const std::string> labels,
                   const Budgets& budgets) {
  Figure figure{"error-against-cost", "Error against cost"};
  for (const auto& [fluid, entrants] : rankings) {
    Plot plot{{"CPU ms a unit of time, " + fluid_name(fluid), Scale::logarithmic},
              {"largest error over its budget", Scale::logarithmic}};
    std::vector<double> costs;
    int colour = 0;
    for (const Entrant& entrant : entrants) {
      if (!entrant.step_ms) continue;
      Curve points = measured_curve(entrant.ladder.state, run_label(labels, entrant.run), colour++);
      for (const Rung& rung : entrant.ladder.rungs) {
        add_point(points, costs.emplace_back(entrant.step_ms->value / rung.dt),
                  worst_error(entrant.ladder, rung, budgets));
      }
      plot.curves.push_back(
          {"", Mark::line, points.colour, points.x, points.y, {}, "line through the points"});
      plot.curves.push_back(points);
    }
    if (costs.empty()) continue;
    const auto [least, most] = std::ranges::minmax(costs);
    plot.curves.push_back(
        {.mark = Mark::dashed_line, .x = {least, most}, .y = {1, 1}, .name = "budget"});
    figure.panels.push_back({plot});
  }
  return figure;
}

std::string run_label(std::span<const std::string> labels, std::size_t run) {
  constexpr std::size_t letters = 26;
  return fmt::format("{}{}: {}", static_cast<char>('A' + run % letters),
                     run < letters ? "" : std::to_string(run / letters), one_line(labels[run]));
}

}  // namespace sdpd
