#include "studies/check/estimators/settling.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <vector>

#include "studies/harness/statistics/autocorrelation.hpp"

namespace sdpd {
namespace {

constexpr std::size_t shortest_series = 8;

/// The least-squares exponential of a given rate, as its distance from its limit.
struct Transient {
  double rate;  ///< in e-foldings over the values
  std::vector<double> curve;
  double explained_squares;

  Transient(std::span<const double> values, double decay_rate)
      : rate(decay_rate), curve(values.size()) {
    const double memory = std::exp(-rate / static_cast<double>(values.size()));
    double decay = 1;
    for (double& value : curve) value = decay *= memory;
    const double centre = mean_of(curve);
    double overlap = 0, norm = 0;
    for (std::size_t i = 0; i < curve.size(); ++i) {
      overlap += (curve[i] - centre) * values[i];
      norm += (curve[i] - centre) * (curve[i] - centre);
    }
    for (double& value : curve) value *= overlap / norm;
    explained_squares = overlap * overlap / norm;
  }
};

/// Exponentials through a series, from one that is almost a line to one of `fastest_rate`.
class Relaxations {
 public:
  Relaxations(std::span<const double> series, double fastest_rate)
      : blocks_(series, 256), samples_(static_cast<double>(series.size())) {
    for (double rate = 0.125; rate < fastest_rate;) {
      fits_.emplace_back(blocks_.values(), rate);
      rate *= 1.25;
    }
    std::ranges::sort(fits_, std::greater(), &Transient::explained_squares);
    std::vector<double> rest(blocks_.blocks());
    std::ranges::transform(blocks_.values(), best().curve, rest.begin(), std::minus());
    const SlowFluctuations slow(rest);
    const std::vector<double> variances = slow.variances_of_mean(slow.correlation_time());
    if (variances.size() < 2) return;
    noise_ = static_cast<double>(rest.size()) * mean_of(variances);
    freedom_ = static_cast<double>(variances.size());
  }

  double rate_per_sample() const { return best().rate / samples_; }

  bool is_significant(MissRate false_alarms) const {
    return std::sqrt(best().explained_squares) >
           half_width({0, std::sqrt(noise_), freedom_}, false_alarms);
  }

  /// Whether this rate is more than a standard error from the best.
  bool disfavours(double rate_per_sample) const {
    const Transient other(blocks_.values(), rate_per_sample * samples_);
    return !(best().explained_squares - other.explained_squares <= noise_);
  }

  /// Whether a rate within two standard errors of the best shifts the mean of the last samples by
  /// more than its error.
  bool may_reach(std::size_t last_samples) const {
    if (freedom_ == 0) return true;
    const std::size_t last = std::max<std::size_t>(
        1, blocks_.blocks() * last_samples / static_cast<std::size_t>(samples_));
    const double error = std::sqrt(noise_ / static_cast<double>(last));
    return std::ranges::any_of(fits_, [&](const Transient& fit) {
      return best().explained_squares - fit.explained_squares <= 4 * noise_ &&
             std::abs(mean_of(std::span(fit.curve).last(last))) > error;
    });
  }

 private:
  const Transient& best() const { return fits_.front(); }

  SlowFluctuations blocks_;
  double samples_;
  std::vector<Transient> fits_;
  /// What chance adds to the explained squares, with its degrees of freedom: none if the best fit
  /// leaves a rest that is too short for its correlation time.
  double noise_ = 0, freedom_ = 0;
};

bool is_moving(std::span<const double> series, std::size_t cut, MissRate false_alarms) {
  const std::size_t kept = series.size() - cut;
  // Faster ones are the cut's task, and trying them would add false alarms.
  const Relaxations after_cut(series.last(kept), 8);
  if (after_cut.is_significant(false_alarms) && after_cut.may_reach(kept)) return true;
  if (cut <= series.size() / 32) return false;

  constexpr double fastest_rate = 256;
  const Relaxations whole(series, fastest_rate);
  // A long cut is proof of a transient, so then it is the end of it that needs proof.
  const bool has_transient = cut > series.size() / 4 || whole.is_significant(false_alarms);
  if (has_transient && whole.may_reach(kept)) return true;
  // A steep start decides that fit, and may hide a slower tail.
  return std::ranges::any_of(std::array{cut / 8, cut / 4, cut / 2}, [&](std::size_t start) {
    const Relaxations tail(series.subspan(start), fastest_rate);
    return tail.is_significant(false_alarms) && tail.disfavours(whole.rate_per_sample()) &&
           tail.may_reach(kept);
  });
}

/// That of the mean's own distribution. One excursion gives nearly 1, and m of them 1/√m.
double skewness_of_mean(std::span<const double> series) {
  const SlowFluctuations slow(series, 64);
  const double norm = std::sqrt(slow.variance() * static_cast<double>(slow.blocks()));
  double cubes = 0;
  for (const double value : slow.values()) cubes += std::pow(value / norm, 3);
  return cubes * std::sqrt(slow.correlation_time());
}

}  // namespace

Course course_of(std::span<const double> series, std::size_t cut, MissRate false_alarms) {
  const auto kept = series.subspan(cut);
  if (series.size() < shortest_series || !std::isfinite(variance_of(series))) {
    return Course::settled;
  }
  if (is_moving(series, cut, false_alarms)) return Course::moving;
  // Fewer samples are that skewed by chance.
  constexpr std::size_t shortest_for_skewness = 32;
  return kept.size() >= shortest_for_skewness && std::abs(skewness_of_mean(kept)) > 1.0 / 3
             ? Course::rare_excursions
             : Course::settled;
}

}  // namespace sdpd
