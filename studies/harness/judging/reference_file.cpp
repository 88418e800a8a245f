#include "studies/harness/judging/reference_file.hpp"

#include <fmt/core.h>

#include <cmath>

#include "studies/harness/input_error.hpp"
#include "studies/harness/installation.hpp"
#include "studies/harness/settings/choices.hpp"
#include "studies/harness/settings/keys.hpp"
#include "studies/harness/tables/table.hpp"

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
    std::string cell = text(column);
    if (!cell.ends_with('%')) return magnitude(column);
    cell.pop_back();
    // A percentage has no thousands, so a comma is a decimal mark.
    if (const std::size_t comma = cell.find(','); comma != std::string::npos) cell[comma] = '.';
    const std::optional<double> percent = parse_number(trimmed(cell));
    if (!percent || *percent < 0) refuse(column, excerpt(text(column)) + " is not a percentage");
    return *percent / 100 * std::abs(value);
  }

  template <class Parse>
  auto parsed(std::string_view column, Parse parse) const {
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
  if (kind == ReferenceKind::paper) {
    row.claim = cells.text("claim");
    row.relation = cells.parsed("relation", relation_from);
    row.known_difference = cells.text("known_difference");
  } else {
    if (const auto degrees = cells.magnitude("degrees_of_freedom")) {
      row.value.degrees_of_freedom = *degrees;
    }
    row.origin = {.scheme = cells.needed_text("scheme"),
                  .tiers = words_in(cells.text("tiers")),
                  .replicas = cells.number("replicas"),
                  .seed = cells.text("seed"),
                  .commit = cells.text("commit")};
  }
  return row;
}

}  // namespace

void require_version(const Table& table, const std::filesystem::path& file) {
  for (const std::string& comment : table.comments()) {
    const std::vector<std::string> sides = parts_of(comment, ":");
    if (sides.size() != 2 || folded(sides[0]) != "format version") continue;
    if (sides[1] == "1") return;
    throw InputError(fmt::format("{}: format_version is {}, and this sdpd reads version 1",
                                 file.string(), excerpt(sides[1])));
  }
  throw InputError(file.string() + ": the first line must be `# format_version: 1`");
}

std::filesystem::path default_references() { return installed_path("share/sdpd/reference_data"); }

std::filesystem::path reference_file_name(ReferenceKind kind, std::string_view study) {
  return fmt::format("{}/{}.csv", kind == ReferenceKind::paper ? "paper" : "baselines", study);
}

std::vector<ReferenceRow> read_references(const std::filesystem::path& file, ReferenceKind kind) {
  std::error_code unreadable;  // left for Table::read to explain
  if (!std::filesystem::exists(file, unreadable) && !unreadable) return {};
  if (std::filesystem::file_size(file, unreadable) > reference_byte_limit && !unreadable) {
    throw InputError(fmt::format("{}: past the limit of {} bytes for a file of references",
                                 file.string(), reference_byte_limit));
  }
  const Table table = Table::read(file);
  require_version(table, file);
  std::vector<ReferenceRow> rows;
  for (std::size_t i = 0; i < table.rows(); ++i) rows.push_back(row_from({table, i}, kind));
  return rows;
}

std::string baseline_text(const std::vector<ReferenceRow>& rows) {
  std::string text =
      "# format_version: 1\n"
      "# Written by `sdpd baseline update`. The error is a standard error.\n" +
      csv_line({"quantity", "parameters", "value", "unit", "error", "degrees_of_freedom",
                "tolerance", "quick_tolerance", "tolerance_reason", "source", "scheme", "tiers",
                "replicas", "seed", "commit"});
  const auto number = [](double value) { return fmt::format("{:.10g}", value); };
  for (const ReferenceRow& row : rows) {
    const double degrees = row.value.degrees_of_freedom;
    text += csv_line({row.quantity, words_of(row.parameters), number(row.value.value), row.unit,
                      number(row.value.std_error), std::isfinite(degrees) ? number(degrees) : "",
                      number(row.tolerance),
                      row.quick_tolerance ? number(*row.quick_tolerance) : "", row.tolerance_reason,
                      row.source, row.origin.scheme, joined(row.origin.tiers, " "),
                      number(row.origin.replicas), row.origin.seed, row.origin.commit});
  }
  return text;
}

}  // namespace sdpd
