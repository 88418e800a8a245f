#include "studies/check/time_axis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "studies/check/columns.hpp"
#include "studies/check/formats/headings.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"

namespace sdpd::checking {
namespace {

/// The 0.002 of "run_dt0.002.log", "dt=0.002/energy.csv" or "dt_2e-3.dat". The 25 of "dt25" may as
/// well count the runs, or stand for 0.0025.
Fact<double> time_step_in_name(std::string_view name) {
  const std::size_t at = name.rfind("dt");
  if (at == std::string_view::npos) return {};
  name.remove_prefix(at + 2);
  if (name.find_first_of("=_-") == 0) name.remove_prefix(1);
  double step = 0;
  const char* const last = name.data() + name.size();
  const auto [end, error] = std::from_chars(name.data(), last, step);
  // "dt002" and "dt0_002" may mean anything.
  const auto is_digit = [&](const char* c) { return c < last && *c >= '0' && *c <= '9'; };
  if (error != std::errc{} || (name.starts_with('0') && is_digit(name.data() + 1))) {
    return {};
  }
  const bool goes_on =
      end < last && *end != '/' && is_digit(end + 1) && std::find(name.data(), end, '.') == end;
  if (goes_on) return {};
  return {step, std::all_of(name.data(), end, [&](const char& c) { return is_digit(&c); })
                    ? ""
                    : "the file's name"};
}

/// A column of steps or times, by row or by frame. Empty if there is none.
std::vector<double> clock_of(const EngineOutput& file, std::optional<std::size_t> column) {
  if (!column || Heading(file.table.header()[*column]).is_called("frame")) return {};
  std::vector<double> values = column_values(file.table, *column);
  if (file.frame_starts.empty()) return values;
  for (std::size_t frame = 0; frame < file.frame_starts.size(); ++frame)
    values[frame] = values[file.frame_starts[frame]];
  values.resize(file.frame_starts.size());
  return values;
}

std::vector<double> stated_times(const EngineOutput& file) {
  // A restart may set a dump's time back, while the steps go on.
  const std::vector<double>& times = file.frame_times;
  if (!times.empty() && times.back() > times.front() && std::ranges::is_sorted(times)) return times;
  return clock_of(file, time_column(file.table));
}

Fact<double> time_over_steps(const EngineOutput& file, std::vector<std::string>& notes) {
  const std::vector<double> steps = clock_of(file, step_column(file.table)),
                            times = stated_times(file);
  // A restart may count its steps from zero.
  const auto rising = static_cast<std::size_t>(std::ranges::is_sorted_until(steps) - steps.begin());
  if (times.empty() || rising < 2) return {};
  const auto ratio_up_to = [&](std::size_t row) {
    return (times[row] - times[0]) / (steps[row] - steps[0]);
  };
  const double ratio = ratio_up_to(rising - 1), early_ratio = ratio_up_to((rising - 1) / 2);
  if (std::abs(early_ratio / ratio - 1) > 0.01 || file.conditions.time_step_varies) {
    notes.push_back(fmt::format(
        "{}: the time step varies, from {:.3g} in the first half; its mean stands for it",
        file.table.source(), early_ratio));
  }
  // Rounded, so that runs of one step but different lengths count as one step.
  const auto rounded = parse_number(fmt::format("{:.6g}", ratio));
  return rounded ? Fact<double>{*rounded, "its times over its steps"} : Fact<double>();
}

}  // namespace

Fact<double> time_step_of(const EngineOutput& file, std::optional<double> given,
                          std::vector<std::string>& notes) {
  const std::string& source = file.table.source();
  Fact<double> step;
  try {
    step = time_over_steps(file, notes);
  } catch (const InputError&) {
    if (!given) throw;  // with --dt, nothing needs these cells
  }
  const bool varies = !step.is_known() && file.conditions.time_step_varies;
  if (!step.is_known() && !varies) step = file.conditions.time_step;
  if (given) {
    if (step.is_known() && std::abs(step.value / *given - 1) > 0.01) {
      notes.push_back(fmt::format("{}: states the time step {}, but --dt {} is used", source,
                                  step.value, *given));
    }
    return {*given, "--dt"};
  }
  if (varies) {
    throw InputError(source +
                     ": the time step varies, as under fix dt/reset, and no column has the time; "
                     "add time to thermo_style, or give the mean step with --dt");
  }
  if (const Fact<double> named = time_step_in_name(source);
      !step.is_known() && (named.is_known() || step.value == 0))
    step = named;
  if (!(step.value > 0) || std::isinf(step.value)) {
    throw InputError(source + ": does not state a positive time step; give one a file with --dt");
  }
  return step;
}

std::vector<double> times_of(const EngineOutput& file, double time_step) {
  std::vector<double> times = stated_times(file);
  const bool from_steps = times.empty();
  const auto column = from_steps ? step_column(file.table) : time_column(file.table);
  if (from_steps) times = clock_of(file, column);
  // Restarts have been dealt with, so a time that goes back is another run.
  const auto fall = static_cast<std::size_t>(std::ranges::is_sorted_until(times) - times.begin());
  if (fall < times.size()) {
    throw InputError(
        fmt::format("{}: column {} goes back; give each run its own file",
                    file.table.location(file.frame_starts.empty() ? fall : file.frame_starts[fall]),
                    excerpt(file.table.column_label(column.value_or(0)))));
  }
  for (double& time : times) time *= from_steps ? time_step : 1;
  return times;
}

std::string time_unit_of(const EngineOutput& file) {
  const auto column = time_column(file.table);
  std::string unit = column ? Heading(file.table.header()[*column]).unit : "";
  const UnitSystem* units = unit_system(file.conditions.units.value);
  return unit.empty() && units != nullptr ? std::string(units->time) : unit;
}

void require_one_time_unit(std::span<const Column> columns) {
  const EngineOutput* known = nullptr;
  for (const Column& column : columns) {
    const std::string unit = time_unit_of(*column.file);
    if (unit.empty()) continue;
    if (known == nullptr) known = column.file;
    if (unit == time_unit_of(*known)) continue;
    throw InputError(
        fmt::format("{}: the unit of time is {}, but {} in {}; write all files in one unit",
                    column.table().source(), excerpt(unit), excerpt(time_unit_of(*known)),
                    known->table.source()));
  }
}

}  // namespace sdpd::checking
