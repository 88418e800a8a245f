#include "studies/harness/report/text.hpp"

#include <fmt/format.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "studies/harness/io/words.hpp"

namespace sdpd {

std::string printable(std::string_view text) {
  std::string result;
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  for (std::size_t next = 0; next < text.size();) {
    const std::size_t start = next;
    UChar32 code = 0;
    U8_NEXT(bytes, next, text.size(), code);
    const bool is_control = code != '\n' && u_charType(code) == U_CONTROL_CHAR;
    result += code < 0 || U_IS_UNICODE_NONCHAR(code) ? "\uFFFD"
              : is_control                           ? " "
                                                     : text.substr(start, next - start);
  }
  return result;
}

std::string one_line(std::string_view text) {
  std::string line = printable(text);
  std::ranges::replace(line, '\n', ' ');
  return line;
}

std::string markup_text(std::string_view text) {
  std::string result;
  for (const char character : printable(text)) {
    constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;"};
    const std::size_t special = std::string_view("&<>\"").find(character);
    result += special < entities.size() ? entities[special] : std::string_view(&character, 1);
  }
  return result;
}

std::string markdown_text(std::string_view text) {
  constexpr std::string_view special = "\\`*_[]<>|&~#$@";
  std::string result;
  for (const char character : one_line(text)) {
    if (special.find(character) != std::string_view::npos) result += '\\';
    result += character;
  }
  return result;
}

std::string markdown_block(std::string_view text) {
  std::string fence = "```";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fmt::format("{0}\n{1}{2}{0}\n", fence, printable(text), text.ends_with('\n') ? "" : "\n");
}

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return count == 0 ? "" : fmt::format("{} {}", count, count == 1 ? one : many);
}

std::string in_prose(std::vector<std::string> items) {
  std::erase(items, "");
  if (items.size() < 2) return joined(items, "");
  const std::string last = items.back();
  items.pop_back();
  return joined(items, ", ") + " and " + last;
}

std::string wrapped(std::string_view text) {
  constexpr std::size_t width = 100;
  std::vector<std::string> lines;
  for (const std::string& word : parts_of(one_line(text), " ")) {
    if (!lines.empty() && text_width(lines.back()) + 1 + text_width(word) <= width) {
      lines.back() += ' ' + word;
    } else {
      lines.push_back(lines.empty() ? word : "  " + word);
    }
  }
  return joined(lines, "\n") + '\n';
}

std::size_t text_width(std::string_view text) {
  const auto is_continuation = [](char byte) { return U8_IS_TRAIL(byte); };
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

std::string aligned(const TextRows& rows, std::string_view indent) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], text_width(one_line(row[i])));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string cell = one_line(row[i]);
      text.append(i == 0 ? indent : "  ").append(cell);
      if (i + 1 < row.size()) text.append(widths[i] - text_width(cell), ' ');
    }
    text += '\n';
  }
  return text;
}

}  // namespace sdpd
