#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "studies/cli/check/formats/engine_output.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

constexpr std::size_t none = std::string_view::npos;
constexpr std::string_view run_end = "Loop time of";
constexpr std::array<std::string_view, 2> memory_reports{"Per MPI rank memory",
                                                         "Memory usage per processor"};

enum class Style { one_line, multi, yaml };

bool is_memory_report(std::string_view line) {
  return std::ranges::any_of(memory_reports, [&](auto start) { return line.starts_with(start); });
}

bool is_multi_banner(const Cells& words) {
  return words.size() >= 2 && words[0].starts_with("---") && words[1] == "Step";
}

/// The items of a YAML list on one line, or nothing if it is not closed.
std::optional<Cells> yaml_items(std::string_view line) {
  const std::size_t open = line.find('[');
  if (open == none || !line.ends_with(']')) return std::nullopt;
  Cells items;
  split_record(line.substr(open + 1, line.size() - open - 2), Separator::comma, items);
  if (!items.empty() && items.back().empty()) items.pop_back();
  for (std::string_view& item : items) {
    item = inside_quotes(item);
    if (item.size() >= 2 && item.starts_with('\'')) item = item.substr(1, item.size() - 2);
  }
  return items;
}

std::optional<double> default_time_step(std::string_view units) {
  constexpr std::array<std::pair<std::string_view, double>, 8> defaults{{{"lj", 0.005},
                                                                         {"real", 1},
                                                                         {"metal", 0.001},
                                                                         {"si", 1e-8},
                                                                         {"cgs", 1e-8},
                                                                         {"electron", 0.001},
                                                                         {"micro", 2},
                                                                         {"nano", 0.00045}}};
  for (const auto& [name, step] : defaults) {
    if (name == units) return step;
  }
  return std::nullopt;
}

/// The thermodynamic output of one run.
class Run {
 public:
  Run(Style style, const Cells& names, std::size_t line, const std::string& source)
      : style_(style), table_(source, {names.begin(), names.end()}, line) {}

  void take(const Lines& lines, const Cells& words) {
    if (style_ == Style::one_line) take_one_line(lines, words);
    if (style_ == Style::multi) take_multi(lines, words);
    if (style_ == Style::yaml) take_yaml(lines);
  }

  void complete() {
    close_record();
    refuse_partial_row();
    is_complete_ = true;
  }

  EngineOutput output() && {
    close_record();
    std::vector<std::string> notes;
    const std::string& source = table_.source();
    if (foreign_lines_ > 0) {
      notes.push_back(fmt::format("{}:{}: passed over {} warning or other line(s) inside the table",
                                  source, first_foreign_line_, foreign_lines_));
    }
    if (partial_line_ > 0) notes.push_back(cut_short_note(source, partial_line_, "row"));
    if (!is_complete_) notes.push_back(source + ": the run did not finish");
    return {std::move(table_), std::move(notes)};
  }

 private:
  void pass_over(const Lines& lines) {
    if (foreign_lines_++ == 0) first_foreign_line_ = lines.number();
  }

  /// A crash explains a partial row only at the end.
  void refuse_partial_row() const {
    if (partial_line_ == 0) return;
    throw InputError(fmt::format("{}:{}: the row does not have the {} cells of its header",
                                 table_.source(), partial_line_, table_.header().size()));
  }

  void add(const Cells& cells, std::size_t line) {
    refuse_partial_row();
    if (cells.size() == table_.header().size()) {
      table_.add_row(cells, line);
    } else {
      partial_line_ = line;
    }
  }

  static bool ends_inside_a_number(const Lines& lines) {
    return lines.is_unfinished() && !lines.line().ends_with(' ');
  }

  void take_one_line(const Lines& lines, const Cells& words) {
    if (ends_inside_a_number(lines) && (is_numeric_cell(words[0]) || words.size() == 1)) {
      return add({}, lines.number());
    }
    // Steps are aligned right, which tells rows from the numbers that fixes print among them.
    const auto indent = static_cast<std::size_t>(words[0].data() - lines.line().data());
    const std::size_t first_end = indent + words[0].size();
    if (table_.rows() == 0 && indent > 1 && table_.header()[0] == "Step") step_end_ = first_end;
    const bool fits = step_end_ > 0
                          ? first_end >= step_end_
                          : words.size() == table_.header().size() || lines.is_unfinished();
    if (!fits || !is_numeric_cell(words[0])) return pass_over(lines);
    add(words, lines.number());
  }

  void take_yaml(const Lines& lines) {
    const std::string_view line = trimmed(lines.line());
    if (line.starts_with("- [") || line == "-") {
      add(yaml_items(line).value_or(Cells()), lines.number());
    } else if (line != "data:" && line != "...") {
      pass_over(lines);
    }
  }

  void take_multi(const Lines& lines, const Cells& words) {
    if (is_multi_banner(words) || (lines.is_unfinished() && words[0].starts_with('-'))) {
      close_record();
      record_line_ = lines.number();
      if (words.size() < 7) return;
      names_ = {"Step", "CPU"};
      values_ = {words[2], words[6]};
    } else if (words.size() >= 2 && words[1] == "=") {
      const std::size_t whole_words = words.size() - (ends_inside_a_number(lines) ? 1 : 0);
      for (std::size_t i = 0; i + 2 < whole_words; i += 3) {
        names_.push_back(words[i]);
        values_.push_back(words[i + 2]);
      }
    } else if (!lines.is_unfinished()) {
      pass_over(lines);
    }
  }

  /// Ends a step of the multi style. The first one names the columns.
  void close_record() {
    if (record_line_ == 0) return;
    if (table_.header().empty()) {
      table_ = Table(table_.source(), {names_.begin(), names_.end()}, record_line_);
    }
    const std::vector<std::string>& header = table_.header();
    const bool has_all = std::ranges::mismatch(header, names_).in1 == header.end();
    values_.resize(has_all ? header.size() : 0);
    add(values_, std::exchange(record_line_, 0));
    names_.clear();
    values_.clear();
  }

  Style style_;
  Table table_;
  bool is_complete_ = false;
  std::size_t partial_line_ = 0, foreign_lines_ = 0, first_foreign_line_ = 0;
  std::size_t step_end_ = 0;
  std::size_t record_line_ = 0;
  Cells names_, values_;
};

/// Where a run's table lies in the log.
struct RunStart {
  Style style;
  Cells names;
  Lines first_row;
  std::optional<double> time_step;
};

bool ends_run(std::string_view line) {
  return line.starts_with(run_end) || line.starts_with("ERROR") || line.starts_with("LAMMPS (") ||
         is_memory_report(line);
}

/// Finds the runs among the echoed commands and the reports.
class RunFinder {
 public:
  explicit RunFinder(std::string_view text) : lines_(text) {}

  std::optional<RunStart> next() {
    while (lines_.next()) {
      const std::string_view line = trimmed(lines_.line());
      if (line.empty() || line.starts_with("WARNING")) continue;
      if (ends_run(line)) in_run_ = false;
      if (in_run_) continue;
      const Cells words = words_of(line);
      if (words.empty()) continue;
      if (auto start = run_starting_at(line, words)) {
        in_run_ = true;
        run_announced_ = false;
        return start;
      }
      follow_commands(line, words);
    }
    return std::nullopt;
  }

 private:
  std::optional<RunStart> run_starting_at(std::string_view line, const Cells& words) const {
    if (is_multi_banner(words)) return RunStart{Style::multi, {}, lines_, time_step_};
    const bool is_yaml = line.starts_with("keywords:");
    const Cells names = is_yaml ? yaml_items(line).value_or(Cells()) : words;
    if (names.empty() || std::ranges::any_of(names, is_numeric_cell)) return std::nullopt;
    Lines below = lines_;
    const bool has_more = below.next();
    if (is_yaml) return RunStart{Style::yaml, names, below, time_step_};
    const bool has_step = std::ranges::count(names, "Step") > 0;
    if (!has_step && !run_announced_) return std::nullopt;
    Lines row = below;
    while (row.line().starts_with("WARNING") && row.next()) continue;
    const Cells cells = words_of(row.line());
    const bool has_row =
        has_more && cells.size() == names.size() && std::ranges::all_of(cells, is_numeric_cell);
    if (!has_row && !(has_step && after_memory_report_)) return std::nullopt;
    return RunStart{Style::one_line, names, below, time_step_};
  }

  void follow_commands(std::string_view line, const Cells& words) {
    after_memory_report_ = is_memory_report(line);
    if (after_memory_report_ || words[0] == "run" || words[0] == "minimize") run_announced_ = true;
    if (words.size() == 2 && words[0] == "units") time_step_ = default_time_step(words[1]);
    if (words[0] == "read_restart") time_step_.reset();
    if (words[0] == "timestep" || line.starts_with("Time step ")) {
      time_step_ = parse_number(words.back());
    }
  }

  Lines lines_;
  bool in_run_ = false, run_announced_ = false, after_memory_report_ = false;
  std::optional<double> time_step_;
};

EngineOutput read_run(const RunStart& start, const std::string& source) {
  Lines lines = start.first_row;
  Run run(start.style, start.names, lines.number() - 1, source);
  Cells words;
  do {
    const std::string_view line = trimmed(lines.line());
    if (line.starts_with(run_end)) run.complete();
    if (ends_run(line)) break;
    split_record(lines.line(), Separator::blanks, words);
    if (!words.empty()) run.take(lines, words);
  } while (lines.next());
  EngineOutput output = std::move(run).output();
  output.time_step = start.time_step;
  return output;
}

}  // namespace

bool is_lammps_log(std::string_view text) {
  const auto starts_a_line = [text](std::string_view start) {
    for (auto at = text.find(start); at != none; at = text.find(start, at + 1)) {
      if (at == 0 || text[at - 1] == '\n') return true;
    }
    return false;
  };
  return text.starts_with("LAMMPS (") || starts_a_line(run_end) || starts_a_line("keywords: [") ||
         std::ranges::any_of(memory_reports, starts_a_line);
}

EngineOutput parse_lammps_log(std::string_view text, const std::string& source, RunChoice run) {
  RunFinder finder(text);
  std::optional<RunStart> chosen;
  std::size_t runs = 0;
  while (auto start = finder.next()) {
    ++runs;
    if (runs <= run.value_or(runs)) chosen = std::move(start);
  }
  if (!chosen) throw InputError(source + ": this LAMMPS log holds no thermodynamic output");
  EngineOutput output = read_run(*chosen, source);
  output.runs = runs;
  return output;
}

}  // namespace sdpd
