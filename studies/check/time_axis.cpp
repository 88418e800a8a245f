#include "studies/check/time_axis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "studies/check/columns.hpp"
#include "studies/check/formats/lammps_units.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd::checking {
namespace {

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

bool counts_frames(const Table& table, std::size_t column) {
  return Heading(table.header()[column]).is_called("frame");
}

std::optional<double> time_step_in_columns(const Table& table, std::vector<std::string>& notes) {
  const auto step = step_column(table), time = time_column(table);
  if (!step || !time || counts_frames(table, *step)) return std::nullopt;
  // A restart may count its steps from zero.
  const std::vector<double> steps = table.numbers(*step);
  const auto last =
      static_cast<std::size_t>(std::ranges::is_sorted_until(steps) - steps.begin()) - 1;
  if (last == 0) return std::nullopt;
  const auto ratio_up_to = [&](std::size_t row) {
    return (table.number(row, *time) - table.number(0, *time)) / (steps[row] - steps[0]);
  };
  const double ratio = ratio_up_to(last), early_ratio = ratio_up_to(last / 2);
  if (std::abs(early_ratio / ratio - 1) > 0.01) {
    notes.push_back(
        fmt::format("{}: the time step varies, from {:.3g} in the first half; its mean "
                    "stands for it",
                    table.source(), early_ratio));
  }
  // Rounded, so that runs of one step but different lengths count as one step.
  return parse_number(fmt::format("{:.6g}", ratio));
}

std::string time_unit_of(const EngineOutput& file) {
  const auto column = time_column(file.table);
  std::string unit = column ? Heading(file.table.header()[*column]).unit : "";
  const LammpsUnits* units = lammps_units(file.conditions.units);
  return unit.empty() && units != nullptr ? std::string(units->time) : unit;
}

}  // namespace

double time_step_of(const EngineOutput& file, std::optional<double> given,
                    std::vector<std::string>& notes) {
  const std::string& source = file.table.source();
  const std::string unit = time_unit_of(file);
  const std::string in_unit =
      unit.empty() ? "" : ", in " + excerpt(unit) + " as the file's times are";
  std::optional<double> stated;
  try {
    stated = time_step_in_columns(file.table, notes);
  } catch (const InputError&) {
    if (!given) throw;  // with --dt, nothing needs these cells
  }
  if (!stated) stated = file.conditions.time_step;
  if (given) {
    if (stated && std::abs(*stated / *given - 1) > 0.01) {
      notes.push_back(
          fmt::format("{}: states the time step {}, but --dt {} is used", source, *stated, *given));
    } else if (!stated && !unit.empty()) {
      notes.push_back(fmt::format("{}: --dt {} is taken{}", source, *given, in_unit.substr(1)));
    }
    return *given;
  }
  const auto named = time_step_in_name(source);
  const auto step = stated ? stated : named ? named : file.conditions.default_time_step;
  if (!step || !(*step > 0) || std::isinf(*step)) {
    throw InputError(source + ": does not state a positive time step; give one a file with --dt");
  }
  if (!stated) {
    notes.push_back(
        named ? fmt::format("{}: time step {} taken from its name{}", source, *step, in_unit)
              : fmt::format("{}: time step {} assumed, the default of its units; --dt "
                            "gives another",
                            source, *step));
  }
  return *step;
}

bool has_clock(const Table& table) { return time_column(table) || step_column(table); }

std::vector<double> times_of(const Table& table, double time_step,
                             std::vector<std::string>& notes) {
  const auto time = time_column(table);
  const std::size_t column = time ? *time : step_column(table).value_or(0);
  std::vector<double> times = column_values(table, column);
  // Restarts have been dealt with, so a time that goes back is another run.
  const auto fall = std::ranges::is_sorted_until(times);
  if (fall != times.end()) {
    throw InputError(fmt::format("{}: column {} goes back; give each run its own file",
                                 table.location(fall - times.begin()),
                                 excerpt(table.column_label(column))));
  }
  if (time) return times;
  if (counts_frames(table, column)) {
    notes.push_back(
        table.source() +
        ": frames are taken to be one step apart; --interval gives the time between them");
  }
  for (double& step : times) step *= time_step;
  return times;
}

void require_one_time_unit(std::span<const EngineOutput> files, std::vector<std::string>& notes) {
  const EngineOutput *known = nullptr, *unknown = nullptr;
  for (const EngineOutput& file : files) {
    const std::string unit = time_unit_of(file);
    if (unit.empty()) {
      unknown = &file;
    } else if (known == nullptr) {
      known = &file;
    } else if (unit != time_unit_of(*known)) {
      throw InputError(
          fmt::format("{}: the unit of time is {}, but {} in {}; write all files in one unit",
                      file.table.source(), excerpt(unit), excerpt(time_unit_of(*known)),
                      known->table.source()));
    }
  }
  if (known == nullptr || unknown == nullptr) return;
  notes.push_back(fmt::format("{}: states no unit of time; it is taken to be {}, as in {}",
                              unknown->table.source(), excerpt(time_unit_of(*known)),
                              known->table.source()));
}

}  // namespace sdpd::checking
