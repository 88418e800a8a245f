#pragma once

#include <functional>
#include <map>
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

  /// A scheme that says it solves the paper's equations is held to them term by term.
  enum class Equations { own, papers } equations = Equations::own;
  /// An isothermal scheme holds the fluid at T0, and does not conserve energy.
  enum class Ensemble { constant_energy, isothermal } ensemble = Ensemble::constant_energy;

  using Parameters = std::map<std::string, double>;
  Parameters parameters = {};  ///< those that it was made with

  /// Only a scheme that says it conducts heat is run with a conductivity, and held to its laws. A
  /// copy of a built-in scheme must say so again, since its steps may have been replaced.
  enum class Conduction { absent, present, built_in } conduction = Conduction::absent;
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

/// A lambda is inlined and vectorised, where a function or a PairUpdate is called for each pair.
template <PairFunction Update>
Step sweep(Fraction fraction, Update update, PairOrder order = PairOrder::forward) {
  return [=, columns = detail::by_columns(std::move(update))](System& system, double dt) {
    system.sweep(fraction.value * dt, columns, order);
  };
}

/// Inlines a function, as in `sweep<my_update>(whole)`.
template <auto update>
Step sweep(Fraction fraction, PairOrder order = PairOrder::forward) {
  return sweep(
      fraction, [](const Pair& pair, double time) { return update(pair, time); }, order);
}

inline constexpr std::string_view default_scheme = "shardlow";

std::vector<std::string> scheme_names();
bool is_scheme_name_taken(std::string_view name);

/// The name may go on with parameters, as in "two-stage:lambda=0.2". The scheme's own name then
/// has those that differ from their defaults. Throws std::invalid_argument for an unknown one.
Scheme make_scheme(std::string_view name);

}  // namespace sdpd
