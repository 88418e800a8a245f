#include "studies/theory/hugoniot.hpp"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <cstdint>
#include <stdexcept>

namespace sdpd {

FrontState state_in_front(const EquationOfState& equation, const PistonProblem& problem,
                          double shock_velocity, double velocity) {
  const double density_ahead = problem.density.value;
  const ThermoState ahead = equation.at(problem.density, problem.temperature);
  const double strain = velocity / shock_velocity;
  const double density = density_ahead / (1 - strain);
  const double energy =
      ahead.energy + velocity * velocity / 2 + ahead.pressure * strain / density_ahead;
  return {.density = density,
          .thermo = equation.with_energy({density}, {energy}, problem.temperature),
          .stress = ahead.pressure + density_ahead * shock_velocity * velocity};
}

ShockedState hugoniot_state(const EquationOfState& equation, const PistonProblem& problem) {
  const double piston = problem.piston_velocity;
  if (!(piston > 0)) throw std::domain_error("only a piston that advances drives a shock");
  const auto behind = [&](double strain) {
    return state_in_front(equation, problem, piston / strain, piston);
  };
  // Behind the front nothing is strained any further, so the stress is the pressure.
  const auto excess_pressure = [&](double strain) {
    const FrontState state = behind(strain);
    return state.thermo.pressure - state.stress;
  };

  // The first root: a fitted equation of state has false ones at densities beyond its data.
  constexpr int strides = 200;
  double low = 1e-12;
  for (int stride = 1; stride < strides && excess_pressure(low) < 0; ++stride) {
    const double high = static_cast<double>(stride) / strides;
    if (excess_pressure(high) >= 0) {
      std::uintmax_t iterations = 200;
      const auto bracket = boost::math::tools::toms748_solve(
          excess_pressure, low, high, boost::math::tools::eps_tolerance<double>(48), iterations);
      const double strain = (bracket.first + bracket.second) / 2;
      const FrontState state = behind(strain);
      return {piston / strain, state.density, state.thermo.pressure, state.thermo.temperature};
    }
    low = high;
  }
  throw std::domain_error("the equation of state has no shocked state for this piston");
}

}  // namespace sdpd
