#include "studies/harness/io/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <cctype>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

bool needs_no_quotes(unsigned char character) {
  return std::isalnum(character) != 0 ||
         std::string_view("-_=+.,/:").find(static_cast<char>(character)) != std::string_view::npos;
}

std::string shell_word(const std::string& word) {
  if (!word.empty() && std::ranges::all_of(word, needs_no_quotes)) return word;
  return "'" + boost::replace_all_copy(word, "'", R"('\'')") + "'";
}

}  // namespace

std::size_t choose(std::string_view what, std::string_view name,
                   const std::vector<std::string>& choices) {
  const auto found = std::find(choices.begin(), choices.end(), name);
  if (found == choices.end()) {
    throw InputError(
        fmt::format("unknown {} '{}'; the choices are: {}", what, name, joined(choices, ", ")));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  return fmt::to_string(fmt::join(parts, separator));
}

std::vector<std::string> parts_of(std::string_view text, std::string_view separators) {
  std::vector<std::string> parts;
  boost::split(parts, text, boost::is_any_of(separators));
  for (std::string& part : parts) boost::trim_if(part, boost::is_any_of(" \t"));
  return parts;
}

std::string lower_cased(std::string text) {
  boost::to_lower(text);
  return text;
}

std::string shell_words(const std::vector<std::string>& words) {
  std::vector<std::string> quoted(words.size());
  std::ranges::transform(words, quoted.begin(), shell_word);
  return joined(quoted, " ");
}

}  // namespace sdpd
