#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/settings/choices.hpp"
#include "studies/harness/study.hpp"

namespace sdpd {

inline const std::vector<std::string>& tier_names() {
  static const std::vector<std::string> names = {"quick", "ci", "paper"};
  return names;
}

inline const std::string& name_of(Tier tier) {
  return tier_names()[static_cast<std::size_t>(tier)];
}

inline Tier tier_called(std::string_view name) {
  return static_cast<Tier>(choose("tier", name, tier_names()));
}

}  // namespace sdpd
