#include "studies/check/estimators/slow_mode.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "studies/harness/statistics/autocorrelation.hpp"

namespace sdpd {
namespace {

/// The cosines of a mode with the `height` h and the `corner` c have 1 + h/(1 + k²/c²) times the
/// variance of the fast ones.
struct SlowMode {
  double height, corner;

  /// Against no mode. Calibrated by simulation: more widens every interval, less lets them miss.
  double prior_odds() const { return height == 0 ? 1 : 0.8 / (height * std::sqrt(corner)); }
};

struct Spectrum {
  double log_odds, log_variance_of_mean;
};

Spectrum fitted(std::span<const double> variances, SlowMode mode) {
  double level = 0, log_shapes = 0, count = 0;
  for (const double variance : variances) {
    const double frequency = ++count / mode.corner;
    const double shape = 1 + mode.height / (1 + frequency * frequency);
    level += variance / shape;
    log_shapes += std::log(shape);
  }
  const double log_level = std::log(level / count);
  return {std::log(mode.prior_odds()) - (log_shapes + count * log_level) / 2,
          log_level + std::log1p(mode.height)};
}

/// The flat spectrum, and those whose mode leaves most cosines to show the fast level.
std::vector<Spectrum> candidate_spectra(std::span<const double> variances) {
  std::vector<Spectrum> spectra{fitted(variances, {0, 1})};
  for (std::size_t corner = 2; 4 * corner <= variances.size(); corner *= 2) {
    for (int height = 4; height <= 4096; height *= 2) {
      spectra.push_back(
          fitted(variances, {static_cast<double>(height), static_cast<double>(corner)}));
    }
  }
  return spectra;
}

}  // namespace

SeriesMean SlowModeAllowance::applied_to(SeriesMean plain) const {
  plain.mean.std_error *= std::sqrt(variance_factor);
  plain.mean.degrees_of_freedom = std::min(plain.mean.degrees_of_freedom, most_freedom);
  plain.autocorrelation_time *= variance_factor;
  return plain;
}

SlowModeAllowance slow_mode_allowance(std::span<const double> series) {
  const SlowFluctuations slow(series);
  const std::vector<double> variances = slow.variances_of_mean(slow.correlation_time());
  const auto count = static_cast<double>(variances.size());
  const double flat = mean_of(variances);
  if (!std::isnormal(flat)) return {};
  const std::vector<Spectrum> spectra = candidate_spectra(variances);
  if (spectra.size() == 1) return {};

  const Spectrum likeliest = std::ranges::max(spectra, {}, &Spectrum::log_odds);
  double total = 0, sum = 0, squares = 0;
  for (const Spectrum& spectrum : spectra) {
    const double weight = std::exp(spectrum.log_odds - likeliest.log_odds);
    const double excess = spectrum.log_variance_of_mean - likeliest.log_variance_of_mean;
    total += weight;
    sum += weight * excess;
    squares += weight * excess * excess;
  }
  const double excess = sum / total, doubt = squares / total - excess * excess;

  // The logarithm of a variance on ν degrees of freedom has the variance 2/ν. Doubt alone never
  // takes ν below what a verdict needs.
  constexpr double most_inverse = 1 / least_trusted_freedom;
  const double inverse = std::min(1 / count + doubt / 2, most_inverse);
  // The error stays the likeliest one if fewer degrees of freedom can widen the interval as much
  // as the excess would. The square of Student's 99% quantile grows about as exp(4.4/ν).
  constexpr double widening = 4.4;
  const double traded = std::clamp(excess / widening, 0.0, most_inverse - inverse);
  const double log_variance = likeliest.log_variance_of_mean + excess - widening * traded;
  return {std::exp(log_variance) / flat, 1 / std::min(inverse + traded, most_inverse)};
}

}  // namespace sdpd
