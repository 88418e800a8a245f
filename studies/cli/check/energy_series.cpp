#include "studies/cli/check/energy_series.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/trend.hpp"

namespace sdpd::checking {
namespace {

constexpr std::array<std::string_view, 7> usual_names{
    "Conserved En.", "Econserve", "total_energy", "TotEng", "etotal", "E_tot", "energy"};

/// The 0.002 of "run_dt0.002.log", "dt=0.002/energy.csv" or "dt_2e-3.dat".
std::optional<double> time_step_in_name(std::string_view name) {
  const std::size_t at = name.rfind("dt");
  if (at == std::string_view::npos) return std::nullopt;
  name.remove_prefix(at + 2);
  if (name.find_first_of("=_-") == 0) name.remove_prefix(1);
  double step = 0;
  const char* const last = name.data() + name.size();
  const auto [end, error] = std::from_chars(name.data(), last, step);
  // "dt002" and "dt0_002" may mean anything.
  const auto is_digit = [&](const char* c) { return c < last && *c >= '0' && *c <= '9'; };
  if (error != std::errc{} || (name.starts_with('0') && is_digit(name.data() + 1))) {
    return std::nullopt;
  }
  const bool goes_on =
      end < last && *end != '/' && is_digit(end + 1) && std::find(name.data(), end, '.') == end;
  return goes_on ? std::nullopt : std::optional(step);
}

std::optional<double> time_step_in_columns(const Table& table) {
  const auto step = step_column(table), time = time_column(table);
  if (!step || !time || table.rows() < 2) return std::nullopt;
  const auto rise = [&](std::size_t column) {
    return table.number(table.rows() - 1, column) - table.number(0, column);
  };
  // Rounded, so that runs of one step but different lengths count as one step.
  return parse_number(fmt::format("{:.6g}", rise(*time) / rise(*step)));
}

double time_step_of(const EngineOutput& file, std::vector<std::string>& notes) {
  const std::string& source = file.table.source();
  auto step = time_step_in_columns(file.table);
  if (!step) step = file.time_step;
  if (!step) {
    step = time_step_in_name(source);
    if (step) notes.push_back(fmt::format("{}: time step {} taken from its name", source, *step));
  }
  if (!step || !(*step > 0) || std::isinf(*step)) {
    throw InputError(source + ": does not state a positive time step; give one a file with --dt");
  }
  return *step;
}

std::optional<std::size_t> clock_column(const Table& table) {
  const auto time = time_column(table);
  return time ? time : step_column(table);
}

std::vector<double> times_of(const Table& table, double time_step, const DriftRequest& request) {
  const auto column = clock_column(table);
  if (!column || request.time_between_rows) {
    std::vector<double> times(table.rows());
    for (std::size_t row = 0; row < times.size(); ++row) {
      times[row] = static_cast<double>(row) * request.time_between_rows.value_or(1);
    }
    return times;
  }
  std::vector<double> times = column_values(table, *column);
  // A restart may print its first row twice; a time that goes back is another run.
  const auto fall = std::ranges::is_sorted_until(times);
  if (fall != times.end()) {
    throw InputError(fmt::format("{}: column {} goes back; give each run its own file",
                                 table.location(fall - times.begin()),
                                 excerpt(table.column_label(*column))));
  }
  if (!time_column(table)) {
    for (double& time : times) time *= time_step;
  }
  return times;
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

EnergySeries analyse(const Table& table, std::size_t column, double time_step,
                     const DriftRequest& request, std::vector<std::string>& notes) {
  const std::vector<double> all_energies = column_values(table, column);
  const std::vector<double> all_times = times_of(table, time_step, request);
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
  return {.source = table.source(),
          .column_label = column_title(table, column),
          .time_step = time_step,
          .time_is_in_rows = !clock_column(table) && !request.time_between_rows,
          .skipped = skip,
          .samples = energies.size(),
          .mean = mean_of(energies),
          .drift_rate = rate,
          .fluctuation = fluctuation_about_line(times, energies, 0),
          .detrended_fluctuation = fluctuation_about_line(times, energies, rate.value),
          .curve = std::move(curve)};
}

}  // namespace

std::vector<EnergySeries> energy_series_of(std::span<const EngineOutput> files,
                                           const DriftRequest& request,
                                           std::vector<std::string>& notes) {
  const std::vector<double>& given = request.time_steps;
  if (!given.empty() && given.size() != files.size()) {
    throw InputError(
        fmt::format("--dt: {} time step(s) for {} file(s)", given.size(), files.size()));
  }
  const std::vector<std::size_t> columns = chosen_columns(files, request.selection, usual_names);
  std::vector<EnergySeries> all;
  for (std::size_t i = 0; i < files.size(); ++i) {
    notes.insert(notes.end(), files[i].notes.begin(), files[i].notes.end());
    const double time_step = given.empty() ? time_step_of(files[i], notes) : given[i];
    all.push_back(analyse(files[i].table, columns[i], time_step, request, notes));
    if (all.back().time_is_in_rows != all.front().time_is_in_rows) {
      throw InputError(
          fmt::format("{} and {}: only one has a column of times or steps; give --interval",
                      all.front().source, all.back().source));
    }
  }
  if (all.front().time_is_in_rows) {
    notes.emplace_back(
        "with no column of times or steps, rates are per row, and rows are taken to be equally far "
        "apart in every file; --interval gives the time between them");
  }
  std::ranges::stable_sort(all, std::greater(), &EnergySeries::time_step);
  return all;
}

}  // namespace sdpd::checking
