// One law for the noise of every code: at frozen positions the impulses have the covariance
// 2T·Γ·Δt. Whitened with that, they must be independent numbers of unit variance. A carried noise
// has half of its variance in the product of neighbouring steps, so the strength is c₀ + 2c₁.

#include <numeric>

#include "studies/catalogue/invariants/bookkeeping/discrepancy.hpp"
#include "studies/catalogue/invariants/laws/cluster.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

constexpr int clusters_a_side = 4;
constexpr std::size_t heard_clusters = 64, heard_frames = 192, time_blocks = 16, longest_shift = 8;

/// A carried noise raises the variance of a mean square by this factor.
constexpr double of_carried_noise = 1.5;

/// What a χ² on so many degrees of freedom exceeds less than once in 10⁸ times.
double most_chi_squared(double degrees) {
  constexpr double log_odds = 18.5;
  return degrees + 2 * std::sqrt(degrees * log_odds) + 2 * log_odds;
}

/// In eight lanes, which the compiler can vectorise.
double product_of(std::span<const float> a, std::span<const float> b) {
  std::array<float, 8> lanes{};
  for (std::size_t k = 0; k + lanes.size() <= a.size(); k += lanes.size()) {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane)
      lanes[lane] += a[k + lane] * b[k + lane];
  }
  return std::accumulate(lanes.begin(), lanes.end(), 0.0);
}

double mean_square_gap(const std::vector<double>& a, const std::vector<double>& b,
                       std::size_t rows) {
  double sum = 0;
  for (std::size_t k = 0; k < a.size(); ++k) sum += std::pow(a[k] - b[k], 2);
  return sum / static_cast<double>(rows);
}

double variance_in(const ClusterMatrix& covariance, std::size_t particle) {
  double sum = 0;
  for (std::size_t row = 3 * particle; row < 3 * particle + 3; ++row) sum += covariance[row][row];
  return sum;
}

/// The noise of one run of many copies of a cluster.
class Recording {
 public:
  Recording(const Cluster& cluster, const ClusterMatrix& due, const Integrator& integrator,
            NoiseKey key, int cycle, int cycles_a_frame)
      : cluster_(cluster),
        due_(due),
        whitening_(due),
        start_(cluster.copies(clusters_a_side)),
        recoils_(start_.particles.size()),
        powers_(recoils_.size()),
        mean_(whitening_.size()),
        steps_a_frame_(cycle * cycles_a_frame) {
    Run run = integrator.start(cluster.state, start_, key);
    run.announce({heard_frames + 1, steps_a_frame_});
    run.advance(steps_a_frame_);  // A scheme with memory may start in a way of its own.
    for (std::size_t n = 0; n < heard_frames; ++n)
      take(changes_in(run, steps_a_frame_), 1 / std::sqrt(cycles_a_frame));
    for (std::vector<float>& frame : frames_) {
      for (std::size_t k = 0; k < frame.size(); ++k)
        frame[k] -= static_cast<float>(mean_[k % mean_.size()]);
      variance_ += product_of(frame, frame) / static_cast<double>(heard_frames * frame.size());
    }
  }

  /// For each block of time, the variance at zero frequency over the due one, less 1.
  std::vector<double> excess_by_block() const {
    std::vector<double> all(time_blocks, -1);
    for (std::size_t n = 0; n < heard_frames && variance_ > 0; ++n) {
      all[n * time_blocks / heard_frames] +=
          strength_in(n, 0, heard_clusters) * time_blocks / heard_frames;
    }
    return all;
  }

  /// The strength in the clusters that lie across a periodic face, less that in the others.
  double excess_at_faces() const {
    std::array<std::vector<double>, 2> strengths;
    for (std::size_t c = 0; c < heard_clusters; ++c) {
      constexpr std::size_t side = clusters_a_side;
      const bool is_at_a_face = c % side == 0 || c / side % side == 0 || c / side / side == 0;
      for (std::size_t n = 0; n < heard_frames; ++n)
        strengths[is_at_a_face ? 1 : 0].push_back(strength_in(n, c, c + 1));
    }
    return mean_of(strengths[1]) - mean_of(strengths[0]);
  }

  struct Direction {
    double excess = 0;  ///< the strength along the pairs less that across them, over the whole
    double gap = 0;     ///< the mean square distance from the unit matrix that this explains
  };

  /// Nothing where the noise has only one direction.
  Direction direction() const {
    std::vector<double> pattern = whitening_.of(cluster_.pairwise_part(due_, 0));
    const std::size_t size = whitening_.size();
    double share = 0;
    for (std::size_t k = 0; k < size; ++k)
      share += pattern[k * size + k] / static_cast<double>(size);
    for (std::size_t k = 0; k < size; ++k) pattern[k * size + k] -= share;
    const double squares = std::inner_product(pattern.begin(), pattern.end(), pattern.begin(), 0.0);
    if (!(squares > 0.01 && variance_ > 0)) return {};
    const double overlap =
        std::inner_product(pattern.begin(), pattern.end(), whitening_.of(covariance_).begin(), 0.0);
    return {overlap / squares / variance_, overlap * overlap / squares / static_cast<double>(size)};
  }

  /// Within a cluster: the momentum, the mean, the covariance apart from its size, and that
  /// each copy has as much noise.
  Discrepancy shape(Scene scene) const {
    if (!(variance_ > 0)) return {};
    double trace = 0;
    for (std::size_t k = 0; k < cluster_width; ++k) trace += covariance_[k][k];
    Discrepancy worst{0, 0.01, scene, Symptom::recoil};
    std::vector<double> recoils = recoils_;
    for (std::size_t k = 0; k < recoils.size(); ++k) worst.count(k, recoils[k] /= std::sqrt(trace));
    if (worst.is_fault()) worst.place = place_of(recoils, start_);

    // The bound is seven times the scatter.
    Discrepancy uneven{0, 0.65, scene, Symptom::noise};
    std::vector<double> gaps(powers_.size());
    for (std::size_t k = 0; k < gaps.size(); ++k) {
      const double usual = variance_in(covariance_, k % cluster_size);
      uneven.count(k, gaps[k] = std::abs(std::log(powers_[k] / usual + 0.01)));
    }
    for (double& gap : gaps) gap = gap > uneven.bound ? gap : 0;
    if (uneven.is_fault()) uneven.place = place_of(gaps, start_);

    const std::size_t rows = whitening_.size();
    const auto size = static_cast<double>(rows),
               samples = static_cast<double>(heard_clusters * heard_frames);
    // A mean has the variance at zero frequency, which is up to twice that of a step.
    worst.include({std::sqrt(mean_square_gap(mean_, std::vector<double>(rows), rows) / variance_),
                   std::sqrt(2 * most_chi_squared(size) / size / samples), scene, Symptom::mean});

    const std::vector<double> seen = whitening_.of(covariance_);
    std::vector<double> unit(seen.size());
    for (std::size_t k = 0; k < rows; ++k) unit[k * rows + k] = variance_;
    const double gap = mean_square_gap(seen, unit, rows);
    const double beyond_pairs =
        mean_square_gap(seen, whitening_.of(cluster_.pairwise_part(covariance_)), rows);
    // At one temperature the particles are alike, so a wrong weight changes their variances alike.
    std::array<double, cluster_size> ratios{};
    for (std::size_t k = 0; k < cluster_size; ++k)
      ratios[k] = variance_in(covariance_, k) / variance_in(due_, k);
    const bool is_shared =
        3 * beyond_pairs > gap || (scene == Scene::clusters && 10 * variance_of(ratios) > gap);
    Discrepancy found{
        std::sqrt(gap) / variance_,
        std::sqrt(2 * of_carried_noise * most_chi_squared(size * (size + 1) / 2) / size / samples),
        scene, is_shared ? Symptom::sharing : Symptom::weights};
    // Near the bound, half of the gap is sampling.
    if (const Direction along = direction(); 5 * along.gap > gap) {
      found.symptom = Symptom::direction;
      found.where = along.excess;
    }
    worst.include(found);
    worst.include(uneven);
    return worst;
  }

  struct Independence {
    Discrepancy of_pairs, of_steps;
  };

  /// The squares of all correlations between two frames' numbers add up to a mean of products of
  /// likenesses, which needs no matrix of those correlations. The bounds are seven times the
  /// scatter.
  Independence independence() const {
    if (!(variance_ > 0)) return {};
    const auto size = static_cast<double>(frames_.front().size());
    std::vector<std::vector<double>> likeness(heard_frames);
    for (std::size_t n = 0; n < heard_frames; ++n) {
      for (std::size_t m = 0; m < n; ++m)
        likeness[n].push_back(product_of(frames_[n], frames_[m]) / size / variance_);
    }
    const auto squared_correlations = [&](std::size_t shift) {
      double sum = 0, terms = 0;
      for (std::size_t n = 0; n + shift < heard_frames; ++n) {
        for (std::size_t m = 0; m + 2 <= n; ++m, ++terms)
          sum += likeness[n][m] * likeness[n + shift][m + shift];
      }
      return size * sum / terms;
    };
    const auto own_correlation = [&](std::size_t shift) {
      double sum = 0;
      for (std::size_t n = shift; n < heard_frames; ++n) sum += likeness[n][n - shift];
      return sum / static_cast<double>(heard_frames - shift);
    };
    constexpr double bound = 0.15;
    const double at_once = squared_correlations(0);
    Independence found{{std::max(0.0, at_once - 1), bound, Scene::clusters, Symptom::sharing}, {}};
    // Pairs that share their noise leave fewer independent numbers.
    const double scatter =
        std::sqrt(of_carried_noise * std::max(1.0, at_once) / size / (heard_frames / 2.0));
    for (std::size_t shift = 2; shift < heard_frames / 2; ++shift) {
      found.of_steps.include({std::abs(own_correlation(shift)), std::min(0.5, 7 * scatter),
                              Scene::clusters, Symptom::echo,
                              static_cast<double>(shift) * steps_a_frame_});
    }
    for (std::size_t shift = 1; shift <= longest_shift && !found.of_pairs.is_fault(); ++shift) {
      const double of_others = squared_correlations(shift) - std::pow(own_correlation(shift), 2);
      found.of_steps.include({std::max(0.0, of_others), bound, Scene::clusters, Symptom::sharing,
                              static_cast<double>(shift) * steps_a_frame_});
    }
    return found;
  }

  /// Each pair's noise against its noise in another run, at the same step or a nearby one.
  Discrepancy likeness_to(const Recording& other) const {
    if (!(variance_ > 0)) return {};
    constexpr std::size_t frames = heard_frames - 2 * longest_shift;
    const auto terms = static_cast<double>(frames * frames_.front().size());
    Discrepancy worst;
    for (std::size_t shift = 0; shift <= 2 * longest_shift; ++shift) {
      double sum = 0;
      for (std::size_t n = 0; n < frames; ++n)
        sum += product_of(frames_[n + longest_shift], other.frames_[n + shift]);
      const double steps_apart =
          std::abs(static_cast<double>(shift) - longest_shift) * steps_a_frame_;
      // The strongest tells the shift, which a carried noise spreads over three.
      if (const double error = std::abs(sum) / terms / variance_; error > worst.error) {
        worst = {error, 7 * std::sqrt(of_carried_noise / terms), Scene::clusters, Symptom::seeds,
                 steps_apart};
      }
    }
    return worst;
  }

 private:
  void take(const std::vector<Change>& changes, double scale) {
    constexpr double weight = 1.0 / (heard_clusters * heard_frames);
    std::vector<float>& frame = frames_.emplace_back();
    frame.reserve(heard_clusters * whitening_.size());
    for (std::size_t c = 0; c < heard_clusters; ++c) {
      ClusterVector impulses = impulses_of(changes, c);
      for (double& one : impulses) one *= scale;
      for (std::size_t row = 0; row < cluster_width; ++row) {
        for (std::size_t column = 0; column < cluster_width; ++column)
          covariance_[row][column] += weight * impulses[row] * impulses[column];
      }
      for (std::size_t k = 0; k < whitening_.size(); ++k)
        mean_[k] += weight * frame.emplace_back(static_cast<float>(whitening_.of(impulses, k)));
      for (std::size_t row = 0; row < cluster_width; ++row)
        powers_[c * cluster_size + row / 3] += impulses[row] * impulses[row] / heard_frames;
      Vec3 momentum;
      for (const Change& change : std::span(changes).subspan(c * cluster_size, cluster_size))
        momentum += change.impulse;
      const double recoil = std::max(recoils_[c * cluster_size], length(momentum));
      std::fill_n(&recoils_[c * cluster_size], cluster_size, recoil);
    }
  }

  /// c₀ + 2c₁ at one frame, in the clusters from `begin` up to `end`.
  double strength_in(std::size_t n, std::size_t begin, std::size_t end) const {
    const std::vector<float>&now = frames_[n],
          &next = frames_[n + 1 < heard_frames ? n + 1 : n - 1];
    double sum = 0;
    for (std::size_t k = begin * mean_.size(); k < end * mean_.size(); ++k)
      sum += now[k] * (now[k] + 2.0 * next[k]);
    return sum / static_cast<double>(std::max<std::size_t>(1, (end - begin) * mean_.size()));
  }

  Cluster cluster_;
  ClusterMatrix due_, covariance_{};
  Whitening whitening_;
  Configuration start_;
  std::vector<double> recoils_;             ///< for each particle, its cluster's largest
  std::vector<double> powers_;              ///< each particle's mean square impulse
  std::vector<double> mean_;                ///< whitened
  std::vector<std::vector<float>> frames_;  ///< whitened, and less that mean
  double variance_ = 0;                     ///< c₀
  int steps_a_frame_;
};

void record_noise(const Case& parameters, const Integrator& integrator, Noise& noise,
                  Samples& samples) {
  const int cycle = cycle_of(parameters, integrator);
  std::vector<double>& excess = samples["noise_strength"] = std::vector<double>(time_blocks);
  constexpr double runs = 4;
  Discrepancy shape;
  const auto hear = [&](const Cluster& cluster, const ClusterMatrix& due, NoiseKey key,
                        int cycles_a_frame, Scene scene, const char* kind) {
    Recording heard(cluster, due, integrator, key, cycle, cycles_a_frame);
    const std::vector<double> own = heard.excess_by_block();
    for (std::size_t block = 0; block < time_blocks; ++block) excess[block] += own[block] / runs;
    samples[kind].push_back(mean_of(own));
    samples["at_faces"].push_back(heard.excess_at_faces());
    samples["along"].push_back(heard.direction().excess);
    shape.include(heard.shape(scene));
    return heard;
  };
  const auto radius_from = [&](double least) { return least + 0.1 * noise.uniform(); };

  // A frame may change the noise, as when the forces are computed anew for the output.
  for (const auto& [radius, cycles_a_frame, kind] :
       {std::tuple{0.12, 2, "close"}, {0.47, 1, "far"}}) {
    const Cluster cluster =
        cluster_of(parameters, radius_from(radius), Warmth::even, integrator, cycle, noise);
    const ClusterMatrix due = due_covariance(cluster, integrator, cycle, noise);
    hear(cluster, due, key_from(noise), cycles_a_frame, Scene::clusters, kind);
  }
  const bool has_heat = integrator.can(Ability::constant_energy);
  const Scene scene = has_heat ? Scene::warm_clusters : Scene::clusters;
  const Cluster cluster =
      cluster_of(parameters, radius_from(0.28), has_heat ? Warmth::uneven : Warmth::even,
                 integrator, cycle, noise);
  const ClusterMatrix due = due_covariance(cluster, integrator, cycle, noise);
  const NoiseKey key = key_from(noise);
  const Recording first = hear(cluster, due, key, 1, scene, "middle");
  const Recording second = hear(cluster, due, {key.value ^ 1}, 1, scene, "middle");
  const auto [of_pairs, of_steps] = first.independence();
  shape.include(of_pairs);
  samples["noise_covariance"] = shape.as_samples();
  samples["noise_echo"] = of_steps.as_samples();
  samples["seed_echo"] = first.likeness_to(second).as_samples();
}

double noise_steps(const Case& parameters) {
  return 5.0 * heard_frames * heard_clusters * cluster_size / particle_count(parameters);
}

}  // namespace

const Protocol noise_protocol{.name = "noise", .probe = record_noise, .copy_steps = noise_steps};

}  // namespace sdpd::invariants
