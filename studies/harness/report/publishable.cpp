#include "studies/harness/report/publishable.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <string_view>

#include "studies/harness/integrators/outside/failure.hpp"
#include "studies/harness/report/results_fields.hpp"

namespace sdpd {
namespace {

constexpr std::string_view left_out_folders = ".../";

bool starts_a_path(std::string_view text, std::size_t slash) {
  const char before = slash == 0 ? ' ' : text[slash - 1];
  if (before == ':') return !text.substr(slash).starts_with("//");  // as in https://
  return std::string_view(" \n\t'\"`=,;([<>").find(before) != std::string_view::npos;
}

/// A name may hold blanks. The path then shows its length by its quotes, or by folders that exist.
std::size_t path_length(std::string_view text, std::size_t start) {
  const std::string_view rest = text.substr(start);
  std::size_t known = 0;
  if (const char quote = start == 0 ? ' ' : text[start - 1]; quote == '\'' || quote == '"') {
    constexpr std::string_view quoted_quote = R"('\'')";
    while ((known = std::min(rest.find(quote, known), rest.size())) < rest.size() &&
           rest.substr(known).starts_with(quoted_quote)) {
      known += quoted_quote.size();
    }
    return known;
  }
  std::error_code absent;
  for (std::size_t slash = 0; slash != std::string_view::npos &&
                              std::filesystem::exists(rest.substr(0, slash + 1), absent);
       slash = rest.find('/', slash + 1)) {
    known = slash;
  }
  return std::min(rest.find_first_of(" \n\t", known), rest.size());
}

std::string shortened(std::string_view path) {
  std::error_code deleted;
  const std::string here = std::filesystem::current_path(deleted).string() + '/';
  // From above the home folder, a relative path would still name the user.
  const char* const home = std::getenv("HOME");
  const bool is_above_home = here.size() <= 2 || (home && std::string_view(home).starts_with(here));
  if (!is_above_home && (std::string(path) + '/').starts_with(here))
    return '.' + std::string(path.substr(here.size() - 1));
  const std::size_t last = path.rfind('/', path.find_last_not_of('/'));
  if (last == 0 || path.find_first_not_of('/') == std::string_view::npos) return std::string(path);
  return std::string(left_out_folders).append(path.substr(last + 1));
}

template <class T>
void make_publishable(T& value) {
  if constexpr (std::is_same_v<T, std::string>) {
    value = publishable(std::move(value));
  } else if constexpr (std::is_same_v<T, ParameterTexts>) {
    for (auto& [key, text] : value) make_publishable(text);
  } else if constexpr (requires { value.has_value(); }) {
    if (value) make_publishable(*value);
  } else if constexpr (requires { value.begin(); }) {
    for (auto& item : value) make_publishable(item);
  } else if constexpr (std::is_aggregate_v<T>) {
    visit_fields(value, [](const char*, auto& field, auto...) { make_publishable(field); });
  }
  if constexpr (std::is_same_v<T, Provenance>) {
    value.host.clear();
    if (value.command.starts_with(left_out_folders))  // The program is on the reader's PATH.
      value.command.erase(0, left_out_folders.size());
  }
}

}  // namespace

std::string publishable(std::string text) {
  text = without_engine_output(text);
  for (std::size_t at = 0; (at = text.find('/', at)) != std::string::npos; ++at) {
    if (!starts_a_path(text, at)) continue;
    const std::size_t length = path_length(text, at);
    text.replace(at, length, shortened(text.substr(at, length)));
  }
  return text;
}

Figure publishable(Figure figure) {
  make_publishable(figure);
  return figure;
}

Results publishable(Results results) {
  make_publishable(results);
  return results;
}

}  // namespace sdpd
