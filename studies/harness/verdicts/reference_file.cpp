#include "studies/harness/verdicts/reference_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

constexpr std::uintmax_t reference_byte_limit = 8'000'000;

std::vector<std::string> words_in(const std::string& text) {
  std::vector<std::string> words = parts_of(text, " ");
  std::erase(words, "");
  return words;
}

ParameterTexts selector_from(const std::string& text) {
  ParameterTexts selector;
  for (const std::string& word : words_in(text)) {
    const std::vector<std::string> sides = parts_of(word, "=");
    if (sides.size() != 2) throw InputError(excerpt(word) + " is not of the form KEY=VALUE");
    const std::string& key = key_spelled(sides[0]);
    std::vector<std::string> values = parts_of(lower_cased(sides[1]), ",");
    for (std::string& value : values) value = canonical_value(key, value);
    if (!selector.emplace(key, canonical_list(values)).second) {
      throw InputError(key + " is given twice");
    }
  }
  return selector;
}

class RowReader {
 public:
  RowReader(const Table& table, std::size_t row) : table_(table), row_(row) {}

  std::string text(std::string_view column) const {
    return table_.text(row_, table_.column(column));
  }

  /// Of a column that older files lack.
  std::string later_text(std::string_view column) const {
    return table_.find_column(column) ? text(column) : "";
  }

  std::string needed_text(std::string_view column) const {
    std::string cell = text(column);
    if (cell.empty()) refuse(column, "must not be empty");
    return cell;
  }

  double number(std::string_view column) const {
    return table_.number(row_, table_.column(column));
  }

  std::optional<double> magnitude(std::string_view column) const {
    if (text(column).empty()) return std::nullopt;
    if (number(column) < 0) refuse(column, "must not be negative");
    return number(column);
  }

  /// An absolute width, or a percentage of `value`.
  std::optional<double> width(std::string_view column, double value) const {
    if (!text(column).ends_with('%')) return magnitude(column);
    return parsed(column, Width::parse).around(value);
  }

  template <class Parse>
  std::invoke_result_t<Parse, std::string> parsed(std::string_view column, Parse parse) const {
    const std::string cell = text(column);
    try {
      return parse(cell);
    } catch (const InputError& error) {
      refuse(column, error.what());
    }
  }

  [[noreturn]] void refuse(std::string_view column, std::string_view problem) const {
    throw InputError(fmt::format("{}: {}: {}", table_.location(row_), column, problem));
  }

 private:
  const Table& table_;
  std::size_t row_;
};

Relation relation_from(const std::string& text) {
  if (text.empty()) return Relation::within;
  const std::string name = joined(words_in(folded(text)), "_");
  return static_cast<Relation>(choose("relation", name, {"within", "at_most", "at_least"}));
}

/// A misspelt row would match nothing, and so pass unnoticed.
std::string quantity_from(const std::string& text) {
  std::string name = lower_cased(text);
  if (name.empty() ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") != std::string::npos) {
    throw InputError(excerpt(text) + " is not a name of letters, digits and '_'");
  }
  return name;
}

const std::vector<std::string> baseline_columns = {"quantity",
                                                   "parameters",
                                                   "value",
                                                   "unit",
                                                   "error",
                                                   "degrees_of_freedom",
                                                   "tolerance",
                                                   "quick_tolerance",
                                                   "tolerance_reason",
                                                   "source",
                                                   "scheme",
                                                   "tiers",
                                                   "replicas",
                                                   "seed",
                                                   "commit",
                                                   "edition",
                                                   "runs"};

/// The places of the columns that a user has added to a file of baselines.
std::vector<std::size_t> added_columns(const Table& table) {
  std::vector<std::size_t> added(table.header().size());
  std::iota(added.begin(), added.end(), 0);
  for (const std::string& name : baseline_columns) {
    if (const auto place = table.find_column(name)) std::erase(added, *place);
  }
  return added;
}

constexpr const char* main_run = "main";

/// Such as "main dt=0.3 steps=900 | free dt=0.5 steps=150".
std::string runs_text(const std::vector<RecordedRun>& runs) {
  std::vector<std::string> texts;
  texts.reserve(runs.size());
  for (const auto& [key, parameters] : runs) {
    texts.push_back((key.empty() ? main_run : key) + (parameters.empty() ? "" : " ") +
                    settings_text(parameters));
  }
  return joined(texts, " | ");
}

std::vector<RecordedRun> runs_from(const std::string& text) {
  std::vector<RecordedRun> runs;
  for (const std::string& one : parts_of(text, "|")) {
    const std::vector<std::string> words = words_in(one);
    if (words.empty()) continue;
    const auto settings = std::ranges::find_if(
        words, [](const std::string& word) { return word.find('=') != std::string::npos; });
    const std::string key = joined({words.begin(), settings}, " ");
    runs.push_back(
        {key == main_run ? "" : key, selector_from(joined({settings, words.end()}, " "))});
  }
  return runs;
}

ReferenceRow row_from(const RowReader& cells, ReferenceKind kind) {
  ReferenceRow row{.quantity = cells.parsed("quantity", quantity_from),
                   .parameters = cells.parsed("parameters", selector_from),
                   .value = {cells.number("value")},
                   .unit = cells.text("unit"),
                   .tolerance_reason = cells.needed_text("tolerance_reason"),
                   .source = cells.needed_text("source")};
  const double value = row.value.value;
  row.value.std_error = cells.width("error", value).value_or(0);
  const std::optional<double> tolerance = cells.width("tolerance", value);
  if (!tolerance) cells.refuse("tolerance", "must not be empty");
  row.tolerance = *tolerance;
  row.quick_tolerance = cells.width("quick_tolerance", value);
  if (const std::string edition = cells.later_text("edition"); !edition.empty()) {
    row.edition = parse_exactly<int>(edition).value_or(0);
    if (row.edition < 1) cells.refuse("edition", "must be a whole number from 1");
  }
  if (kind == ReferenceKind::paper) {
    row.claim = cells.text("claim");
    row.relation = cells.parsed("relation", relation_from);
  } else {
    if (const auto degrees = cells.magnitude("degrees_of_freedom")) {
      row.value.degrees_of_freedom = *degrees;
    }
    row.origin = {.scheme = cells.needed_text("scheme"),
                  .tiers = words_in(cells.text("tiers")),
                  .replicas = cells.number("replicas"),
                  .seed = cells.text("seed"),
                  .commit = cells.text("commit")};
    if (!cells.later_text("runs").empty()) row.runs = cells.parsed("runs", runs_from);
  }
  return row;
}

bool is_missing(const std::filesystem::path& file) {
  std::error_code unreadable;  // left for Table::read to explain
  return !std::filesystem::exists(file, unreadable) && !unreadable;
}

Table own_or_installed(const std::filesystem::path& references, std::string_view name) {
  return read_reference_table((is_missing(references / name) ? default_references() : references) /
                              name);
}

using Reasons = std::map<std::string, Cause>;

Reasons reasons_in(const std::filesystem::path& file) {
  Reasons reasons;
  const Table table = read_reference_table(file);
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const RowReader cells{table, i};
    const Cause cause{cells.needed_text("reason"), words_in(cells.later_text("tested_by"))};
    if (reasons.emplace(lower_cased(cells.needed_text("id")), cause).second) continue;
    cells.refuse("id", "is given twice");
  }
  return reasons;
}

/// A cell "see:ID", or "see:ID+ID", stands for the reasons of those ids. Any other cell is the
/// reason itself.
std::vector<Cause> causes_from(const RowReader& cells, const std::optional<Reasons>& reasons) {
  constexpr std::string_view pointer = "see:";
  const std::string cell = cells.text("known_difference");
  if (cell.empty()) return {};
  if (!reasons || !lower_cased(cell).starts_with(pointer) || cell.find(' ') != std::string::npos) {
    return {{cell}};
  }
  const std::string ids = lower_cased(cell.substr(pointer.size()));
  if (reasons->contains(ids)) return {reasons->at(ids)};
  std::vector<Cause> causes;
  for (const std::string& id : parts_of(ids, "+")) {
    if (!reasons->contains(id)) {
      cells.refuse("known_difference", "differences.csv has no row " + excerpt(id));
    }
    causes.push_back(reasons->at(id));
  }
  return causes;
}

}  // namespace

Table read_reference_table(const std::filesystem::path& file) {
  Table table = Table::parse(read_text(file, reference_byte_limit), file.string());
  for (const std::string& comment : table.comments()) {
    const std::vector<std::string> sides = parts_of(comment, ":");
    if (sides.size() != 2 || folded(sides[0]) != "format version") continue;
    if (sides[1] == "1") return table;
    throw InputError(fmt::format("{}: format_version is {}, and this sdpd reads version 1",
                                 file.string(), excerpt(sides[1])));
  }
  throw InputError(file.string() + ": the first line must be `# format_version: 1`");
}

std::filesystem::path default_references() { return installed_path("share/sdpd/reference_data"); }

FolderKind kind_of_folder(const std::filesystem::path& references) {
  const auto has = [&](const char* name) { return !is_missing(references / name); };
  if (has("paper/claims.csv")) return FolderKind::whole_copy;
  const bool has_others = has("paper") || has("md") || has("quantities.csv");
  return has_others && !has(gate_file) ? FolderKind::additions : FolderKind::gate;
}

std::filesystem::path reference_file_name(ReferenceKind kind, std::string_view study) {
  return fmt::format("{}/{}.csv", kind == ReferenceKind::paper ? "paper" : "baselines", study);
}

std::vector<ReferenceRow> read_references(const std::filesystem::path& file, ReferenceKind kind) {
  if (is_missing(file)) return {};
  const Table table = read_reference_table(file);
  std::optional<Reasons> reasons;
  if (const auto beside = file.parent_path() / "differences.csv"; !is_missing(beside)) {
    reasons = reasons_in(beside);
  }
  std::vector<ReferenceRow> rows;
  for (std::size_t i = 0; i < table.rows(); ++i) {
    ReferenceRow& row = rows.emplace_back(row_from({table, i}, kind));
    if (kind != ReferenceKind::paper) {
      for (const std::size_t column : added_columns(table))
        row.own_cells[table.header()[column]] = table.text(i, column);
      continue;
    }
    row.causes = causes_from({table, i}, reasons);
    for (const Cause& cause : row.causes) {
      row.known_difference += (row.known_difference.empty() ? "" : " ") + cause.reason;
    }
  }
  return rows;
}

std::string baseline_text(const std::vector<ReferenceRow>& rows,
                          const std::optional<Table>& replaced) {
  std::vector<std::string> comments = {
      "format_version: 1", "Written by `sdpd baseline update`. The error is a standard error."};
  std::vector<std::string> columns = baseline_columns;
  if (replaced) {
    comments = replaced->comments();
    for (const std::size_t place : added_columns(*replaced))
      columns.push_back(replaced->header()[place]);
  }
  std::string text = fmt::format("# {}\n{}", joined(comments, "\n# "), csv_line(columns));
  const auto number = [](double value) { return fmt::format("{:.10g}", value); };
  for (const ReferenceRow& row : rows) {
    const double degrees = row.value.degrees_of_freedom;
    std::vector<std::string> cells = {row.quantity,
                                      settings_text(row.parameters),
                                      number(row.value.value),
                                      row.unit,
                                      number(row.value.std_error),
                                      std::isfinite(degrees) ? number(degrees) : "",
                                      number(row.tolerance),
                                      row.quick_tolerance ? number(*row.quick_tolerance) : "",
                                      row.tolerance_reason,
                                      row.source,
                                      row.origin.scheme,
                                      joined(row.origin.tiers, " "),
                                      number(row.origin.replicas),
                                      row.origin.seed,
                                      row.origin.commit,
                                      std::to_string(row.edition),
                                      runs_text(row.runs)};
    while (cells.size() < columns.size()) {
      const auto own = row.own_cells.find(columns[cells.size()]);
      cells.push_back(own == row.own_cells.end() ? "" : own->second);
    }
    text += csv_line(cells);
  }
  return text;
}

std::vector<Claim> read_claims(const std::filesystem::path& references) {
  const Table table = own_or_installed(references, "paper/claims.csv");
  std::vector<Claim> claims;
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const RowReader cells{table, i};
    const std::string id = cells.needed_text("id");
    const auto parent = std::ranges::find(claims, split_claim(id).first, &Claim::id);
    const bool is_part = parent != claims.end() && parent->id != id;
    std::vector<Claim>& siblings = is_part ? parent->parts : claims;
    if (std::ranges::count(siblings, id, &Claim::id) > 0) cells.refuse("id", "is given twice");
    Tier least_tier = is_part ? parent->least_tier : Tier::quick;
    if (!cells.later_text("least_tier").empty()) {
      least_tier = cells.parsed(
          "least_tier", [](const std::string& text) { return tier_called(lower_cased(text)); });
    }
    siblings.push_back({.id = id,
                        .statement = cells.needed_text("statement"),
                        .place = cells.text("place"),
                        .amended = cells.later_text("amended"),
                        .caveat = cells.later_text("caveat"),
                        .least_tier = least_tier});
  }
  return claims;
}

std::pair<std::string, std::string> split_claim(const std::string& id) {
  const bool has_part =
      id.size() > 2 && id[id.size() - 2] == '.' && id.back() >= 'a' && id.back() <= 'z';
  if (!has_part) return {id, ""};
  return {id.substr(0, id.size() - 2), id.substr(id.size() - 1)};
}

QuantityNames read_quantity_names(const std::filesystem::path& references) {
  const Table table = own_or_installed(references, "quantities.csv");
  const auto shown_as = [](const std::string& text) {
    return static_cast<ShownAs>(
        text.empty() ? 0 : choose("form", lower_cased(text), {"itself", "exp"}));
  };
  QuantityNames names;
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const RowReader cells{table, i};
    const QuantityName name{cells.needed_text("name"), cells.parsed("shown_as", shown_as),
                            cells.later_text("unit"), cells.later_text("shown_unit"),
                            cells.later_text("paper_value")};
    if (names.emplace(cells.parsed("quantity", quantity_from), name).second) continue;
    cells.refuse("quantity", "is given twice");
  }
  return names;
}

std::vector<ParameterTexts> read_conditions(const std::filesystem::path& references,
                                            std::string_view study) {
  const Table table = own_or_installed(references, "paper/conditions.csv");
  std::vector<ParameterTexts> states;
  for (std::size_t i = 0; i < table.rows(); ++i) {
    const RowReader cells{table, i};
    const ParameterTexts listed = cells.parsed("parameters", selector_from);
    if (lower_cased(cells.needed_text("study")) == study) states.push_back(listed);
  }
  if (!states.empty()) return states;
  if (references != default_references()) return read_conditions(default_references(), study);
  return {ParameterTexts{}};
}

}  // namespace sdpd
