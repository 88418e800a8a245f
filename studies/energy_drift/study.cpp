// The drift of the total energy against the time step.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "studies/energy_drift/ladders.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/for_the_paper.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

void measure_rates(const Ladder& ladder, std::span<const Outcome> outcomes,
                   std::vector<Measurement>& all) {
  for (std::size_t rung = 0; rung < ladder.outcomes.size(); ++rung) {
    const Outcome& outcome = outcomes[ladder.outcomes[rung]];
    const Case& state = outcome.experiment.parameters;
    const Estimate rate = ladder.law.points[rung].y;
    Measurement& measurement = all.emplace_back(Measurement{
        "drift_rate",
        {ladder.outcomes[rung]},
        "reduced",
        rate,
        Theory{{0},
               {0.1 * energy_scale(state) / (state.dt * static_cast<double>(state.steps)),
                "a run whose energy moves by a tenth has left its state point"},
               "conservation of energy"}});
    // The exponent ties the noisier rungs to the top one.
    if (rung + 1 == ladder.outcomes.size()) {
      measurement.baseline = Tolerance{0.25 * std::abs(rate.value), "moves a usable step by 5%",
                                       0.7 * std::abs(rate.value)};
    }
  }
}

/// How much faster the energy drifts late than early, as a share of the mean rate.
Estimate speed_up(const Ladder& ladder, std::span<const Outcome> outcomes) {
  Estimate change, mean;
  for (std::size_t rung = 0; rung < ladder.outcomes.size(); ++rung) {
    const Outcome& outcome = outcomes[ladder.outcomes[rung]];
    const Case& state = outcome.experiment.parameters;
    const double time = state.dt * static_cast<double>(state.steps);
    change = change + time * (drift_rate(outcome, Window::second_half) -
                              drift_rate(outcome, Window::first_half));
    mean = mean + time * ladder.law.points[rung].y;
  }
  return change / mean;
}

void measure_law(const Ladder& ladder, std::span<const Outcome> outcomes,
                 std::vector<Measurement>& all) {
  Measurement exponent = for_the_paper("drift_exponent", ladder.outcomes, ladder.law.exponent());
  exponent.theory =
      Theory{{1},
             {0.5, "tells a consistent scheme from one whose drift never vanishes", 0.9},
             "a scheme of weak order 1 drifts at most as the step",
             "",
             Relation::at_least};
  exponent.baseline = Tolerance{0.6, "moves a step extrapolated to half by 8%", 1.5};
  all.push_back(exponent);
  all.push_back(for_the_paper("drift_log_prefactor", ladder.outcomes, ladder.law.logarithm_at(1)));
  all.push_back(for_the_paper("drift_speed_up", ladder.outcomes, speed_up(ladder, outcomes)));
  if (ladder.outcomes.size() < 3) return;
  all.push_back(
      {"power_law_misfit", ladder.outcomes, "", ladder.law.curvature(),
       Theory{{0},
              {std::log(1.6), "a power law that misses a rate by 60% misses the step by 10%",
               std::log(2.5)},
              "a power law, in the logarithm of the rate"}});
}

void note_bound(const Ladder& ladder, Findings& findings) {
  constexpr MissRate one_in_a_hundred{0.01};
  const auto& [dt, rate] = ladder.law.points.back();
  findings.notes.push_back(fmt::format(
      "energy-drift: no power law is fitted at K = {}, as {}. At dt = {} the size of the rate is "
      "below {} (99% confidence)",
      ladder.state.K,
      ladder.outcomes.size() < 2 ? "that needs two steps"
                                 : "a rate is lost in its noise or changes sign",
      dt, number_text(std::abs(rate.value) + half_width(rate, one_in_a_hundred), 2)));
}

std::vector<std::size_t> outcomes_of(std::span<const Ladder> ladders) {
  std::vector<std::size_t> all;
  for (const Ladder& ladder : ladders) std::ranges::copy(ladder.outcomes, std::back_inserter(all));
  return all;
}

void compare_sizes(std::span<const Ladder> ladders, std::vector<Measurement>& all) {
  const auto [smallest, largest] =
      std::ranges::minmax_element(ladders, {}, [](const Ladder& each) { return each.state.K; });
  const std::vector<Ladder> ends = {*smallest, *largest};
  // Half the difference is how far the ends lie from an exponent common to both.
  all.push_back(for_the_paper("drift_exponent_spread", outcomes_of(ends),
                              0.5 * (largest->law.exponent() - smallest->law.exponent())));
  const double dt = smallest->law.points.back().x;
  all.push_back(for_the_paper("drift_log_ratio_of_sizes", outcomes_of(ends),
                              largest->law.logarithm_at(dt) - smallest->law.logarithm_at(dt)));
}

/// What the power law gives for the paper's production runs.
Measurement drift_in_paper_run(const Ladder& ladder, std::span<const Outcome> outcomes) {
  const Case run = is_ideal_gas(ladder.state) ? Case{} : argon_case();
  const Estimate log_rate = ladder.law.logarithm_at(run.dt);
  const double percent = 100 * std::exp(log_rate.value) * run.dt * static_cast<double>(run.steps) /
                         starting_energy(outcomes[ladder.outcomes.front()]);
  return for_the_paper("extrapolated_drift", ladder.outcomes,
                       {percent, percent * log_rate.std_error, log_rate.degrees_of_freedom}, "%");
}

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  Findings findings;
  std::vector<Measurement>& all = findings.measurements;
  std::vector<Ladder> melted, main, from_lattice;
  for (const Ladder& ladder : ladders_of(outcomes)) {
    (ladder.protocol == &melted_drift_protocol ? melted : from_lattice).push_back(ladder);
  }
  // Where a baseline has an exponent, a run without one must not pass in silence.
  const bool law_is_expected =
      request.reference_scheme == default_scheme && !request.settings.contains("dt");
  std::vector<Ladder> fitted;
  for (const Ladder& ladder : melted) {
    const bool has_law = ladder.law.is_resolved() || law_is_expected;
    if (ladder.state.eos == melted.front().state.eos) {
      main.push_back(ladder);
      measure_rates(ladder, outcomes, all);
      if (has_law) measure_law(fitted.emplace_back(ladder), outcomes, all);
      if (!has_law) note_bound(ladder, findings);
    }
    if (!from_lattice.empty() && ladder.state.K == Case{}.K) {
      all.push_back(drift_in_paper_run(ladder, outcomes));
    }
  }
  if (fitted.size() > 1) compare_sizes(fitted, all);
  for (const Ladder& ladder : from_lattice) {
    all.push_back(
        for_the_paper("drift_exponent_from_lattice", ladder.outcomes, ladder.law.exponent()));
  }
  findings.figures.push_back(drift_figure(main, from_lattice, outcomes));
  if (!fitted.empty()) findings.tables.push_back(drift_table(melted));
  return findings;
}

}  // namespace

const Study& energy_drift_study() {
  static const Study study{"energy-drift", "the energy's drift rate against the time step",
                           drift_scanned_keys, plan_ladders, analyse};
  return study;
}

}  // namespace sdpd
