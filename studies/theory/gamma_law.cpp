#include "studies/theory/gamma_law.hpp"

#include <algorithm>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>

namespace sdpd {

double GammaLaw::skewness() const { return 2 / std::sqrt(shape); }

double GammaLaw::density(double energy) const {
  return energy > 0 ? boost::math::gamma_p_derivative(shape, energy) : 0;
}

double GammaLaw::share_below(double deviations) const {
  return boost::math::gamma_p(shape, std::max(0.0, shape + deviations * std::sqrt(shape)));
}

}  // namespace sdpd
