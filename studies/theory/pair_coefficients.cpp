#include "studies/theory/pair_coefficients.hpp"

namespace sdpd {

void PairRates::add(const Pair& pair, const Model& model) {
  const double coupling =
      model.kernel->gradient_factor(pair.distance) / (pair.i.density * pair.j.density);
  const double a = (5 * model.shear_viscosity / 3 - model.bulk_viscosity) * coupling;
  const double b = 5 * (model.shear_viscosity / 3 + model.bulk_viscosity) * coupling - a / 3;
  const ThermoState &i = pair.i.thermo, &j = pair.j.thermo;
  const double sum = i.temperature + j.temperature, theta = i.temperature * j.temperature / sum;
  const double d = theta / sum * (1 / i.heat_capacity + 1 / j.heat_capacity);

  // The friction's matrix is a + (a/3 + b) e⊗e, and the noise's covariance is 4θ times that.
  const Vec3 v = pair.relative_velocity();
  const double along = dot(v, pair.direction);
  const double power = a * dot(v, v) + (a / 3 + b) * along * along;
  dissipation += (1 - d) * power;
  velocity_noise += 2 * 4 * theta * (3 * a + a / 3 + b);
  mixed_noise += 2 * 4 * theta * (a / 3 + b) * mixed_products(pair.direction);
  energy_noise += 2 * theta * power;
}

}  // namespace sdpd
