#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/check/checks.hpp"
#include "studies/check/energy_series.hpp"
#include "studies/check/time_axis.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/statistics/power_law.hpp"

namespace sdpd::checking {
namespace {

// The conserved energies first: they take a thermostat's work into account.
constexpr std::string_view usual_names[] = {"Conserved En.", "Econserve", "Cons Qty", "conserved",
                                            "total_energy",  "TotEng",    "etotal",   "E_tot",
                                            "Etot",          "Etot/N",    "energy"};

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
                               {"file", series.column->table().source()}});
    previous = series.fluctuation.value;
  }
  return listing;
}

Plot logarithmic_plot(const std::string& quantity, const PowerLaw& law) {
  Curve points{.colour = 0, .name = "measured"};
  for (const auto& [step, y] : law.points) {
    if (y.value != 0)
      add_point(points, step, {std::abs(y.value), std::isfinite(y.std_error) ? y.std_error : 0});
  }
  return {{.label = "Time step", .scale = Scale::logarithmic, .key = "dt"},
          {quantity, Scale::logarithmic},
          {points},
          Corner::top_left};
}

Figure figure_of(std::span<const EnergySeries> all, const PowerLaw& law) {
  Plot energies{.x = {all.front().time_is_in_rows ? "Row" : "Time"},
                .y = {"Change of " + all.front().column->title()},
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

std::vector<Column> energy_columns(std::span<const EngineOutput> files, Selection selection) {
  selection.stated.is_energy = true;
  std::vector<Column> columns = chosen_columns(files, selection, usual_names);
  for (const Column& column : columns) {
    if (selection.column || column.is_conserved.value || column.quantity != Quantity::other_part)
      continue;
    throw InputError(column.place() +
                     " is only a part of the energy, such as the potential one. Write out the "
                     "total and choose it with --column, or give --conserved if this is the total");
  }
  return columns;
}

void state_meaning(std::span<const Column> columns, std::span<const EnergySeries> all,
                   Analysis& analysis) {
  analysis.state_unit_and_normalisation(columns);
  analysis.state("conserved", columns, [](const Column& column) {
    return Fact<std::string>{column.is_conserved.value ? "yes" : "no", column.is_conserved.source};
  });
  for (const EnergySeries& series : all) {
    if (!series.time_step_source.empty()) continue;
    analysis.note_once(fmt::format("{}: the time step {} is a guess; --dt settles it",
                                   series.column->table().source(), series.time_step));
  }
  analysis.state("time step", columns, [all](const Column& column) {
    const EnergySeries& series = *std::ranges::find(all, &column, &EnergySeries::column);
    const std::string text = fmt::format("{} {}", series.time_step, time_unit_of(*column.file));
    return Fact<std::string>{std::string(trimmed(text)), series.time_step_source};
  });
}

/// Returns the last note, if a column is known not to be conserved.
std::string note_leaks(std::span<const Column> columns, Analysis& analysis) {
  std::string note;
  for (const Column& column : columns) {
    if (!column.is_conserved.is_known() || column.is_conserved.value) continue;
    const bool is_tallied =
        !column.leak.empty() && column.file->conditions.econserve_leak.value.empty();
    note = fmt::format(
        "{} is not conserved{}, so its change is not the integrator's drift; {}, or give "
        "--conserved",
        column.place(), column.leak.empty() ? "" : " under " + column.leak,
        is_tallied ? "print econserve instead"
                   : "choose a column that adds the rest of the energy");
    analysis.note_once(note);
  }
  return note;
}

/// What is unknown and could explain the measured power. An energy that leaks, or a wrong time
/// step, does not give the expected power by chance, so that power is a witness of both.
std::string doubt_about(std::span<const EnergySeries> all, double power, double expected,
                        double tolerance, Analysis& analysis) {
  // A leak does not shrink with the step, so it pulls a power toward 0 and leaves none near 2.
  const double shows_conservation = std::clamp(expected - tolerance, 0.5, 1.8);
  const bool is_expected = std::abs(power - expected) <= tolerance;
  for (const EnergySeries& series : all) {
    const Column &column = *series.column, &first = *all.front().column;
    if (!column.is_conserved.is_known() && power < shows_conservation) {
      return fmt::format("{} is not known to be conserved{}; give --conserved if it is",
                         column.place(), column.leak.empty() ? "" : " under " + column.leak);
    }
    if (is_expected) continue;
    if (series.time_step_source.empty() ||
        (series.time_step_source != "--dt" &&
         time_unit_of(*column.file) != time_unit_of(*first.file))) {
      return column.table().source() +
             ": its time step, or the unit of that, is not known; give them all with --dt";
    }
    // The runs of one system have about one energy.
    const double mean = all.front().mean;
    std::string doubt = analysis.cross_check(column, {series.mean}, mean, 0.02 * std::abs(mean));
    if (!doubt.empty()) return doubt;
  }
  return "";
}

}  // namespace

Analysis check_drift(std::span<const EngineOutput> files, const DriftRequest& request) {
  if ((request.expected_exponent || request.expected_order) != request.tolerance.has_value()) {
    throw InputError("a verdict needs --tolerance with --expect-exponent or --expect-order");
  }
  Analysis analysis;
  const std::vector<Column> columns = energy_columns(files, request.selection);
  const std::vector<EnergySeries> all = energy_series_of(columns, request, analysis.findings.notes);
  const PowerLaw law =
      drift_law(against_step(all, &EnergySeries::drift_rate), analysis.findings.notes);
  const Estimate exponent = exponent_of(law);
  const Estimate order =
      order_of(all, &EnergySeries::fluctuation, &EnergySeries::fluctuation_is_resolved);
  analysis.readout = {
      {{"column", all.front().column->title()},
       {"drift_exponent", exponent},
       {"drift_prefactor", (law.points.empty() ? undetermined : law.prefactor()).value},
       {"fluctuation_order", order},
       {"detrended_order",
        order_of(all, &EnergySeries::detrended_fluctuation, &EnergySeries::detrended_is_resolved)}},
      {listing_of(all)}};
  add_budget(all, law, request, analysis);
  analysis.findings.figures = {figure_of(all, law)};

  state_meaning(columns, all, analysis);
  const std::string leak = note_leaks(columns, analysis);
  const std::string no_times = all.front().time_is_in_rows
                                   ? "with no column of times or steps, rates are per row; "
                                     "--interval gives the time between rows"
                                   : "";
  if (!no_times.empty()) analysis.note_once(no_times);

  const auto expect = [&](const char* quantity, const Estimate& measured, auto expected,
                          std::string doubt) {
    if (!expected || !request.tolerance) return;
    const double tolerance = request.tolerance->around(*expected);
    if (doubt.empty() && std::isfinite(measured.value))
      doubt = doubt_about(all, measured.value, *expected, tolerance, analysis);
    analysis.expect(quantity, measured, *expected, tolerance, doubt);
  };
  expect("drift_exponent", exponent, request.expected_exponent, leak.empty() ? no_times : leak);
  expect("fluctuation_order", order, request.expected_order, leak);
  return analysis;
}

}  // namespace sdpd::checking
