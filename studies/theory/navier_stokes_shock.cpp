#include "studies/theory/navier_stokes_shock.hpp"

#include <algorithm>
#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <functional>
#include <stdexcept>

namespace sdpd {
namespace {

// The front is followed in the variable s of v = piston/(1 + e^s), from the shocked fluid to the
// fluid at rest. In v its ends are singular, and in s it is smooth everywhere.
constexpr int points_a_side = 280;
constexpr double stride = 0.05;

struct Front {
  const EquationOfState& equation;
  PistonProblem problem;
  double viscosity, shock_velocity;

  double velocity(double s) const { return problem.piston_velocity / (1 + std::exp(s)); }
  /// The density and stress are those of any front; the rest holds without conduction.
  FrontState state(double s) const {
    return state_in_front(equation, problem, shock_velocity, velocity(s));
  }
  /// dz/ds times the viscous stress, from the balance of momentum.
  double stress_length(double s) const {
    const double v = velocity(s);
    return viscosity * v * (1 - v / problem.piston_velocity);
  }
};

/// dz/ds. The energy in excess of a front without conduction is the heat flux
/// −κ dT/dz over the mass flux. That equation is stiff for a small κ, and stable only away from the
/// shocked fluid, so it is solved in that direction by backward differences of second order.
std::function<double(double)> slope_with_conduction(const Front& front, double conductivity) {
  // The margin lets the start be forgotten.
  constexpr double step = stride / 5, reach = points_a_side * stride + 7;
  const double mass_flux = front.problem.density.value * front.shock_velocity;
  double last = front.state(-reach).thermo.temperature, before_last = last;
  std::vector<double> slopes;
  for (int n = 0; n * step <= 2 * reach; ++n) {
    const double s = n * step - reach, unchanged = (4 * last - before_last) / 3;
    const FrontState plain = front.state(s);
    const auto at = [&](double t) { return front.equation.at({plain.density}, {t}); };
    const auto imbalance = [&](double t) {
      const ThermoState thermo = at(t);
      return conductivity * 1.5 * (t - unchanged) / step * (plain.stress - thermo.pressure) +
             mass_flux * front.stress_length(s) * (thermo.energy - plain.thermo.energy);
    };
    const auto [low, high] = std::minmax(plain.thermo.temperature, unchanged);
    std::uintmax_t iterations = 100;
    before_last = last;
    last = imbalance(low) * imbalance(high) < 0
               ? boost::math::tools::toms748_solve(
                     imbalance, low, high, boost::math::tools::eps_tolerance<double>(), iterations)
                     .first
               : plain.thermo.temperature;
    slopes.push_back(front.stress_length(s) / (plain.stress - at(last).pressure));
  }
  return boost::math::interpolators::cardinal_cubic_b_spline<double>(slopes.begin(), slopes.end(),
                                                                     -reach, step);
}

}  // namespace

std::vector<ProfilePoint> navier_stokes_shock(const EquationOfState& equation,
                                              const PistonProblem& problem,
                                              TransportCoefficients transport) {
  // Compression along one axis meets 4η/3 + ζ. The paper prints η.
  const double viscosity = 4 * transport.shear / 3 + transport.bulk;
  if (!(viscosity > 0)) throw std::domain_error("a front without viscosity has no width");
  const Front front{equation, problem, viscosity, hugoniot_state(equation, problem).shock_velocity};
  std::function<double(double)> dz_ds = [&](double s) {
    const FrontState state = front.state(s);
    return front.stress_length(s) / (state.stress - state.thermo.pressure);
  };
  if (transport.conductivity > 0) dz_ds = slope_with_conduction(front, transport.conductivity);

  std::vector<ProfilePoint> profile;
  double z = 0;
  for (int i = -points_a_side; i <= points_a_side; ++i) {
    const double s = i * stride;
    profile.push_back({z, front.velocity(s), front.state(s).density});
    z += boost::math::quadrature::gauss<double, 7>::integrate(dz_ds, s, s + stride);
    if (!(z > profile.back().z)) throw std::domain_error("the shock has no steady viscous front");
  }
  const double middle = profile[points_a_side].z;
  for (ProfilePoint& point : profile) point.z -= middle;
  return profile;
}

}  // namespace sdpd
