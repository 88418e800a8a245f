#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/harness/checking/checks.hpp"
#include "studies/harness/checking/energy_series.hpp"
#include "studies/harness/input_error.hpp"
#include "studies/harness/statistics/fit.hpp"

namespace sdpd::checking {
namespace {

constexpr Estimate unresolved{std::numeric_limits<double>::quiet_NaN(),
                              std::numeric_limits<double>::infinity()};

using Ladder = std::vector<FitPoint>;

/// A quantity against the time step, with the runs of one step taken together.
Ladder ladder_of(std::span<const EnergySeries> all, Estimate EnergySeries::*quantity) {
  Ladder ladder;
  while (!all.empty()) {
    const double step = all.front().time_step;
    std::vector<Estimate> runs;
    for (; !all.empty() && all.front().time_step == step; all = all.subspan(1)) {
      runs.push_back(all.front().*quantity);
    }
    ladder.push_back({step, mean_of_runs(runs, std::vector(runs.size(), 1.0))});
  }
  return ladder;
}

/// The slope of ln(fluctuation) against ln(step). Every step weighs the same, as is the custom.
Estimate order_of(const Ladder& fluctuations) {
  std::vector<double> log_steps;
  std::vector<Estimate> logarithms;
  for (const auto& [step, size] : fluctuations) {
    if (!(size.value > 0)) return unresolved;
    log_steps.push_back(std::log(step));
    logarithms.push_back(
        {std::log(size.value), size.std_error / size.value, size.degrees_of_freedom});
  }
  if (log_steps.size() < 2) return unresolved;
  const double centre = mean_of(log_steps);
  const double squares = variance_of(log_steps) * static_cast<double>(log_steps.size() - 1);
  Estimate slope;
  for (std::size_t i = 0; i < log_steps.size(); ++i) {
    slope = slope + (log_steps[i] - centre) / squares * logarithms[i];
  }
  return slope;
}

bool differs_from_zero(const FitPoint& rate) {
  return std::abs(rate.y.value) > half_width(rate.y, miss_rate);
}

/// The rates, with the sign that makes the drift positive; none if they support no power law.
Ladder drift_sizes(Ladder rates, std::vector<std::string>& notes) {
  if (std::ranges::count_if(rates, differs_from_zero) < 2) {
    notes.emplace_back("no drift exponent: it takes a drift beyond the noise at two time steps");
    return {};
  }
  const double sign = std::copysign(1, std::ranges::find_if(rates, differs_from_zero)->y.value);
  for (FitPoint& rate : rates) {
    rate.y = sign * rate.y;
    if (rate.y.value < 0 && differs_from_zero(rate)) {
      notes.emplace_back("no drift exponent: the drift changes sign between time steps");
      return {};
    }
  }
  return rates;
}

/// The step at which the fitted law drifts by `allowed_per_step` in one step.
Estimate step_for_budget(Ladder sizes, const PowerLaw& law, double allowed_per_step) {
  const double power = law.exponent.value + 1;
  const double step = std::exp((std::log(allowed_per_step) - law.log_prefactor.value) / power);
  if (!(power > 0 && step > 0) || std::isinf(step)) return unresolved;
  // In units of that step, the prefactor's error is the error of the law there.
  for (FitPoint& size : sizes) size.x /= step;
  Estimate estimate = step / power * fit_power_law(sizes).log_prefactor;
  estimate.value = step;
  return estimate;
}

double largest_step_within_budget(const Ladder& rates, double allowed_per_step) {
  const auto found = std::ranges::find_if(rates, [&](const FitPoint& rate) {
    return (std::abs(rate.y.value) + half_width(rate.y, miss_rate)) * rate.x <= allowed_per_step;
  });
  return found == rates.end() ? unresolved.value : found->x;
}

void add_budget(std::span<const EnergySeries> all, const Ladder& sizes, const PowerLaw& law,
                const DriftRequest& request, Findings& findings) {
  const double allowed = request.budget.around(all.back().mean);
  const double per_step = allowed / request.budget_steps;
  Estimate step = unresolved;
  double largest_tried = unresolved.value;
  if (!all.front().time_is_in_rows) {
    step = step_for_budget(sizes, law, per_step);
    largest_tried = largest_step_within_budget(ladder_of(all, &EnergySeries::drift_rate), per_step);
  }
  findings.summary.insert(findings.summary.end(), {{"budget_energy", allowed},
                                                   {"budget_steps", request.budget_steps},
                                                   {"step_for_budget", step},
                                                   {"largest_step_within_budget", largest_tried}});
  if (step.value > all.front().time_step || step.value < all.back().time_step) {
    findings.notes.emplace_back("the step for the budget is extrapolated: confirm it with a run");
  }
}

Listing listing_of(std::span<const EnergySeries> all) {
  Listing listing{"series"};
  double previous = unresolved.value;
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

Plot logarithmic_plot(const std::string& quantity, const Ladder& ladder) {
  Curve points{.colour = 0};
  for (const auto& [step, estimate] : ladder) {
    if (!(estimate.value > 0)) continue;
    points.x.push_back(step);
    points.y.push_back(estimate.value);
    points.y_error.push_back(std::isfinite(estimate.std_error) ? estimate.std_error : 0);
  }
  return {{"Time step", Scale::logarithmic},
          {quantity, Scale::logarithmic},
          {points},
          Corner::top_left};
}

Figure figure_of(std::span<const EnergySeries> all, const Ladder& sizes, const PowerLaw& law) {
  Plot energies{.x = {all.front().time_is_in_rows ? "Row" : "Time"},
                .y = {"Change of " + all.front().column_label},
                .legend = Corner::top_left};
  for (const EnergySeries& series : all) {
    Curve& curve = energies.curves.emplace_back(series.curve);
    curve.label = fmt::format("dt = {}", series.time_step);
    curve.colour = static_cast<int>(energies.curves.size()) - 1;
  }
  const Plot fluctuations =
      logarithmic_plot("RMS fluctuation", ladder_of(all, &EnergySeries::fluctuation));
  Figure figure{"check-drift", "Energy drift", "", {{energies}, {fluctuations}}};
  if (std::isnan(law.exponent.value)) return figure;
  Plot rates = logarithmic_plot("Size of the drift rate", sizes);
  Curve& line = rates.curves.emplace_back(
      Curve{fmt::format("exponent {:.2f}", law.exponent.value), Mark::line});
  line.x = {sizes.back().x, sizes.front().x};
  for (const double step : line.x) {
    line.y.push_back(std::exp(law.log_prefactor.value + law.exponent.value * std::log(step)));
  }
  figure.panels.push_back({rates});
  return figure;
}

}  // namespace

Findings check_drift(std::span<const EngineOutput> files, const DriftRequest& request) {
  if ((request.expected_exponent || request.expected_order) != request.tolerance.has_value()) {
    throw InputError("a verdict needs --tolerance with --expect-exponent or --expect-order");
  }
  Findings findings;
  const std::vector<EnergySeries> all = energy_series_of(files, request, findings.notes);
  const Ladder sizes = drift_sizes(ladder_of(all, &EnergySeries::drift_rate), findings.notes);
  const PowerLaw law = fit_power_law(sizes);
  if (law.p_value < miss_rate.value) {
    findings.notes.emplace_back(
        "the rates depart from one power law: the exponent holds for these time steps only");
  }
  const Estimate order = order_of(ladder_of(all, &EnergySeries::fluctuation));
  findings.summary = {
      {"column", all.front().column_label},
      {"drift_exponent", law.exponent},
      {"drift_prefactor", std::exp(law.log_prefactor.value)},
      {"fluctuation_order", order},
      {"detrended_order", order_of(ladder_of(all, &EnergySeries::detrended_fluctuation))}};
  add_budget(all, sizes, law, request, findings);
  findings.listings = {listing_of(all)};
  findings.figure = figure_of(all, sizes, law);

  std::vector<Judgement> judgements;
  const auto expect = [&](const char* quantity, const Estimate& measured, auto expected) {
    if (!expected || !request.tolerance) return;
    judgements.push_back({quantity, {measured, {*expected}, request.tolerance->around(*expected)}});
  };
  expect("drift_exponent", law.exponent, request.expected_exponent);
  expect("fluctuation_order", order, request.expected_order);
  findings.judge_all(judgements);
  return findings;
}

}  // namespace sdpd::checking
