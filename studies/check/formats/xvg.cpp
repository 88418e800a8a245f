#include <fmt/format.h>

#include <map>
#include <utility>

#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/later_headers.hpp"

namespace sdpd {
namespace {

/// What the `@` lines say about the columns.
class Labels {
 public:
  void take(std::string_view directive) {
    const Cells words = words_of(directive);
    if (words.size() == 2 && words[0] == "TYPE") has_error_columns_ = words[1].starts_with("xyd");
    if (words.size() < 3) return;
    const std::string label(trimmed(inside_quotes(words.back())));
    if (words[0] == "xaxis" && words[1] == "label") x_axis_ = label;
    if (words[0] == "yaxis" && words[1] == "label") y_axis_ = label;
    if (words[0].starts_with('s') && words[1] == "legend") legends_[words[0].substr(1)] = label;
    if (words[0] == "legend" && words[1] == "string") legends_[words[2]] = label;
  }

  std::vector<std::string> header(std::size_t width) const {
    std::vector<std::string> names{x_axis_};
    for (std::size_t set = 0; set + 1 < width; ++set) {
      const auto legend = legends_.find(std::to_string(set));
      const bool is_named = legend != legends_.end() && (set == 0 || !has_error_columns_);
      names.push_back(is_named ? legend->second : width == 2 ? y_axis_ : "");
    }
    return names;
  }

  bool is_in_gromacs_units() const { return y_axis_.find("kJ/mol") != std::string::npos; }

 private:
  std::string x_axis_, y_axis_;
  std::map<std::string_view, std::string> legends_;
  bool has_error_columns_ = false;
};

}  // namespace

bool is_xvg(std::string_view text) {
  for (Lines lines(text); lines.next();) {
    const std::string_view line = trimmed(lines.line());
    if (!line.empty() && !line.starts_with('#')) return line.starts_with('@');
  }
  return false;
}

EngineOutput parse_xvg(std::string_view text, const std::string& source, RunChoice run) {
  EngineOutput output{.table = Table(source, {}, 1), .runs = 0};
  Labels labels;
  bool in_set = false, is_relabelled = false;
  Cells cells;
  for (Lines lines(text); lines.next();) {
    const std::string_view line = trimmed(lines.line());
    if (line.starts_with('@')) {
      labels.take(line.substr(1));
      is_relabelled = true;
    }
    if (line == "&") in_set = false;
    if (line.empty() || line == "&" || line.starts_with('@') || is_comment(line)) continue;
    const bool starts_set = !std::exchange(in_set, true);
    if (starts_set) ++output.runs;
    if (run && !run->contains(output.runs)) continue;

    split_record(line, Separator::blanks, cells);
    if (starts_set && (!run || output.runs == run->first)) {
      output.table = Table(source, labels.header(cells.size()), lines.number());
    }
    const std::size_t width = output.table.header().size();
    if (std::exchange(is_relabelled, false) && cells.size() == width) {
      require_same_columns(output.table.header(), labels.header(width), source, lines.number());
    }
    if (lines.is_unfinished() && output.table.looks_cut(cells, lines.line())) {
      output.notes.push_back(cut_short_note(source, lines.number(), "row"));
    } else if (cells.size() == width) {
      output.table.add_row(cells, lines.number());
    } else {
      throw InputError(fmt::format("{}:{}: {} cells in a table of {} columns: {}", source,
                                   lines.number(), cells.size(), width, excerpt(line)));
    }
  }
  if (output.runs == 0) throw InputError(source + ": has no rows");
  if (!run && output.runs > 1) {
    output.notes.push_back(
        fmt::format("{}: using the last of {} runs; --run N chooses another", source, output.runs));
  }
  if (labels.is_in_gromacs_units()) output.conditions.units = "gromacs";
  return output;
}

}  // namespace sdpd
