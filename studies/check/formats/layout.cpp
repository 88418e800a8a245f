#include "studies/check/formats/layout.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "studies/check/formats/header.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"

namespace sdpd {
namespace {

constexpr std::size_t sampled_records = 200;

struct SplitRecord {
  std::string_view text;
  std::size_t line;
  Cells cells;
  std::size_t filled = 0, numeric = 0;

  bool is_all_numbers() const { return numeric == filled; }
};

bool declares_separator(std::string_view line) {  // Excel's first line "sep=;"
  line = inside_quotes(line);
  return line.size() == 5 && line.starts_with("sep=");
}

/// No list has every unit, so half of the cells may be other words.
bool is_row_of_units(const Cells& cells) {
  const auto is_number = [](std::string_view cell) {
    return !is_unit(cell) && is_numeric_cell(inside_quotes(cell));
  };
  const auto is_word = [](std::string_view cell) { return !is_unit(cell); };
  const auto is_stated = [](std::string_view cell) { return is_unit(cell) && !cell.empty(); };
  return cells.size() > 1 && std::ranges::none_of(cells, is_number) &&
         std::ranges::count_if(cells, is_stated) >= std::ranges::count_if(cells, is_word);
}

std::vector<SplitRecord> first_records(std::string_view text, Separator separator) {
  std::vector<SplitRecord> records;
  for (Lines lines(text); records.size() < sampled_records && lines.next();) {
    if (is_comment(lines.line()) || declares_separator(lines.line())) continue;
    SplitRecord record{.line = lines.number()};
    const auto length = split_record(text.substr(lines.offset()), separator, record.cells);
    if (!length) break;
    lines.extend_to(lines.offset() + *length);
    record.text = lines.line();
    for (const std::string_view cell : record.cells) {
      record.filled += inside_quotes(cell).empty() ? 0 : 1;
      record.numeric += is_numeric_cell(inside_quotes(cell)) ? 1 : 0;
    }
    if (is_row_of_units(record.cells)) record.numeric = 0;  // its "-" is no missing number
    const bool repeats_header =
        record.numeric == 0 && !records.empty() && record.text == records.front().text;
    if (record.filled > 0 && !repeats_header) records.push_back(std::move(record));
  }
  return records;
}

/// The later half of the records, which titles and header hardly reach.
std::span<const SplitRecord> body_of(const std::vector<SplitRecord>& records) {
  return std::span(records).subspan(records.size() / 2);
}

double numeric_share(const std::vector<SplitRecord>& records) {
  double numeric = 0, filled = 0;
  for (const SplitRecord& record : body_of(records)) {
    numeric += static_cast<double>(record.numeric);
    filled += static_cast<double>(record.filled);
  }
  return filled > 0 ? numeric / filled : 0;
}

/// One column of decimal commas looks like two columns, but its header holds no comma.
bool is_one_column(const std::vector<SplitRecord>& by_blanks) {
  const auto first = std::ranges::find_if(by_blanks, &SplitRecord::is_all_numbers);
  return first != by_blanks.begin() && first != by_blanks.end() && numeric_share(by_blanks) == 1 &&
         (first - 1)->text.find_first_of(",;\t") == std::string_view::npos;
}

/// A wrong separator cuts through quoted cells.
bool has_stray_quotes(const std::vector<SplitRecord>& records) {
  return std::ranges::any_of(records, [](const SplitRecord& record) {
    return std::ranges::any_of(record.cells, [](std::string_view cell) {
      return cell == inside_quotes(cell) && cell.find('"') != std::string_view::npos;
    });
  });
}

/// A table of words has no numbers to show its separator, only as many cells in every row.
bool is_table_of_words(const std::vector<SplitRecord>& records) {
  return numeric_share(records) == 0 &&
         std::ranges::all_of(records, [&](const SplitRecord& record) {
           return record.cells.size() == records.front().cells.size();
         });
}

/// The share of numbers, less a penalty that outweighs it.
double plausibility(const std::vector<SplitRecord>& records) {
  constexpr double of_words = 0.9;
  return (is_table_of_words(records) ? of_words : numeric_share(records)) -
         (has_stray_quotes(records) ? 2 : 0);
}

/// The most plausible of the separators that split most rows.
Separator detect_separator(std::string_view text) {
  Separator best = Separator::blanks;
  double best_score = -3;
  for (const Separator separator :
       {Separator::tab, Separator::semicolon, Separator::comma, Separator::bar}) {
    const std::vector<SplitRecord> records = first_records(text, separator);
    const auto is_split = [](const SplitRecord& record) { return record.cells.size() > 1; };
    const auto body = body_of(records);
    if (body.empty() || 2 * std::ranges::count_if(body, is_split) < std::ssize(body)) continue;
    if (plausibility(records) > best_score) {
      best = separator;
      best_score = plausibility(records);
    }
  }
  const std::vector<SplitRecord> by_blanks = first_records(text, Separator::blanks);
  if (numeric_share(by_blanks) == 1 && plausibility(by_blanks) > best_score)
    return Separator::blanks;
  return is_one_column(by_blanks) ? Separator::blanks : best;
}

void take_header_from_comments(std::string_view text, Layout& layout) {
  std::vector<Comment> comments;
  for (Lines lines(text); lines.next() && lines.number() < layout.first_data_line;) {
    if (is_comment(lines.line())) comments.push_back({lines.line(), lines.number()});
  }
  if (auto header = header_in(comments, layout.separator, layout.header.size())) {
    layout.header = std::move(header->names);
    layout.header_line = header->line;
  }
}

bool mentions_a_number(const SplitRecord& record) {
  return std::ranges::any_of(record.cells, [](std::string_view cell) {
    return std::ranges::any_of(words_of(inside_quotes(cell)), is_numeric_cell);
  });
}

/// Whether `upper` names as many columns as there are in `row`.
bool is_plain_header(const SplitRecord& upper, const SplitRecord& row) {
  return upper.filled >= row.filled && upper.cells.size() == row.cells.size() &&
         !mentions_a_number(upper);
}

/// Above rows of numbers, the header is the nearest line that can be one.
void find_header_of_numbers(std::string_view text, std::span<const SplitRecord> above,
                            const SplitRecord& first_row, Layout& layout) {
  layout.header.assign(first_row.cells.size(), "");
  layout.header_line = layout.first_data_line = first_row.line;
  const SplitRecord* units = nullptr;
  const SplitRecord* misfit = nullptr;  // a title, or a damaged row if a header stands above it
  for (auto record = above.rbegin(); record != above.rend(); ++record) {
    if (is_rule(record->text)) continue;
    const bool fits = record->cells.size() == first_row.cells.size();
    const bool under_header = record + 1 != above.rend() && is_plain_header(record[1], first_row);
    if (fits && under_header &&
        (is_row_of_units(record->cells) || std::ranges::all_of(record->cells, is_unit))) {
      units = &*record;
    } else if ((fits && 2 * record->numeric >= record->filled) ||
               (under_header && mentions_a_number(*record))) {
      layout.first_data_line = record->line;  // a row with a bad cell, to be refused
    } else if (auto names = names_in(record->text, layout.separator, first_row.filled)) {
      layout.header = std::move(*names);
      layout.header_line = record->line;
      if (units != nullptr) append_units(units->cells, layout.header);
      if (misfit != nullptr)
        layout.first_data_line = std::min(layout.first_data_line, misfit->line);
      return;
    } else if (mentions_a_number(*record)) {
      misfit = &*record;
    }
  }
  take_header_from_comments(text, layout);
}

/// Bare lines such as 0,45 are pairs only if the first numbers count up, as steps do.
bool may_be_decimal_commas(const std::vector<SplitRecord>& records) {
  const auto is_one_number = [](const SplitRecord& record) {
    return record.cells.size() <= 2 && record.text.find('.') == std::string_view::npos &&
           is_numeric_cell(record.text);
  };
  const auto does_not_rise = [](const SplitRecord& upper, const SplitRecord& lower) {
    return parse_number(upper.cells[0]) >= parse_number(lower.cells[0]);
  };
  return std::ranges::all_of(records, is_one_number) &&
         std::ranges::adjacent_find(records, does_not_rise) != records.end();
}

}  // namespace

Layout detect_layout(std::string_view text) {
  Layout layout{.separator = detect_separator(text)};
  const std::vector<SplitRecord> records = first_records(text, layout.separator);
  if (records.empty()) return layout;

  // A title may be a lone number, such as a year.
  const std::size_t usual_width = body_of(records).front().filled;
  const auto first_row = std::ranges::find_if(records, [&](const SplitRecord& record) {
    return record.is_all_numbers() &&
           (record.filled >= usual_width || &record != records.data() || records[1].numeric > 0);
  });
  layout.all_numbers = first_row != records.end() && numeric_share(records) >= 0.5;
  if (layout.all_numbers) {
    find_header_of_numbers(text, {records.begin(), first_row}, *first_row, layout);
    layout.comma_is_ambiguous = layout.separator == Separator::comma &&
                                layout.header.back().empty() && may_be_decimal_commas(records);
    return layout;
  }
  // Among rows that hold text, the header is the first of the fullest without a number.
  const auto header = std::ranges::max_element(records, {}, [&](const SplitRecord& record) {
    const bool fits = layout.separator != Separator::blanks || record.filled == usual_width;
    return record.numeric == 0 && fits ? record.filled : 0;
  });
  for (const auto cell : header->cells) layout.header.emplace_back(trimmed(cell_text(cell)));
  layout.header_line = header->line;
  layout.first_data_line = header->line + 1;
  if (records.end() - header > 2 && header[2].numeric > 0 && is_row_of_units(header[1].cells)) {
    append_units(header[1].cells, layout.header);
    layout.first_data_line = header[1].line + 1;
  }
  if (header->numeric > 0) {
    layout.header.assign(header->cells.size(), "");
    layout.first_data_line = header->line;
    take_header_from_comments(text, layout);
  }
  return layout;
}

}  // namespace sdpd
