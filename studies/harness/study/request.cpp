#include "studies/harness/study/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/selectors.hpp"

namespace sdpd {
namespace {

/// A longer run is observed less often once it passes this count, so that memory stays bounded.
constexpr std::int64_t ample_observations = 20'000;

const std::vector<std::string> tier_names = {"quick", "ci", "paper"};

std::vector<std::string> listed_values(std::string_view key, const std::string& list) {
  std::vector<std::string> values = parts_of(list, ",");
  std::vector<std::string> seen;
  for (const std::string& value : values) {
    Case scratch;
    apply_setting(scratch, key, value);
    const std::string canonical = canonical_value(key, value);
    // Equal jobs run once, so a repeated value would pass for independent evidence.
    if (std::ranges::count(seen, canonical) != 0) {
      throw InputError(settings_text({{std::string(key), list}}) + ": a value is listed twice");
    }
    seen.push_back(canonical);
  }
  return values;
}

}  // namespace

const std::string& name_of(Tier tier) { return tier_names[static_cast<std::size_t>(tier)]; }

Tier tier_called(std::string_view name) {
  return static_cast<Tier>(choose("tier", name, tier_names));
}

Bound Request::bound_at(const Case& state) const {
  std::vector<std::string> keys = state_keys();
  std::erase(keys, "K");
  // A bound that holds at two sizes holds between them.
  std::set<double> sizes;
  for (ParameterTexts listed : papers_states) {
    if (!is_among(state, {&listed, 1}, keys)) continue;
    listed.merge(texts_of({}));
    for (const std::string& size : parts_of(listed.at("K"), ","))
      sizes.insert(parse_number(size).value_or(0));
  }
  const bool is_within = !sizes.empty() && *sizes.begin() <= state.K && state.K <= *sizes.rbegin();
  return is_within ? Bound::established : Bound::unknown;
}

Case Request::apply(Case defaults, std::span<const std::string_view> scanned_keys) const {
  const std::int64_t most = std::max(ample_observations, defaults.steps / defaults.thermo_every);
  for (const auto& [key, text] : settings) {
    if (std::ranges::count(scanned_keys, key) != 0) continue;
    if (key != "cells" && text.find(',') != std::string::npos) {
      throw InputError(fmt::format(
          "{}={}: this study takes one value of {}, and a number needs a decimal point{}", key,
          text, key,
          scanned_keys.empty()
              ? ""
              : fmt::format("; it takes lists of {}", fmt::join(scanned_keys, " and "))));
    }
    apply_setting(defaults, key, text);
  }
  const std::int64_t observations = defaults.steps / defaults.thermo_every;
  if (observations > most && !settings.contains("thermo_every")) {
    defaults.thermo_every *= (observations + most - 1) / most;
  }
  return defaults;
}

std::vector<Case> Request::scan(const Case& defaults, ParameterTexts lists) const {
  constexpr std::size_t case_limit = 10'000;
  for (const auto& [key, text] : settings) {
    if (key != "cells" && text.find(',') != std::string::npos) lists[key] = text;
  }
  std::vector<Case> cases = {defaults};
  std::vector<std::string_view> scanned;
  for (const auto& [key, list] : lists) {
    if (is_set(key) && settings.at(key) != list) continue;
    const auto values = key == "cells" ? std::vector{list} : listed_values(key, list);
    if (values.size() > 1) scanned.push_back(key);
    if (cases.size() * values.size() > case_limit) {
      throw InputError(fmt::format("the lists give more than the limit of {} states", case_limit));
    }
    for (const Case& shorter : std::exchange(cases, {})) {
      for (const std::string& value : values)
        apply_setting(cases.emplace_back(shorter), key, value);
    }
  }
  for (Case& one : cases) one = apply(one, scanned);
  return cases;
}

std::vector<double> Request::numbers(std::string_view key, std::vector<double> defaults) const {
  const auto setting = settings.find(std::string(key));
  if (setting == settings.end()) return defaults;
  std::vector<double> listed;
  for (const std::string& text : listed_values(key, setting->second)) {
    const std::optional<double> number = parse_number(text);
    if (!number) throw InputError(settings_text({*setting}) + ": a list of numbers is needed");
    listed.push_back(*number);
  }
  return listed;
}

std::vector<std::string> Request::names(std::string_view key,
                                        std::vector<std::string> defaults) const {
  const auto setting = settings.find(std::string(key));
  if (setting == settings.end()) return defaults;
  return listed_values(key, setting->second);
}

const Table& Request::table(std::string_view name) const {
  const auto found = tables.find(name);
  if (found != tables.end()) return *found->second;
  throw InputError(std::string(name) + " is missing from the folder of references");
}

}  // namespace sdpd
