#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/system.hpp"

namespace sdpd {

/// One part of a splitting: it advances the system, given the whole time step.
using Step = std::function<void(System&, double time_step)>;

/// Without thermal noise there is no equilibrium distribution to check.
enum class ThermalNoise { present, absent };

struct Scheme {
  std::string name;
  std::vector<Step> steps;
  ThermalNoise thermal_noise = ThermalNoise::present;
  /// Optionally changes the model before a run starts, as a corrected kernel or viscosity would.
  /// Theory still judges the run by the model that the user asked for.
  std::function<void(Model&)> adjust_model = {};
};

/// The part of the time step that a move takes.
struct Fraction {
  double value;
};
inline constexpr Fraction whole{1}, half{0.5};

// The moves of System, as steps.
Step kick(Fraction fraction);
Step drift(Fraction fraction);
Step sweep(Fraction fraction, PairOrder order = PairOrder::forward);
Step sweep(Fraction fraction, PairUpdate update, PairOrder order = PairOrder::forward);

inline constexpr std::string_view default_scheme = "shardlow";

std::vector<std::string> scheme_names();

/// Throws std::invalid_argument for an unknown name.
Scheme make_scheme(std::string_view name);

}  // namespace sdpd
