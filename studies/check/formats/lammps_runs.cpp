#include "studies/check/formats/lammps_runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "studies/check/formats/lammps_yaml.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

using enum LammpsRun::Style;
using enum LammpsRun::Kind;

constexpr std::string_view loop_time = "Loop time of", log_start = "LAMMPS (";
constexpr std::array<std::string_view, 2> memory_reports{"Per MPI rank memory",
                                                         "Memory usage per processor"};
constexpr std::size_t most_runs = 1'000'000;

bool is_memory_report(std::string_view line) {
  return std::ranges::any_of(memory_reports, [&](auto start) { return line.starts_with(start); });
}

bool is_run_command(std::string_view line) {
  if (!line.starts_with("run") && !line.starts_with("minimize")) return false;
  const Cells words = words_of(line);
  return words.size() > 1 && (words[0] == "run" || words[0] == "minimize") &&
         (parse_number(words[1]) || words[1].starts_with('$'));
}

class RunFinder {
 public:
  RunFinder(std::string_view text, const std::string& source)
      : source_(source), lines_(text), next_mark_(text) {
    while (lines_.next()) take(trimmed(lines_.line()));
  }

  std::vector<LammpsRun> runs;

 private:
  void take(std::string_view line) {
    if (line.empty() || line.starts_with("WARNING")) return;
    const bool ends_table = in_run_ && ends_run(line);
    if (in_run_ && !ends_table) {
      in_run_ = !(runs.back().style == yaml && line == "...");
      return;
    }
    in_run_ = false;
    const Cells words = words_of(line);
    if (words.empty()) return;
    if (auto run = run_starting_at(line, words)) return add(std::move(*run));
    after_memory_report_ = is_memory_report(line);
    has_memory_reports_ = has_memory_reports_ || after_memory_report_;
    settings_.follow(words);
    follow_run_commands(line, words);
    if (awaits_report_) follow_report_of(runs.back(), line, words);
  }

  void add(LammpsRun run) {
    if (runs.size() == most_runs) {
      throw InputError(fmt::format("{}: past the limit of {} runs", source_, most_runs));
    }
    const bool continues = in_pieces_ && !announced_ && !runs.empty() &&
                           runs.back().names == run.names && runs.back().kind != minimisation;
    run.kind = continues ? next_piece : announced_.value_or(dynamics);
    run.conditions = settings_.conditions(run.names);
    run.printed_lines = settings_.printed_lines();
    runs.push_back(std::move(run));
    in_run_ = awaits_report_ = true;
    after_memory_report_ = false;
    announced_.reset();
  }

  void follow_run_commands(std::string_view line, const Cells& words) {
    if (is_run_command(line)) {
      announced_ = words[0] == "run" ? dynamics : minimisation;
      in_pieces_ = std::ranges::count(words, "every") > 0;
    }
    if (line.starts_with(log_start)) in_pieces_ = false;
    if (announced_ || after_memory_report_ || line.starts_with(log_start)) awaits_report_ = false;
  }

  static void follow_report_of(LammpsRun& run, std::string_view line, const Cells& words) {
    follow_report(words, run.conditions);
    if (line.starts_with("Minimization stats")) run.kind = minimisation;
    if (is_loop_time(line) && line.find(" for 0 steps") != line.npos && run.kind == dynamics) {
      run.kind = no_steps;
    }
  }

  /// Printed lines can look like a table, but it is not they that the report of a run follows.
  bool may_start_a_table() {
    if (after_memory_report_) return true;
    const auto is_mark = [](std::string_view line) {
      return ends_run(line) || is_run_command(line);
    };
    while (next_mark_.number() <= lines_.number() || !is_mark(trimmed(next_mark_.line()))) {
      if (!next_mark_.next()) return announced_ || in_pieces_ || !has_memory_reports_;
    }
    const std::string_view mark = trimmed(next_mark_.line());
    return is_loop_time(mark) || (announced_ && !is_memory_report(mark) && !is_run_command(mark));
  }

  std::optional<LammpsRun> run_starting_at(std::string_view line, const Cells& words) {
    if (is_multi_banner(words)) return LammpsRun{multi, {}, lines_};
    Lines below = lines_;
    const bool has_more = below.next();
    if (line.starts_with("keywords:")) {
      const Cells names = yaml_items(line).value_or(Cells());
      if (names.empty() || std::ranges::any_of(names, is_numeric_cell)) return std::nullopt;
      return LammpsRun{yaml, {names.begin(), names.end()}, below};
    }
    const bool has_step = std::ranges::count(words, "Step") > 0;
    const bool is_expected = after_memory_report_ || (announced_ && !words[0].ends_with(':'));
    if (!has_more || !(has_step || is_expected) || is_numeric_cell(words[0])) return std::nullopt;

    Lines row = below;
    while ((row.line().starts_with("WARNING") || trimmed(row.line()).empty()) && row.next())
      continue;
    const Cells cells = words_of(row.line());
    const bool has_row = !cells.empty() && std::ranges::all_of(cells, is_numeric_cell);
    Names names = settings_.column_names(line);
    if (has_row && names.size() > cells.size() && after_memory_report_ && !row.is_unfinished()) {
      const auto aligned = names_in(line, Separator::blanks, cells.size());
      if (!aligned) refuse_header(names.size(), cells.size());
      names = *aligned;
    }
    const bool fits = has_row && cells.size() == names.size();
    if (std::ranges::any_of(names, is_numeric_cell) ||
        !(fits || (has_step && after_memory_report_)) || !may_start_a_table()) {
      return std::nullopt;
    }
    return LammpsRun{one_line, std::move(names), below};
  }

  [[noreturn]] void refuse_header(std::size_t words, std::size_t cells) const {
    throw InputError(fmt::format(
        "{}:{}: the header has {} words but the first row {} cells: a name holds a blank, or the "
        "row is damaged",
        source_, lines_.number(), words, cells));
  }

  const std::string& source_;
  Lines lines_, next_mark_;
  LammpsSettings settings_;
  std::optional<LammpsRun::Kind> announced_;
  bool in_run_ = false, in_pieces_ = false, awaits_report_ = false;
  bool after_memory_report_ = false, has_memory_reports_ = false;
};

}  // namespace

bool is_multi_banner(const Cells& words) {
  return words.size() >= 2 && words[0].starts_with("---") && words[1] == "Step";
}

bool is_loop_time(std::string_view line) { return line.starts_with(loop_time); }

bool ends_run(std::string_view line) {
  return is_loop_time(line) || line.starts_with("ERROR") || line.starts_with(log_start) ||
         is_memory_report(line);
}

bool is_lammps_log(std::string_view text) {
  const auto starts_a_line = [text](std::string_view start) {
    for (auto at = text.find(start); at != text.npos; at = text.find(start, at + 1)) {
      if (at == 0 || text[at - 1] == '\n') return true;
    }
    return false;
  };
  return text.starts_with(log_start) || starts_a_line(loop_time) || starts_a_line("keywords: [") ||
         std::ranges::any_of(memory_reports, starts_a_line);
}

std::vector<LammpsRun> find_lammps_runs(std::string_view text, const std::string& source) {
  return RunFinder(text, source).runs;
}

}  // namespace sdpd
