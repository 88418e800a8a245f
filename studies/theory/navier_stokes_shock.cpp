#include "studies/theory/navier_stokes_shock.hpp"

#include <boost/math/quadrature/gauss.hpp>
#include <cmath>
#include <stdexcept>

namespace sdpd {

std::vector<ProfilePoint> navier_stokes_shock(const EquationOfState& equation,
                                              const PistonProblem& problem,
                                              Viscosities viscosities) {
  // Compression along one axis meets 4η/3 + ζ. The paper prints η.
  const double viscosity = 4 * viscosities.shear / 3 + viscosities.bulk;
  if (!(viscosity > 0)) throw std::domain_error("a front without viscosity has no width");
  const double shock_velocity = hugoniot_state(equation, problem).shock_velocity;
  const double piston = problem.piston_velocity;

  // The momentum balance, viscosity·dv/dz = pressure − stress, gives z as an integral over v. Its
  // ends are singular; in the variable s of v = piston/(1 + e^s) it is smooth everywhere.
  const auto velocity_at = [&](double s) { return piston / (1 + std::exp(s)); };
  const auto dz_ds = [&](double s) {
    const double velocity = velocity_at(s);
    const FrontState state = state_in_front(equation, problem, shock_velocity, velocity);
    return viscosity * velocity * (1 - velocity / piston) / (state.stress - state.thermo.pressure);
  };

  constexpr int points_a_side = 280;
  constexpr double stride = 0.05;
  std::vector<ProfilePoint> profile;
  double z = 0;
  for (int i = -points_a_side; i <= points_a_side; ++i) {
    const double s = i * stride;
    const double velocity = velocity_at(s);
    profile.push_back(
        {z, velocity, state_in_front(equation, problem, shock_velocity, velocity).density});
    z += boost::math::quadrature::gauss<double, 7>::integrate(dz_ds, s, s + stride);
    if (!(z > profile.back().z)) throw std::domain_error("the shock has no steady viscous front");
  }
  const double middle = profile[points_a_side].z;
  for (ProfilePoint& point : profile) point.z -= middle;
  return profile;
}

}  // namespace sdpd
