#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/check/checks.hpp"
#include "studies/check/energy_series.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/statistics/power_law.hpp"

namespace sdpd::checking {
namespace {

/// A quantity against the rising time step, with the runs of one step taken together.
PowerLaw against_step(std::span<const EnergySeries> all, Estimate EnergySeries::*quantity) {
  PowerLaw law;
  while (!all.empty()) {
    const double step = all.front().time_step;
    std::vector<Estimate> runs;
    for (; !all.empty() && all.front().time_step == step; all = all.subspan(1)) {
      runs.push_back(all.front().*quantity);
    }
    law.points.push_back({step, mean_of_runs(runs, std::vector(runs.size(), 1.0))});
  }
  std::ranges::reverse(law.points);
  return law;
}

Estimate exponent_of(const PowerLaw& law) {
  const auto is_zero = [](const FitPoint& point) { return !(std::abs(point.y.value) > 0); };
  return law.points.size() < 2 || std::ranges::any_of(law.points, is_zero) ? undetermined
                                                                           : law.exponent();
}

/// The power of the time step in a fluctuation, among the files whose digits show it.
Estimate order_of(std::vector<EnergySeries> all, Estimate EnergySeries::*fluctuation,
                  bool EnergySeries::*is_resolved) {
  std::erase_if(all, [&](const EnergySeries& series) { return !(series.*is_resolved); });
  return exponent_of(against_step(all, fluctuation));
}

/// The law of the rates that stand out from their noise; without points if they support none.
PowerLaw drift_law(PowerLaw law, std::vector<std::string>& notes) {
  const std::size_t left_out = std::erase_if(law.points, [](const FitPoint& rate) {
    return !(std::abs(rate.y.value) > half_width(rate.y, readout_miss_rate));
  });
  if (!law.is_resolved()) {
    notes.emplace_back(
        law.points.size() < 2
            ? "no drift exponent: it takes a drift beyond the noise at two time steps"
            : "no drift exponent: the drift changes sign between time steps");
    return {};
  }
  if (left_out > 0) {
    notes.push_back(fmt::format(
        "the drift exponent leaves out {} time step(s) whose rate is lost in its noise", left_out));
  }
  if (law.points.size() > 2 &&
      std::abs(law.curvature().value) > half_width(law.curvature(), readout_miss_rate)) {
    notes.emplace_back(
        "the rates depart from one power law: the exponent holds for these time steps only");
  }
  return law;
}

void add_budget(std::span<const EnergySeries> all, const PowerLaw& law, const DriftRequest& request,
                Analysis& analysis) {
  const double allowed = request.budget.around(all.back().mean);
  const double per_step = allowed / request.budget_steps;
  Estimate step = undetermined;
  double largest_tried = undetermined.value;
  if (!all.front().time_is_in_rows) {
    if (const auto log_step = law.log_x_where(per_step, 1); log_step && per_step > 0)
      step = exponential(*log_step);
    for (const auto& [dt, rate] : against_step(all, &EnergySeries::drift_rate).points) {
      if ((std::abs(rate.value) + half_width(rate, readout_miss_rate)) * dt <= per_step)
        largest_tried = dt;
    }
  }
  Record& summary = analysis.readout.summary;
  summary.insert(summary.end(), {{"budget_energy", allowed},
                                 {"budget_steps", request.budget_steps},
                                 {"step_for_budget", step},
                                 {"largest_step_within_budget", largest_tried}});
  if (std::isfinite(step.value) &&
      (step.value < law.points.front().x || step.value > law.points.back().x)) {
    analysis.findings.notes.emplace_back(
        "the step for the budget is extrapolated: confirm it with a run");
  }
}

Listing listing_of(std::span<const EnergySeries> all) {
  Listing listing{"series"};
  double previous = undetermined.value;
  for (const EnergySeries& series : all) {
    listing.records.push_back({{"dt", series.time_step},
                               {"skipped", series.skipped},
                               {"samples", series.samples},
                               {"mean", series.mean},
                               {"drift_rate", series.drift_rate},
                               {"rms_fluctuation", series.fluctuation},
                               {"rms_ratio", previous / series.fluctuation.value},
                               {"file", series.source}});
    previous = series.fluctuation.value;
  }
  return listing;
}

Plot logarithmic_plot(const std::string& quantity, const PowerLaw& law) {
  Curve points{.colour = 0};
  for (const auto& [step, y] : law.points) {
    if (y.value != 0)
      add_point(points, step, {std::abs(y.value), std::isfinite(y.std_error) ? y.std_error : 0});
  }
  return {{"Time step", Scale::logarithmic},
          {quantity, Scale::logarithmic},
          {points},
          Corner::top_left};
}

Figure figure_of(std::span<const EnergySeries> all, const PowerLaw& law) {
  Plot energies{.x = {all.front().time_is_in_rows ? "Row" : "Time"},
                .y = {"Change of " + all.front().column_label},
                .legend = Corner::top_left};
  for (const EnergySeries& series : all) {
    Curve& curve = energies.curves.emplace_back(series.curve);
    curve.label = fmt::format("dt = {}", series.time_step);
    curve.colour = static_cast<int>(energies.curves.size()) - 1;
  }
  const Plot fluctuations =
      logarithmic_plot("RMS fluctuation", against_step(all, &EnergySeries::fluctuation));
  Figure figure{"check-drift", "Energy drift", "", {{energies}, {fluctuations}}};
  if (law.points.empty()) return figure;

  Plot rates = logarithmic_plot("Size of the drift rate", law);
  Curve& line = rates.curves.emplace_back(
      Curve{fmt::format("exponent {:.2f}", law.exponent().value), Mark::line});
  line.x = {law.points.front().x, law.points.back().x};
  for (const double step : line.x) line.y.push_back(std::exp(law.logarithm_at(step).value));
  figure.panels.push_back({rates});
  return figure;
}

}  // namespace

Analysis check_drift(std::span<const EngineOutput> files, const DriftRequest& request) {
  if ((request.expected_exponent || request.expected_order) != request.tolerance.has_value()) {
    throw InputError("a verdict needs --tolerance with --expect-exponent or --expect-order");
  }
  Analysis analysis;
  const std::vector<EnergySeries> all = energy_series_of(files, request, analysis.findings.notes);
  const PowerLaw law =
      drift_law(against_step(all, &EnergySeries::drift_rate), analysis.findings.notes);
  const Estimate exponent = exponent_of(law);
  const Estimate order =
      order_of(all, &EnergySeries::fluctuation, &EnergySeries::fluctuation_is_resolved);
  analysis.readout = {
      {{"column", all.front().column_label},
       {"drift_exponent", exponent},
       {"drift_prefactor", (law.points.empty() ? undetermined : law.prefactor()).value},
       {"fluctuation_order", order},
       {"detrended_order",
        order_of(all, &EnergySeries::detrended_fluctuation, &EnergySeries::detrended_is_resolved)}},
      {listing_of(all)}};
  add_budget(all, law, request, analysis);
  analysis.findings.figures = {figure_of(all, law)};

  const auto expect = [&](const char* quantity, const Estimate& measured, auto expected) {
    if (!expected || !request.tolerance) return;
    analysis.expect(quantity, measured, *expected, request.tolerance->around(*expected));
  };
  expect("drift_exponent", exponent, request.expected_exponent);
  expect("fluctuation_order", order, request.expected_order);
  return analysis;
}

}  // namespace sdpd::checking
