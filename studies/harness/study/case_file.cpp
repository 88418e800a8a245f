#include "studies/harness/study/case_file.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

constexpr std::uintmax_t case_file_byte_limit = 32'768;

std::string scalar_text(const toml::node& node) {
  if (const auto* text = node.as_string()) return lower_cased(parts_of(text->get(), "").front());
  if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
  if (const auto* number = node.as_floating_point()) return fmt::format("{}", number->get());
  throw InputError("a value must be a number or a quoted name, and the file has no [sections]");
}

std::string node_text(const toml::node& node) {
  const toml::array* const array = node.as_array();
  if (array == nullptr) return scalar_text(node);
  std::vector<std::string> items;
  for (const toml::node& item : *array) items.push_back(scalar_text(item));
  return joined(items, ",");
}

void take_entry(ParameterTexts& settings, const std::string& name, const toml::node& node) {
  const std::string text = node_text(node);
  if (lower_cased(name) == "format_version") {
    if (text == "1") return;
    throw InputError(fmt::format("format_version is {}, and this sdpd reads version 1", text));
  }
  const std::string& key = key_spelled(name);
  Case scratch;
  apply_setting(scratch, key, text);
  if (!settings.emplace(key, text).second) throw InputError(key + " is given twice");
}

toml::table parse_case_file(const std::filesystem::path& file) {
  const std::string text = read_text(file, case_file_byte_limit);
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    throw InputError(fmt::format(
        "{}:{}: {}\nA case file is TOML, with lines such as: dt = 0.05, eos = \"ideal\"",
        file.string(), error.source().begin.line, error.description()));
  }
}

}  // namespace

ParameterTexts read_case_file(const std::filesystem::path& file) {
  ParameterTexts settings;
  const toml::table table = parse_case_file(file);
  if (table.empty()) throw InputError(file.string() + ": the case file sets nothing");
  for (const auto& [name, node] : table) {
    try {
      take_entry(settings, parts_of(name.str(), "").front(), node);
    } catch (const InputError& error) {
      throw InputError(
          fmt::format("{}:{}: {}", file.string(), node.source().begin.line, error.what()));
    }
  }
  return settings;
}

}  // namespace sdpd
