// Variations on the paper's pair update.

#include <cmath>

#include "engine/schemes/built_in.hpp"

namespace sdpd {
namespace {

/// The density of the paper's proposal giving `impulse` to `pair`, as exp(exponent)/width, up to a
/// constant.
struct ProposalDensity {
  double exponent, width;
};

ProposalDensity proposal_density(const Pair& pair, double duration, Vec3 impulse) {
  Relaxation proposal = paper_relaxation(pair, duration);
  const Vec3 v = pair.relative_velocity();
  // A component with no noise does not move, as across the pair at ζ = 5η/3.
  const double along = proposal.parallel.noise == 0 ? 1 : proposal.parallel.noise;
  const double across = proposal.perpendicular.noise == 0 ? 1 : proposal.perpendicular.noise;
  const double parallel = dot(impulse + (0.5 * proposal.parallel.loss) * v, pair.direction) / along;
  Vec3 rest = pair.perpendicular_part(impulse + (0.5 * proposal.perpendicular.loss) * v);
  return {-0.5 * (parallel * parallel + dot(rest, rest) / (across * across)),
          along * across * across};
}

/// Multiplies in the density of conduction passing `heat` from j to i.
void include_conduction(ProposalDensity& density, const Pair& pair, double duration, double heat) {
  const Pair::HeatFlow proposal = pair.heat_flow(duration);
  const double width = proposal.deviation == 0 ? 1 : proposal.deviation;
  const double gaussian = (heat - proposal.mean) / width;
  density = {density.exponent - 0.5 * gaussian * gaussian, density.width * width};
}

/// The logarithm of the Metropolis-Hastings ratio of a pair that has its proposal.
template <bool conducts>
double log_ratio(const detail::PairColumns& columns, std::size_t k) {
  Pair before = columns.pair(k), after = before;
  Vec3 impulse = columns.impulse[k];
  after.i.velocity += impulse;
  after.j.velocity -= impulse;
  after.i.thermo = columns.i.heated[k];
  after.j.thermo = columns.j.heated[k];
  ProposalDensity forth = proposal_density(before, columns.duration, impulse);
  ProposalDensity back = proposal_density(after, columns.duration, -1 * impulse);
  if constexpr (conducts) {
    const double conducted = (columns.i.heat[k] - columns.j.heat[k]) / 2;
    include_conduction(forth, before, columns.duration, conducted);
    include_conduction(back, after, columns.duration, -conducted);
  }
  return after.i.thermo.entropy - before.i.thermo.entropy + after.j.thermo.entropy -
         before.j.thermo.entropy + back.exponent - forth.exponent +
         std::log(forth.width * before.i.thermo.temperature * before.j.thermo.temperature /
                  (back.width * after.i.thermo.temperature * after.j.thermo.temperature));
}

using TwoForEachPair = std::array<float, 2 * detail::PairColumns::capacity>;

template <bool conducts>
detail::ColumnStep metropolis_test(const TwoForEachPair& gaussians) {
  // Half the squares of two Gaussians add up to −ln u, for a uniform u.
  return detail::for_each_column([&](detail::PairColumns& columns, std::size_t k) {
    const double a = gaussians[k], b = gaussians[k + detail::PairColumns::capacity];
    columns.accepted[k] = log_ratio<conducts>(columns, k) > -0.5 * (a * a + b * b) ? 1 : 0;
  });
}

}  // namespace

void metropolis_sweep(System& system, double dt) {
  detail::ColumnUpdate update = conducting(system.model(), papers_update);
  GaussianSource source = system.noise().source();
  TwoForEachPair gaussians{};
  const detail::ColumnStep decide = system.model().conductivity == 0
                                        ? metropolis_test<false>(gaussians)
                                        : metropolis_test<true>(gaussians);
  update.review = [&](detail::PairColumns& columns) {
    source.fill(gaussians);
    decide(columns);
  };
  system.sweep(dt, update, PairOrder::forward);
}

void constant_sigma_sweep(System& system, double dt) {
  const Temperature fixed{system.model().reference_temperature};
  const auto update = [=](const Pair& pair, double duration) {
    return conserving_exchange(
        pair, relaxation(pair, fixed_noise_coefficients(pair, fixed), duration).impulse(pair));
  };
  system.sweep(dt, conducting(system.model(), update), PairOrder::forward);
}

void viscous_sweep(System& system, double dt) {
  const auto friction_alone = [](const Pair& pair, double duration) {
    const auto lost = [&](double friction) {
      return 0.5 * std::expm1(-2 * friction * duration) * pair.relative_velocity();
    };
    return conserving_exchange(pair,
                               pair.parallel_part(lost(pair.friction.parallel)) +
                                   pair.perpendicular_part(lost(pair.friction.perpendicular)));
  };
  if (system.model().conductivity == 0) {
    system.sweep(dt, friction_alone);
    return;
  }
  system.sweep(dt, [=](const Pair& pair, double duration) {
    return friction_alone(pair, duration).passing(pair.heat_flow(duration).mean);
  });
}

}  // namespace sdpd
