#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// Whether a series has shown its equilibrium.
enum class Course : std::uint8_t {
  settled,
  /// It drifts, or what is left of its transient may exceed the error of its mean.
  moving,
  /// A few excursions to one side make its scatter, and cannot tell how often they come.
  rare_excursions,
};

/// That of the samples after the `cut`, an `equilibration_length`. The earlier ones show how fast
/// the transient decays. A stationary series seems to be moving at about twice `false_alarms`.
Course course_of(std::span<const double> series, std::size_t cut, MissRate false_alarms);

}  // namespace sdpd
