#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "studies/check/formats/lammps_runs.hpp"
#include "studies/check/formats/lammps_yaml.hpp"
#include "studies/check/formats/later_headers.hpp"
#include "studies/check/formats/logged_table.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

using enum LammpsRun::Style;

/// How the first row of the one-line style is set, which tells the others from what fixes print.
class RowShape {
 public:
  RowShape(std::string_view line, const Cells& words, const Names& names)
      : first_(line),
        width_(names.size()),
        step_end_(names[0] == "Step" ? end_of(line, words) : 0) {}

  bool fits(const Lines& lines, const Cells& words) const {
    const std::string_view line = lines.line();
    // Steps are aligned right and never get shorter.
    if (step_end_ > 0 && (end_of(line, words) < step_end_ || !is_whole(words[0]))) return false;
    if (is_padded(first_) && !is_padded(line) &&
        (first_.ends_with(' ') || line.size() < first_.size())) {
      return false;
    }
    // A line of the wrong length under an indented step is a damaged row.
    const bool is_aligned = step_end_ > 0 && first_.starts_with("  ") && line.starts_with(' ');
    return words.size() == width_ || is_aligned || lines.is_unfinished();
  }

 private:
  static std::size_t end_of(std::string_view line, const Cells& words) {
    return static_cast<std::size_t>(words[0].data() - line.data()) + words[0].size();
  }
  static bool is_whole(std::string_view word) {
    const auto number = parse_number(word);
    return number && *number == std::floor(*number);
  }
  static bool is_padded(std::string_view line) {
    return line.starts_with(' ') || line.ends_with(' ') || line.find("  ") != line.npos;
  }

  std::string_view first_;
  std::size_t width_, step_end_;
};

/// Reads the thermodynamic output of one run.
class Thermo {
 public:
  Thermo(const LammpsRun& run, EngineOutput& output)
      : run_(run), table_(output.table), notes_(output.notes), earlier_rows_(table_.rows()) {
    if (run.style != multi) name_columns(run.names, run.first_row.number() - 1);
  }

  void read() {
    Lines lines = run_.first_row;
    Cells words;
    bool is_complete = false;
    do {
      const std::string_view line = trimmed(lines.line());
      is_complete = is_loop_time(line) || (run_.style == yaml && line == "...");
      if (is_complete || ends_run(line)) break;
      split_record(lines.line(), Separator::blanks, words);
      if (words.empty()) continue;
      if (run_.style == one_line) take_one_line(lines, words);
      if (run_.style == multi) take_multi(lines, words);
      if (run_.style == yaml) take_yaml(lines);
    } while (lines.next());
    close_record();
    if (is_complete) refuse_partial_row();
    refuse_unseen_prints();
    const std::string& source = table_.source();
    if (foreign_lines_ > 0) {
      notes_.push_back(
          fmt::format("{}:{}: passed over {} warning or other line(s) inside the table", source,
                      first_foreign_line_, foreign_lines_));
    }
    if (partial_line_ > 0) notes_.push_back(cut_short_note(source, partial_line_, "row"));
    // Averages in YAML have no end mark, and no units.
    if (!is_complete && (run_.style != yaml || run_.conditions.units.is_known())) {
      notes_.push_back(source + ": the run did not finish");
    }
  }

 private:
  void name_columns(const Names& names, std::size_t line) {
    if (table_.header().empty()) table_ = Table(table_.source(), names, line);
    if (names != table_.header()) {
      throw InputError(fmt::format("{}:{}: the columns change here, so the runs cannot be joined",
                                   table_.source(), line));
    }
    step_column_ = static_cast<std::size_t>(std::ranges::find(names, "Step") - names.begin());
    has_names_ = true;
  }

  void pass_over(const Lines& lines) {
    if (foreign_lines_++ == 0) first_foreign_line_ = lines.number();
  }

  /// A crash explains a partial row only at the end.
  void refuse_partial_row() const {
    if (partial_line_ == 0) return;
    throw InputError(fmt::format("{}:{}: the row does not have the {} cells of its header",
                                 table_.source(), partial_line_, table_.header().size()));
  }

  [[noreturn]] void refuse_mixture(std::size_t line, std::string_view evidence) const {
    throw InputError(fmt::format(
        "{}:{}: printed lines cannot be told from the rows: {}; give fix print \"screen no\"",
        table_.source(), line, evidence));
  }

  void refuse_unseen_prints() const {
    if (run_.style != one_line || foreign_lines_ > 0 || !first_step_ || !last_step_) return;
    for (const auto& [words, steps_apart] : run_.printed_lines) {
      if (words == table_.header().size() && *last_step_ - *first_step_ >= steps_apart &&
          run_.kind != LammpsRun::Kind::minimisation) {
        refuse_mixture(run_.first_row.number(), "a fix prints as many numbers as a row has");
      }
    }
  }

  void add(const Cells& cells, std::size_t line) {
    refuse_partial_row();
    if (cells.size() != table_.header().size()) {
      partial_line_ = line;
      return;
    }
    const auto step =
        step_column_ < cells.size() ? parse_number(cells[step_column_]) : std::nullopt;
    if (step && last_step_ && *step <= *last_step_ && run_.style == one_line &&
        run_.kind != LammpsRun::Kind::minimisation) {
      refuse_mixture(line, "the step does not rise");
    }
    const bool is_first = !std::exchange(has_rows_, true);
    last_step_ = step;
    if (is_first) first_step_ = step;
    if (!is_first || !repeats_the_last_row(step, line)) table_.add_row(cells, line);
  }

  /// A run starts by printing the step at which the one before it ended.
  bool repeats_the_last_row(std::optional<double> step, std::size_t line) const {
    if (earlier_rows_ == 0) return false;
    if (!step) return true;
    if (*step <= table_.number(0, step_column_) && earlier_rows_ > 1) {
      throw InputError(fmt::format("{}:{}: the step starts anew here, so the runs cannot be joined",
                                   table_.source(), line));
    }
    return *step == table_.number(earlier_rows_ - 1, step_column_);
  }

  static bool ends_inside_a_number(const Lines& lines) {
    return lines.is_unfinished() && !lines.line().ends_with(' ');
  }

  void take_one_line(const Lines& lines, const Cells& words) {
    if (ends_inside_a_number(lines) && (is_numeric_cell(words[0]) || words.size() == 1)) {
      return add({}, lines.number());
    }
    if (!is_numeric_cell(words[0])) return pass_over(lines);
    if (!shape_) shape_.emplace(lines.line(), words, table_.header());
    if (!shape_->fits(lines, words)) return pass_over(lines);
    add(words, lines.number());
  }

  void take_yaml(const Lines& lines) {
    const std::string_view line = trimmed(lines.line());
    if (line.starts_with("- [") || line == "-") {
      add(yaml_items(line).value_or(Cells()), lines.number());
    } else if (line.starts_with("keywords:")) {  // a restart appends to the file
      const Cells names = yaml_items(line).value_or(Cells());
      require_same_columns(table_.header(), {names.begin(), names.end()}, table_.source(),
                           lines.number());
    } else if (line != "data:" && line != "---") {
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
    if (!has_names_) name_columns({names_.begin(), names_.end()}, record_line_);
    const std::vector<std::string>& header = table_.header();
    const bool has_all = std::ranges::mismatch(header, names_).in1 == header.end();
    values_.resize(has_all ? header.size() : 0);
    add(values_, std::exchange(record_line_, 0));
    names_.clear();
    values_.clear();
  }

  const LammpsRun& run_;
  Table& table_;
  std::vector<std::string>& notes_;
  std::size_t earlier_rows_, step_column_ = 0;
  bool has_names_ = false, has_rows_ = false;
  std::optional<RowShape> shape_;
  std::optional<double> first_step_, last_step_;
  std::size_t partial_line_ = 0, foreign_lines_ = 0, first_foreign_line_ = 0;
  std::size_t record_line_ = 0;
  Cells names_, values_;
};

}  // namespace

void read_lammps_run(const LammpsRun& run, EngineOutput& output) { Thermo(run, output).read(); }

}  // namespace sdpd
