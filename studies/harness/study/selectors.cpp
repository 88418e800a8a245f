#include "studies/harness/study/selectors.hpp"

#include <algorithm>
#include <map>

#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {

const std::vector<std::string>& state_keys() {
  static const std::vector<std::string> of_the_state = [] {
    std::vector<std::string> all = key_names();
    for (const char* key : {"dt", "cells", "steps", "thermo_every"}) std::erase(all, key);
    return all;
  }();
  return of_the_state;
}

ParameterTexts restricted(const ParameterTexts& parameters, std::span<const std::string> keys) {
  ParameterTexts kept;
  for (const std::string& key : keys) {
    if (const auto found = parameters.find(key); found != parameters.end()) kept.insert(*found);
  }
  return kept;
}

ParameterTexts shared_parameters(std::span<const Case> cases) {
  std::map<std::string, std::vector<std::string>> values;
  for (const Case& parameters : cases) {
    for (const auto& [key, text] : texts_of(parameters)) values[key].push_back(text);
  }
  ParameterTexts shared;
  for (const auto& [key, texts] : values) shared[key] = canonical_list(texts);
  return shared;
}

bool is_among(const Case& parameters, std::span<const ParameterTexts> selectors,
              std::span<const std::string> keys) {
  const ParameterTexts values = restricted(texts_of(parameters), keys);
  return std::ranges::any_of(selectors, [&](ParameterTexts listed) {
    listed.merge(texts_of({}));
    return std::ranges::all_of(values, [&](const auto& value) {
      return std::ranges::count(parts_of(listed[value.first], ","), value.second) > 0;
    });
  });
}

std::vector<std::string> canonical_values(const std::string& key, const std::string& text) {
  std::vector<std::string> values = key == "cells" ? std::vector{text} : parts_of(text, ",");
  for (std::string& value : values) value = canonical_value(key, value);
  return values;
}

}  // namespace sdpd
