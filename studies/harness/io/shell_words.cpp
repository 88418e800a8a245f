#include "studies/harness/io/shell_words.hpp"

#include <algorithm>
#include <cctype>
#include <string_view>

namespace sdpd {
namespace {

bool needs_no_quotes(unsigned char character) {
  return std::isalnum(character) != 0 ||
         std::string_view("-_=+.,/:").find(static_cast<char>(character)) != std::string_view::npos;
}

std::string shell_word(const std::string& word) {
  if (!word.empty() && std::ranges::all_of(word, needs_no_quotes)) return word;
  std::string quoted = "'";
  for (const char character : word) {
    quoted += character == '\'' ? std::string_view("'\\''") : std::string_view(&character, 1);
  }
  return quoted + "'";
}

}  // namespace

std::string shell_words(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) {
    if (!line.empty()) line += ' ';
    line += shell_word(word);
  }
  return line;
}

}  // namespace sdpd
