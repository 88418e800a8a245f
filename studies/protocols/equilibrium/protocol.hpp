#pragma once

#include <cstddef>

#include "studies/harness/study/protocol.hpp"

namespace sdpd {

/// The equilibrium run, which several studies share. It starts on the lattice, as the paper's runs
/// do, or from a melted fluid, where a run may be shorter than the melting. Its series, in reduced
/// units:
/// - t_kin, t_int, pressure and momentum_kurtosis;
/// - <field>_mean, _variance and _skewness over particles, for energy, density and local_pressure;
/// - energy_low_tail and energy_high_tail; and total_energy in DPDE, which has a potential one too;
/// - less often, the same moments of virial_share, which is over the mean volume, and of
///   own_volume_virial, which is over 1/ρ; and bragg_peak for large particles in a small box;
/// - every `thermometers_every` steps, temperature_spread, potential and the sums of `Curvatures`.
/// It also keeps <field>_histogram over the second half, and at the end pair_histogram and
/// pair_updates (those attempted, and those refused).
extern const Protocol equilibrium_from_lattice, equilibrium_from_melt;

std::int64_t thermometers_every(const Case& parameters);

/// The steps between the samples of the virial's shares and of the Bragg peak.
std::int64_t structure_every(const Case& parameters);

/// Larger particles are so cold, in reduced units, that they slowly order.
inline constexpr double largest_fluid_size = 300;

/// In standard deviations from the mean.
inline constexpr double low_tail_edge = -1.5, high_tail_edge = 3;

struct Bins {
  double low, high;
  std::size_t count;

  double width() const { return (high - low) / static_cast<double>(count); }
  double centre(std::size_t bin) const { return low + (static_cast<double>(bin) + 0.5) * width(); }
};

/// Of a field's histogram, in standard deviations from the mean.
inline constexpr Bins field_bins{-6, 6, 60};
inline constexpr Bins pair_bins{0, smoothing_length, 50};

}  // namespace sdpd
