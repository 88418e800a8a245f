#include "studies/check/energy_series.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

#include "studies/check/time_axis.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/trend.hpp"

namespace sdpd::checking {
namespace {

/// The energy in time: by row, or by the mean of each frame.
struct EnergyCourse {
  std::vector<double> times, energies;
  bool time_is_in_rows = false;
};

std::vector<double> frame_means(std::span<const double> values,
                                std::span<const std::size_t> starts) {
  std::vector<double> means;
  for (std::size_t frame = 0; frame < starts.size(); ++frame) {
    const std::size_t end = frame + 1 < starts.size() ? starts[frame + 1] : values.size();
    means.push_back(mean_of(values.subspan(starts[frame], end - starts[frame])));
  }
  return means;
}

EnergyCourse energy_course_of(const Column& column, double time_step, const DriftRequest& request) {
  const EngineOutput& file = *column.file;
  EnergyCourse course{.energies = column_values(file.table, column.index)};
  if (!file.frame_starts.empty()) course.energies = frame_means(course.energies, file.frame_starts);
  if (!request.time_between_rows) course.times = times_of(file, time_step);
  if (!course.times.empty()) return course;
  course.time_is_in_rows = !request.time_between_rows;
  for (std::size_t row = 0; row < course.energies.size(); ++row) {
    course.times.push_back(static_cast<double>(row) * request.time_between_rows.value_or(1));
  }
  return course;
}

/// Rounding to `resolution` adds its square over 12 to a variance, if the values scatter over
/// several printed ones. If they do not, it can hide or mimic a fluctuation and a drift.
void allow_for_rounding(EnergySeries& series, double resolution, double duration,
                        std::vector<std::string>& notes) {
  constexpr double least_resolved = 0.7, negligible = 30;  // scatter over resolution
  const double scatter = series.detrended_fluctuation.value;
  if (scatter > negligible * resolution) return;
  series.fluctuation_is_resolved = series.fluctuation.value >= least_resolved * resolution;
  const auto widen = [](Estimate& estimate, double error) {
    estimate = with_combined_error(estimate.value, std::array{estimate, Estimate{0, error}});
  };
  for (Estimate* rms : {&series.fluctuation, &series.detrended_fluctuation}) {
    if (rms->value < least_resolved * resolution) {
      widen(*rms, resolution / 2);
      continue;
    }
    const double measured = rms->value;
    rms->value = std::sqrt(measured * measured - resolution * resolution / 12);
    widen(*rms, (measured - rms->value) / 2);
  }
  if (scatter >= least_resolved * resolution) return;
  widen(series.drift_rate, resolution / duration);
  series.detrended_is_resolved = false;
  notes.push_back(fmt::format(
      "{}: the printed digits resolve only {:.2g}: they bound the rate within {:.2g}{}; print more",
      series.column->table().source(), resolution, 1.5 * resolution / duration,
      series.fluctuation_is_resolved ? "" : ", and the orders leave this file out"));
}

/// A drifting energy has no equilibrium, but its increments have.
std::size_t transient_length(std::span<const double> energies) {
  std::vector<double> increments(energies.size() - 1);
  for (std::size_t i = 0; i < increments.size(); ++i) increments[i] = energies[i + 1] - energies[i];
  return equilibration_length(increments);
}

Estimate fluctuation_about_line(std::span<const double> times, std::span<const double> energies,
                                double slope) {
  const double mean_time = mean_of(times), mean_energy = mean_of(energies);
  std::vector<double> squares(energies.size());
  for (std::size_t i = 0; i < squares.size(); ++i) {
    const double excess = energies[i] - mean_energy - slope * (times[i] - mean_time);
    squares[i] = excess * excess;
  }
  const Estimate variance = correlated_mean(squares).mean;
  if (variance.value == 0) return variance;
  const double root = std::sqrt(variance.value);
  return {root, variance.std_error / (2 * root), variance.degrees_of_freedom};
}

EnergySeries analyse(const Column& column, Fact<double> time_step, const DriftRequest& request,
                     std::vector<std::string>& notes) {
  const Table& table = column.table();
  const auto [all_times, all_energies, time_is_in_rows] =
      energy_course_of(column, time_step.value, request);
  const std::size_t transient = transient_length(all_energies);
  const std::size_t skip = request.selection.skip.value_or(transient);
  require_remainder(table, skip, all_energies.size());
  if (skip < transient) {
    notes.push_back(fmt::format("{}: the first {} rows look like a transient; --skip auto drops it",
                                table.source(), transient));
  }
  const auto energies = std::span(all_energies).subspan(skip);
  const auto times = std::span(all_times).subspan(skip);
  if (times.front() == times.back()) {
    throw InputError(table.source() + ": a drift needs rows at two times or more");
  }
  const Estimate rate = random_walk_slope(times, {energies});
  Curve curve{.mark = Mark::line, .x = thinned(times), .y = thinned(energies)};
  for (double& energy : curve.y) energy -= energies.front();
  EnergySeries series{.column = &column,
                      .time_step = time_step.value,
                      .time_step_source = time_step.source,
                      .time_is_in_rows = time_is_in_rows,
                      .skipped = skip,
                      .samples = energies.size(),
                      .mean = mean_of(energies),
                      .drift_rate = rate,
                      .fluctuation = fluctuation_about_line(times, energies, 0),
                      .detrended_fluctuation = fluctuation_about_line(times, energies, rate.value),
                      .curve = std::move(curve)};
  allow_for_rounding(series, resolution_of(column, energies), times.back() - times.front(), notes);
  return series;
}

}  // namespace

std::vector<EnergySeries> energy_series_of(std::span<const Column> columns,
                                           const DriftRequest& request,
                                           std::vector<std::string>& notes) {
  const std::vector<double>& given = request.time_steps;
  if (!given.empty() && given.size() != columns.size()) {
    throw InputError(
        fmt::format("--dt: {} time step(s) for {} file(s)", given.size(), columns.size()));
  }
  if (!request.time_between_rows || given.empty()) require_one_time_unit(columns);
  std::vector<EnergySeries> all;
  for (const Column& column : columns) {
    const std::string &source = column.table().source(), title = columns.front().title();
    std::ranges::copy(column.notes, std::back_inserter(notes));
    const Fact<double> time_step = time_step_of(
        *column.file, given.empty() ? std::nullopt : std::optional(given[all.size()]), notes);
    all.push_back(analyse(column, time_step, request, notes));
    if (column.title() != title) {
      notes.push_back(fmt::format("{}: its column is {}, not {}", source, excerpt(column.title()),
                                  excerpt(title)));
    }
    if (all.back().time_is_in_rows != all.front().time_is_in_rows) {
      throw InputError(
          fmt::format("{} and {}: only one has a column of times or steps; give --interval",
                      columns.front().table().source(), source));
    }
  }
  std::ranges::stable_sort(all, std::greater(), &EnergySeries::time_step);
  return all;
}

}  // namespace sdpd::checking
