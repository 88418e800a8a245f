#pragma once

#include <array>
#include <vector>

#include "studies/protocols/probes/probe.hpp"

// Six particles within range of each other, and of no other. A cluster has pairs that share a
// particle, as a fluid has, and yet its whole matrix of friction can be measured in one run.

namespace sdpd::invariants {

inline constexpr std::size_t cluster_size = 6, cluster_width = 3 * cluster_size;

/// The components of its particles' impulses, and a covariance of those.
using ClusterVector = std::array<double, cluster_width>;
using ClusterMatrix = std::array<ClusterVector, cluster_width>;

enum class Warmth { even, uneven };

struct Cluster {
  Case state;  ///< frozen, under a weak friction
  std::array<Vec3, cluster_size> sites;
  std::array<ThermoState, cluster_size> thermo;
  double spacing;  ///< at which copies do not feel each other

  /// side³ copies at rest. Whole layers of them lie across the faces and the middle of the box,
  /// unless they are shifted by a `share` of the spacing.
  Configuration copies(int side, double share = 0) const;
  /// The part of a covariance that independent pairs can have, each with one variance along it and
  /// `across` times that which it has across it.
  ClusterMatrix pairwise_part(const ClusterMatrix& covariance, double across = 1) const;
};

/// A crooked octahedron, of this radius in smoothing lengths.
Cluster cluster_of(Case state, double radius, Warmth warmth, const Integrator& integrator,
                   int cycle, Noise& noise);

/// What fluctuation-dissipation asks of the impulses in one cycle: 2T·Γ·Δt, with the friction Γ
/// that the integrator is seen to have, and each pair's harmonic mean for T.
ClusterMatrix due_covariance(const Cluster& cluster, const Integrator& integrator, int cycle,
                             Noise& noise);

/// Combinations of the impulses that have unit variance and no correlation under a covariance. It
/// leaves out those that next to no noise reaches, such as the total momentum.
class Whitening {
 public:
  explicit Whitening(const ClusterMatrix& covariance);

  std::size_t size() const { return rows_.size(); }
  double of(const ClusterVector& impulses, std::size_t k) const;
  /// The covariance of the combinations, row after row.
  std::vector<double> of(const ClusterMatrix& covariance) const;

 private:
  std::vector<ClusterVector> rows_;
};

ClusterVector impulses_of(std::span<const Change> changes, std::size_t cluster);

}  // namespace sdpd::invariants
