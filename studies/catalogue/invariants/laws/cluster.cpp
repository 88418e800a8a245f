#include "studies/catalogue/invariants/laws/cluster.hpp"

#include <algorithm>
#include <numeric>

#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

std::array<double, 3> components_of(Vec3 v) { return {v.x, v.y, v.z}; }

double inner(const ClusterVector& a, const ClusterVector& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

ClusterVector operator*(const ClusterMatrix& matrix, const ClusterVector& vector) {
  ClusterVector product{};
  for (std::size_t k = 0; k < cluster_width; ++k) product[k] = inner(matrix[k], vector);
  return product;
}

/// The covariance of a cluster, from that of each pair's own impulse: `of_pair(i, j, a, b)` is of
/// its components a and b.
ClusterMatrix sum_over_pairs(const auto& of_pair) {
  ClusterMatrix sum{};
  for (std::size_t row = 0; row < cluster_width; ++row) {
    for (std::size_t column = 0; column < cluster_width; ++column) {
      const std::size_t i = row / 3, j = column / 3;
      if (i == j) continue;
      const double entry = of_pair(i, j, row % 3, column % 3);
      sum[row][column] -= entry;
      sum[row][3 * i + column % 3] += entry;
    }
  }
  return sum;
}

}  // namespace

Configuration Cluster::copies(int side, double share) const {
  Configuration all{.box = side * Vec3{spacing, spacing, spacing}};
  for (int n = 0; n < side * side * side; ++n) {
    const int x = n % side, y = n / side % side, z = n / side / side;
    for (std::size_t k = 0; k < cluster_size; ++k) {
      all.particles.push_back(
          {spacing * Vec3{x + share, y + share, z + share} + sites[k], {}, thermo[k].energy});
    }
  }
  return all;
}

ClusterMatrix Cluster::pairwise_part(const ClusterMatrix& covariance, double across) const {
  return sum_over_pairs([&](std::size_t i, std::size_t j, std::size_t a, std::size_t b) {
    const auto e = components_of(1 / length(sites[i] - sites[j]) * (sites[i] - sites[j]));
    double along = 0, trace = 0;
    for (std::size_t m = 0; m < 3; ++m) {
      trace -= covariance[3 * i + m][3 * j + m];
      for (std::size_t n = 0; n < 3; ++n) along -= e[m] * covariance[3 * i + m][3 * j + n] * e[n];
    }
    return along * e[a] * e[b] + across * (trace - along) / 2 * ((a == b ? 1 : 0) - e[a] * e[b]);
  });
}

Cluster cluster_of(Case state, double radius, Warmth warmth, const Integrator& integrator,
                   int cycle, Noise& noise) {
  constexpr double crookedness = 0.06;
  state = sized_for_friction(state, integrator);
  Model model = integrator.model(state);
  const Vec3 a = random_direction(noise), other = random_direction(noise);
  const Vec3 b = 1 / length(other - dot(other, a) * a) * (other - dot(other, a) * a);
  const Vec3 c{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  Cluster cluster{.sites = {a, b, c, -1 * a, -1 * b, -1 * c},
                  .spacing = 1.01 * model.support * (1 + 2 * radius * (1 + crookedness))};
  for (Vec3& site : cluster.sites)
    site = radius * model.support * (site + crookedness * random_direction(noise));

  std::array<double, cluster_size> densities{};
  for (std::size_t k = 0; k < cluster_size; ++k) {
    for (const Vec3 site : cluster.sites)
      densities[k] += model.kernel->weight(length(site - cluster.sites[k]));
  }
  state.density_kg_m3 /= mean_of(densities);
  state = frozen(state, 1);
  model = integrator.model(state);
  for (std::size_t k = 0; k < cluster_size; ++k) {
    const double heating = warmth == Warmth::even ? 1 : k % 2 == 0 ? 0.8 : 2.4;
    cluster.thermo[k] =
        model.equation_of_state->at({densities[k]}, {heating * model.reference_temperature});
  }

  // The γΔt of an edge. It biases the noise by a few times itself, and must outgrow the rounding of
  // a decay factor.
  const double exponent = std::clamp(200 * integrator.rounding_error(), 1e-5, 1e-4);
  const PlainParticle member{.density = densities[0], .thermo = cluster.thermo[0]};
  const double friction =
      pair_terms(asked_fluid(state), cluster.sites[0] - cluster.sites[1], member, member)
          .friction.along;
  cluster.state = frozen(state, exponent / (friction * state.dt * cycle));
  return cluster;
}

ClusterMatrix due_covariance(const Cluster& cluster, const Integrator& integrator, int cycle,
                             Noise& noise) {
  // In each copy one particle moves along one axis. The others are at rest, so their impulses keep
  // all their digits.
  const double speed = 5 / std::sqrt(cluster.state.K);
  Configuration start = cluster.copies(3, 0.5);
  start.particles.resize(cluster_width * cluster_size);
  for (std::size_t k = 0; k < cluster_width; ++k) {
    start.particles[k * cluster_size + k / 3].velocity =
        speed * Vec3{k % 3 == 0 ? 1.0 : 0, k % 3 == 1 ? 1.0 : 0, k % 3 == 2 ? 1.0 : 0};
  }
  const std::vector<Vec3> drag =
      dissipation_in(cluster.state, integrator, start, key_from(noise), {2, cycle}).drag;
  return sum_over_pairs([&](std::size_t i, std::size_t j, std::size_t a, std::size_t b) {
    const auto felt = [&](std::size_t by, std::size_t from) {
      return components_of(drag[(3 * from + b) * cluster_size + by])[a] +
             components_of(drag[(3 * from + a) * cluster_size + by])[b];
    };
    const double temperature =
        2 / (1 / cluster.thermo[i].temperature + 1 / cluster.thermo[j].temperature);
    return 2 * temperature * (felt(i, j) + felt(j, i)) / (4 * speed);
  });
}

// By Gram and Schmidt's method, always from the component with the most variance left.
Whitening::Whitening(const ClusterMatrix& covariance) {
  constexpr double least_share = 0.05;
  const auto variance_of = [&](const ClusterVector& one) { return inner(one, covariance * one); };
  ClusterMatrix left{};
  for (std::size_t k = 0; k < cluster_width; ++k) left[k][k] = 1;
  const double least = least_share * variance_of(std::ranges::max(left, {}, variance_of));
  while (rows_.size() < cluster_width) {
    ClusterVector row = std::ranges::max(left, {}, variance_of);
    const double variance = variance_of(row);
    if (!(variance > least && variance > 0)) return;
    for (double& entry : row) entry /= std::sqrt(variance);
    const ClusterVector image = covariance * rows_.emplace_back(row);
    for (ClusterVector& other : left) {
      const double shared = inner(other, image);
      for (std::size_t k = 0; k < cluster_width; ++k) other[k] -= shared * row[k];
    }
  }
}

double Whitening::of(const ClusterVector& impulses, std::size_t k) const {
  return inner(rows_[k], impulses);
}

std::vector<double> Whitening::of(const ClusterMatrix& covariance) const {
  std::vector<double> entries;
  for (const ClusterVector& row : rows_) {
    const ClusterVector image = covariance * row;
    for (const ClusterVector& column : rows_) entries.push_back(inner(column, image));
  }
  return entries;
}

ClusterVector impulses_of(std::span<const Change> changes, std::size_t cluster) {
  ClusterVector all{};
  for (std::size_t k = 0; k < cluster_size; ++k) {
    std::ranges::copy(components_of(changes[cluster * cluster_size + k].impulse), &all[3 * k]);
  }
  return all;
}

}  // namespace sdpd::invariants
