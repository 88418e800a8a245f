#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/system.hpp"

namespace sdpd {

/// One part of a splitting: it advances the system, given the whole time step.
using Step = std::function<void(System&, double time_step)>;

struct Scheme {
  std::string name;
  std::vector<Step> steps;
};

inline constexpr std::string_view default_scheme = "shardlow";

std::vector<std::string> scheme_names();

/// Throws std::invalid_argument for an unknown name.
Scheme make_scheme(std::string_view name);

}  // namespace sdpd
