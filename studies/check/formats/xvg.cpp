#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "studies/check/formats/headings.hpp"
#include "studies/check/formats/later_headers.hpp"
#include "studies/check/formats/logged_table.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"

// Grace numbers the data sets through the file: each column after the first is one, `&` ends a
// block of them, and `@ s3 legend` names the fourth.

namespace sdpd {
namespace {

/// A graph and a set in it.
using SetId = std::pair<std::size_t, std::size_t>;

/// The 3 of "s3".
std::optional<std::size_t> number_after(char letter, std::string_view word) {
  if (!folded(word).starts_with(letter)) return std::nullopt;
  return parse_exactly<std::size_t>(word.substr(1));
}

/// What one header says. A file that several were joined into has more.
struct Labels {
  std::string x_axis, y_axis;
  std::map<SetId, std::string> legends;
  std::size_t sets = 0;  ///< with data

  /// Then no legend can be tied to its set, as after `gmx energy -sum`.
  bool has_spare_legends() const { return legends.size() > sets; }
};

/// Rows between two `&`, or two headers.
struct Block {
  Lines first_row;
  std::size_t run, labels, width, sets;
  SetId first_set;
  std::size_t last_line = 0;
};

class Outline {
 public:
  explicit Outline(std::string_view text) {
    for (Lines lines(text); lines.next();) {
      const std::string_view line = trimmed(lines.line());
      if (line.starts_with('@')) {
        take_directive(words_of(line.substr(1)));
      } else if (is_comment(line)) {
        take_command_line(words_of(line.substr(1)));
      } else if (line == "&") {
        in_run_ = false;
      } else if (!line.empty()) {
        take_row(lines);
      }
    }
  }

  Names header(const Block& block) const {
    const Labels& own = labels[block.labels];
    Names names(block.width);
    names[0] = own.x_axis;
    for (std::size_t set = 0; set < block.sets && !own.has_spare_legends(); ++set) {
      const auto legend = own.legends.find({block.first_set.first, block.first_set.second + set});
      names[set + 1] = legend != own.legends.end() ? legend->second
                       : block.width == 2          ? own.y_axis
                                                   : "";
    }
    return names;
  }

  std::vector<Labels> labels{1};
  std::vector<Block> blocks;
  Conditions conditions;

 private:
  void take_directive(const Cells& words) {
    if (words.size() < 2) return;
    const std::string first = folded(words[0]), last(trimmed(inside_quotes(words.back())));
    if (first == "type") has_error_columns_ = folded(last).starts_with("xyd");
    if (first == "with") graph_ = number_after('g', last).value_or(graph_);
    if (first == "target") {  // G0.S1, or S1
      next_ = {number_after('g', last.substr(0, last.find('.'))).value_or(graph_),
               number_after('s', last.substr(last.find('.') + 1)).value_or(next_.second)};
    }
    if (words.size() < 3 || last.empty()) return;
    if (first == "xaxis" && words[1] == "label" && words.size() == 3) labels.back().x_axis = last;
    if (first == "yaxis" && words[1] == "label" && words.size() == 3) labels.back().y_axis = last;
    const auto set = words[1] == "legend" ? number_after('s', first)
                     : first == "legend" && words[1] == "string"
                         ? parse_exactly<std::size_t>(words[2])
                         : std::nullopt;
    if (!set) return;
    if (labels.back().sets > 0 && labels.back().legends.contains({graph_, *set})) {
      labels.push_back({labels.back().x_axis, labels.back().y_axis});
      next_ = {graph_, 0};
    }
    labels.back().legends[{graph_, *set}] = last;
  }

  void take_command_line(const Cells& words) {
    const auto option = std::ranges::find(words, "-nmol");
    if (option != words.end() && option + 1 != words.end()) {
      conditions.molecules = parse_number(option[1]);
      if (conditions.molecules > 1)
        conditions.energies_per = {Per::molecule, "-nmol in its header"};
    }
    if (!conditions.energies_per.is_known() && std::ranges::count(words, "-f") > 0 &&
        std::ranges::count(words, "energy") + std::ranges::count(words, "g_energy") > 0) {
      conditions.energies_per = {Per::system, "the command in its header"};
    }
  }

  void take_row(const Lines& lines) {
    if (!in_run_ || labels.back().sets == 0) {
      const std::size_t width = std::max<std::size_t>(words_of(lines.line()).size(), 1);
      const std::size_t sets = has_error_columns_ ? std::min<std::size_t>(width - 1, 1) : width - 1;
      const std::size_t run = (blocks.empty() ? 0 : blocks.back().run) + (in_run_ ? 0 : 1);
      blocks.push_back({lines, run, labels.size() - 1, width, sets, next_});
      next_.second += sets;
      labels.back().sets += std::max<std::size_t>(sets, 1);
    }
    in_run_ = true;
    blocks.back().last_line = lines.number();
  }

  SetId next_;
  std::size_t graph_ = 0;
  bool in_run_ = false, has_error_columns_ = false;
};

void read_rows(const Block& block, EngineOutput& output) {
  Table& table = output.table;
  Cells cells;
  Lines lines = block.first_row;
  do {
    const std::string_view line = trimmed(lines.line());
    if (line.empty() || line.starts_with('@') || is_comment(line)) continue;
    split_record(line, Separator::blanks, cells);
    if (lines.is_unfinished() && looks_cut(table, cells, lines.line())) {
      output.notes.push_back(cut_short_note(table.source(), lines.number(), "row"));
    } else if (cells.size() == table.header().size()) {
      table.add_row(cells, lines.number());
    } else {
      throw InputError(fmt::format("{}:{}: {} cells in a table of {} columns: {}", table.source(),
                                   lines.number(), cells.size(), table.header().size(),
                                   excerpt(line)));
    }
  } while (lines.number() < block.last_line && lines.next());
}

EngineOutput read_runs(const Outline& outline, RunRange range, const std::string& source) {
  auto block = std::ranges::lower_bound(outline.blocks, range.first, {}, &Block::run);
  EngineOutput output{.table = Table(source, outline.header(*block), block->first_row.number()),
                      .conditions = outline.conditions,
                      .runs = outline.blocks.back().run};
  const Labels& labels = outline.labels[block->labels];
  if (labels.has_spare_legends()) {
    output.notes.push_back(
        fmt::format("{}: has {} legends for {} column(s) of data, so its columns have only numbers",
                    source, labels.legends.size(), labels.sets));
  }
  // GROMACS lists each unit once, as in "(kJ/mol), (K)".
  if (std::ranges::count(labels.y_axis, '(') == 1)
    output.conditions.axis_unit = Heading(labels.y_axis).unit;
  if (labels.y_axis.find("kJ") != std::string::npos)
    output.conditions.units = {"gromacs", "the axis label"};
  for (; block != outline.blocks.end() && range.contains(block->run); ++block) {
    if (block->width == output.table.header().size()) {
      require_same_columns(output.table.header(), outline.header(*block), source,
                           block->first_row.number());
    }
    read_rows(*block, output);
  }
  return output;
}

}  // namespace

bool is_xvg(std::string_view text) {
  for (Lines lines(text); lines.next();) {
    const std::string_view line = trimmed(lines.line());
    if (!line.empty() && !line.starts_with('#')) return line.starts_with('@');
  }
  return false;
}

EngineOutput parse_xvg(std::string_view text, const std::string& source, RunChoice run) {
  const Outline outline(text);
  if (outline.blocks.empty()) throw InputError(source + ": has no rows");
  const std::size_t runs = outline.blocks.back().run;
  require_runs(run, runs, source);
  if (run || runs == 1) return read_runs(outline, run.value_or(RunRange{1, 1}), source);

  // The last run under each header.
  std::vector<EngineOutput> all;
  std::set<Names> headers;
  for (auto block = outline.blocks.rbegin(); block != outline.blocks.rend(); ++block) {
    if (!headers.insert(outline.header(*block)).second) continue;
    all.push_back(read_runs(outline, {block->run, block->run}, source));
    all.back().notes.push_back(fmt::format("{}: using data set {} of {}; --run N chooses another",
                                           source, block->run, runs));
  }
  EngineOutput last = std::move(all.front());
  all.erase(all.begin());
  last.others = std::move(all);
  return last;
}

}  // namespace sdpd
