#include "studies/theory/model_laws.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace sdpd {
namespace {

/// The identities are tested between neighbouring points, so that a jump cannot hide.
constexpr int cells = 4000;
/// Of the isochores, and of the isotherms.
constexpr std::array lines = {0.0, 0.25, 0.5, 0.75, 1.0};

double density_at(const StateRange& range, double share) {
  return std::pow(range.density_factor, 2 * share - 1);
}

double temperature_at(const StateRange& range, double share) {
  return range.temperature * std::pow(range.temperature_factor, 2 * share - 1);
}

void follow_isochore(const EquationOfState& equation, const StateRange& range, Density density,
                     ThermodynamicErrors& errors) {
  const auto at = [&](double cell) {
    return equation.at(density, {temperature_at(range, cell / cells)});
  };
  for (int cell = 0; cell < cells; ++cell) {
    const ThermoState low = at(cell), middle = at(cell + 0.5), high = at(cell + 1);
    const double t = temperature_at(range, (cell + 0.5) / cells);
    const double heat = middle.heat_capacity * (high.temperature - low.temperature);
    for (const double gain : {high.energy - low.energy, t * (high.entropy - low.entropy)}) {
      errors.heat_capacity = worse(errors.heat_capacity, std::abs(gain / heat - 1));
    }
    errors.least_heat_capacity = -worse(-errors.least_heat_capacity, -middle.heat_capacity);
    // A sweep's guess is close, and a first guess is not.
    const Temperature guess{t * (cell % 2 == 0 ? 1.0005 : 1.3)};
    for (const ThermoState& found : {equation.with_energy(density, {middle.energy}, guess),
                                     equation.with_entropy(density, {middle.entropy}, guess)}) {
      errors.inversion = worse(errors.inversion, std::abs(found.temperature / t - 1));
    }
  }
}

double isotherm_error(const EquationOfState& equation, const StateRange& range, double t) {
  const auto at = [&](double cell) { return equation.at({density_at(range, cell / cells)}, {t}); };
  double error = 0, scale = 0;
  for (int cell = 0; cell < cells; ++cell) {
    const ThermoState low = at(cell), high = at(cell + 1);
    const double work = at(cell + 0.5).pressure * (1 / density_at(range, 1.0 * cell / cells) -
                                                   1 / density_at(range, (cell + 1.0) / cells));
    error =
        worse(error, std::abs(high.energy - low.energy - t * (high.entropy - low.entropy) - work));
    scale = worse(scale, std::abs(work));
  }
  return error == 0 ? 0 : error / scale;
}

}  // namespace

KernelErrors errors_of(const PlainKernel& kernel) {
  constexpr int shells = 20'000;
  const double width = kernel.support / shells;
  // As in a sum over neighbours, nothing counts from the edge on.
  const auto weight = [&](double shell) {
    return shell < shells ? kernel.weight(shell * width) : 0;
  };
  const auto slope = [&](double shell) {
    return shell < shells ? shell * width * kernel.gradient_factor(shell * width) : 0;
  };
  double integral = 0, highest = 0, steepest = 0, mismatch = 0, weight_jump = 0, slope_jump = 0;
  for (int shell = 0; shell < shells; ++shell) {
    const double middle = shell + 0.5, fall = weight(shell) - weight(shell + 1);
    integral += 4 * std::numbers::pi * std::pow(middle * width, 2) * weight(middle) * width;
    highest = worse(highest, weight(middle));
    steepest = worse(steepest, std::abs(slope(middle)));
    mismatch = worse(mismatch, std::abs(fall / width - slope(middle)));
    weight_jump = worse(weight_jump, std::abs(fall));
    slope_jump = worse(slope_jump, std::abs(slope(middle + 1) - slope(middle)));
  }
  return {std::abs(integral - 1), mismatch / steepest,
          worse(weight_jump / highest, slope_jump / steepest)};
}

StateRange range_of_a_run(const EquationOfState& equation, Temperature temperature) {
  // Five standard deviations of ln T, and about as many of the paper's densities.
  const double heat_capacity = equation.at({1}, temperature).heat_capacity;
  return {
      .temperature = temperature.value,
      .density_factor = 1 + std::min(0.3, 0.05 + std::sqrt(temperature.value)),
      .temperature_factor = std::exp(std::clamp(5 / std::sqrt(std::abs(heat_capacity)), 0.2, 2.0))};
}

ThermodynamicErrors errors_of(const EquationOfState& equation, const StateRange& range) {
  ThermodynamicErrors errors{.least_heat_capacity = std::numeric_limits<double>::infinity()};
  for (const double line : lines) {
    follow_isochore(equation, range, {density_at(range, line)}, errors);
    errors.pressure =
        worse(errors.pressure, isotherm_error(equation, range, temperature_at(range, line)));
  }
  return errors;
}

double difference_of(const EquationOfState& a, const EquationOfState& b, const StateRange& range) {
  double largest = 0;
  for (const double isochore : lines) {
    for (const double isotherm : lines) {
      const Density density{density_at(range, isochore)};
      const Temperature temperature{temperature_at(range, isotherm)};
      const ThermoState ours = a.at(density, temperature), theirs = b.at(density, temperature);
      // Energy and pressure pass through zero, and this does not.
      const double thermal = theirs.heat_capacity * temperature.value;
      for (const double error :
           {(ours.energy - theirs.energy) / thermal,
            (ours.pressure - theirs.pressure) / std::max(thermal, std::abs(theirs.pressure)),
            ours.heat_capacity / theirs.heat_capacity - 1}) {
        largest = worse(largest, std::abs(error));
      }
    }
  }
  return largest;
}

double end_of_constant_heat_capacity(const EquationOfState& equation, Temperature cold) {
  const double constant = equation.at({1}, cold).heat_capacity;
  double low = cold.value, high = 100 * cold.value;
  while (high > low * (1 + 1e-9)) {
    const double middle = (low + high) / 2;
    (std::abs(equation.at({1}, {middle}).heat_capacity / constant - 1) < 1e-12 ? low : high) =
        middle;
  }
  return low;
}

std::optional<double> ideal_heat_capacity(const EquationOfState& equation,
                                          Temperature temperature) {
  const ThermoState start = equation.at({1}, temperature);
  const auto agree = [](double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(b); };
  for (const double density : {0.8, 1.0, 1.3}) {
    for (const double heating : {0.5, 1.0, 2.0}) {
      const ThermoState at = equation.at({density}, {heating * temperature.value});
      if (!agree(at.energy, start.heat_capacity * heating * temperature.value) ||
          !agree(at.pressure, start.pressure * density * heating)) {
        return std::nullopt;
      }
    }
  }
  return start.heat_capacity;
}

}  // namespace sdpd
