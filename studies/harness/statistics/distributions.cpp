#include "studies/harness/statistics/distributions.hpp"

#include <algorithm>
#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>

namespace sdpd {
namespace {

namespace policies = boost::math::policies;
using Quiet = policies::policy<policies::domain_error<policies::ignore_error>,
                               policies::overflow_error<policies::ignore_error>,
                               policies::evaluation_error<policies::ignore_error>,
                               policies::promote_double<false>>;

constexpr double practically_infinite_freedom = 1e8;

}  // namespace

double student_upper_quantile(double chance, double degrees_of_freedom) {
  const boost::math::students_t_distribution<double, Quiet> law(
      std::min(degrees_of_freedom, practically_infinite_freedom));
  return quantile(complement(law, chance));
}

double fisher_upper_tail(double ratio, double numerator_freedom, double denominator_freedom) {
  if (std::isinf(ratio)) return 0;
  const boost::math::fisher_f_distribution<double, Quiet> law(
      numerator_freedom, std::min(denominator_freedom, practically_infinite_freedom));
  return cdf(complement(law, ratio));
}

double chi_squared_upper_quantile(double chance, double degrees_of_freedom) {
  const boost::math::chi_squared_distribution<double, Quiet> law(degrees_of_freedom);
  return quantile(complement(law, chance));
}

double binomial_upper_bound(int events, int trials, double chance) {
  return boost::math::binomial_distribution<double, Quiet>::find_upper_bound_on_p(trials, events,
                                                                                  chance);
}

}  // namespace sdpd
