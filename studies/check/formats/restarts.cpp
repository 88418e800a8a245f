#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "studies/check/formats/headings.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

/// A column of steps or times.
struct Clock {
  std::size_t column;
  std::vector<double> values;
};

/// A message or a total among the rows may have a number in the chosen column.
void refuse_stray_text(const Table& table, std::size_t column) {
  std::size_t texts = 0, first = 0;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const std::string cell = table.text(row, column);
    if (!cell.empty() && !is_numeric_cell(cell) && texts++ == 0) first = row;
    if (5 * texts > table.rows()) return;  // a column of labels or dates
  }
  if (texts == 0) return;
  throw InputError(fmt::format("{}: column {}: {} is not a number, so this line is no row of data",
                               table.location(first), excerpt(table.column_label(column)),
                               excerpt(table.text(first, column))));
}

std::optional<Clock> read_clock(const Table& table, std::optional<std::size_t> column) {
  if (!column) return std::nullopt;
  try {
    return Clock{*column, table.numbers(*column)};
  } catch (const InputError&) {
    refuse_stray_text(table, *column);
    return std::nullopt;
  }
}

bool rises_throughout(const std::vector<double>& values) {
  return std::ranges::adjacent_find(values, std::greater_equal()) == values.end();
}

bool rises_throughout(const std::optional<Clock>& clock) {
  return clock && rises_throughout(clock->values);
}

/// DL_MESO and DL_POLY print rolling averages under each row, with a time in the place of the step.
bool drop_rolling_averages(EngineOutput& output, const Clock& clock) {
  Table& table = output.table;
  if (clock.column != step_column(table)) return false;
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const bool is_step = parse_exactly<std::size_t>(table.text(row, clock.column)).has_value();
    if (is_step != (row % 2 == 0)) return false;
    if (is_step) rows.push_back(row);
  }
  output.notes.push_back(table.location(1) +
                         ": left out every second row: it has no step, as rolling averages do");
  table.keep_rows(rows);
  return true;
}

/// Whether nearly all rows rise by as much as the second does.
bool ticks_evenly(const std::vector<double>& values) {
  const double tick = values.size() < 10 ? 0 : values[2] - values[1];
  std::size_t even = 0;
  for (std::size_t row = 1; row < values.size(); ++row) {
    even += std::abs(values[row] - values[row - 1] - tick) < 1e-3 * tick ? 1 : 0;
  }
  return 5 * even >= 4 * values.size();
}

/// Nothing if no row can be a repeat. Some programs reset only one of step and time at a restart.
std::optional<Clock> clock_with_repeats(const Table& table) {
  const auto steps = step_column(table), times = time_column(table);
  if (!steps && !times) {
    if (table.header().size() < 2 || !table.header()[0].empty()) return std::nullopt;
    auto first = read_clock(table, 0);
    return first && !rises_throughout(first) && ticks_evenly(first->values) ? first : std::nullopt;
  }
  auto step = read_clock(table, steps);
  if (rises_throughout(step)) return std::nullopt;
  auto time = read_clock(table, times);
  if (rises_throughout(time)) return std::nullopt;
  return step ? std::move(step) : std::move(time);
}

bool are_equal_rows(const Table& table, std::size_t one, std::size_t other) {
  constexpr std::size_t most_compared = 8;  // each cell costs a pass over its row
  for (std::size_t i = 0; i < std::min(table.header().size(), most_compared); ++i) {
    if (table.text(one, i) != table.text(other, i)) return false;
  }
  return true;
}

/// Where the records start that a restart repeats as a whole: single rows, or stretches of one step
/// or time if those are common.
std::vector<std::size_t> record_starts(const Table& table, const Clock& clock) {
  std::vector<std::size_t> starts{0};
  for (std::size_t row = 1; row < table.rows(); ++row) {
    if (clock.values[row] != clock.values[row - 1]) starts.push_back(row);
  }
  // Times also coincide for want of digits.
  const std::size_t rare = table.rows() / (clock.column == step_column(table) ? 2 : 10);
  const std::size_t coincidences = table.rows() - starts.size();
  if (2 * starts.size() <= table.rows() || coincidences > std::max<std::size_t>(rare, 1)) {
    return starts;
  }
  starts.resize(table.rows());
  std::iota(starts.begin(), starts.end(), 0);
  return starts;
}

/// The records that no later one replaces.
class Survivors {
 public:
  Survivors(const Table& table, const Clock& clock, const std::vector<std::size_t>& starts)
      : table_(table), clock_(clock), starts_(starts) {
    for (std::size_t record = 0; record < starts.size(); ++record) {
      if (!records.empty() && at(record) <= at(records.back())) go_back_to(record);
      records.push_back(record);
    }
  }

  std::vector<std::size_t> records;
  std::optional<std::size_t> first_restart_row, first_new_run_row;

 private:
  double at(std::size_t record) const { return clock_.values[starts_[record]]; }

  bool was_seen(std::size_t record) const {
    return record < starts_.size() &&
           std::ranges::binary_search(std::span(records).subspan(run_start_), at(record), {},
                                      [this](std::size_t kept) { return at(kept); });
  }

  /// A run from the same start is another run, unless it gives the same numbers again.
  bool is_restart(std::size_t record) const {
    const std::size_t first = records[run_start_];
    if (at(record) > at(first)) return was_seen(record) || was_seen(record + 1);
    if (at(record) < at(first) || record + 1 == starts_.size()) return false;
    // Frames that all claim one step are not repeats.
    if (at(record + 1) == at(record)) return false;
    if (first + 1 == record) return true;
    return are_equal_rows(table_, starts_[first], starts_[record]) &&
           are_equal_rows(table_, starts_[first + 1], starts_[record + 1]);
  }

  void go_back_to(std::size_t record) {
    if (is_restart(record)) {
      while (records.size() > run_start_ && at(records.back()) >= at(record)) records.pop_back();
      if (!first_restart_row) first_restart_row = starts_[record];
    } else {
      run_start_ = records.size();
      if (!first_new_run_row) first_new_run_row = starts_[record];
    }
  }

  const Table& table_;
  const Clock& clock_;
  const std::vector<std::size_t>& starts_;
  std::size_t run_start_ = 0;
};

}  // namespace

void find_frames(EngineOutput& output) {
  const Table& table = output.table;
  const auto column = step_column(table);
  if (!column || !output.frame_starts.empty() || table.rows() == 0) return;
  std::vector<std::size_t> starts{0};
  for (std::size_t row = 1; row < table.rows(); ++row) {
    if (table.text(row, *column) != table.text(row - 1, *column)) starts.push_back(row);
    if (starts.size() > 1000 && 2 * starts.size() > row) return;
  }
  if (2 * starts.size() > table.rows() || rises_throughout(read_clock(table, time_column(table))))
    return;
  output.frame_starts = std::move(starts);
}

void drop_repeated_steps(EngineOutput& output) {
  Table& table = output.table;
  const auto clock = table.rows() > 1 ? clock_with_repeats(table) : std::nullopt;
  if (!clock || (output.frame_times.size() > 1 && rises_throughout(output.frame_times))) return;
  if (drop_rolling_averages(output, *clock)) return drop_repeated_steps(output);
  const bool has_frames = !output.frame_starts.empty();
  const auto starts = has_frames ? output.frame_starts : record_starts(table, *clock);
  const Survivors survivors(table, *clock, starts);
  const std::string label = excerpt(table.column_label(clock->column));
  if (const auto row = survivors.first_new_run_row) {
    output.notes.push_back(
        fmt::format("{}: column {} goes back, as in another run; all rows count as one series",
                    table.location(*row), label));
  }
  if (!survivors.first_restart_row) return;

  std::vector<std::size_t> rows;
  output.frame_starts.clear();
  const std::vector<double> times = std::exchange(output.frame_times, {});
  for (const std::size_t record : survivors.records) {
    if (!times.empty()) output.frame_times.push_back(times[record]);
    if (has_frames) output.frame_starts.push_back(rows.size());
    const std::size_t end = record + 1 < starts.size() ? starts[record + 1] : table.rows();
    for (std::size_t row = starts[record]; row < end; ++row) rows.push_back(row);
  }
  output.notes.push_back(fmt::format(
      "{}: column {} repeats, as after a restart; dropped the {} earlier row(s) that it replaces",
      table.location(*survivors.first_restart_row), label, table.rows() - rows.size()));
  table.keep_rows(rows);
}

}  // namespace sdpd
