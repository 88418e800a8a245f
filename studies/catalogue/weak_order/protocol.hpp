#pragma once

#include "studies/harness/study/protocol.hpp"

namespace sdpd::weak_order {

/// Keeps the series of `bath_protocol`, and "kinetic_share" and "energy_spread", each as a relative
/// departure from its exact mean in the ideal gas. Those means hold at any N and total energy, so
/// neither the finite box nor the drift adds a bias of its own.
extern const Protocol bias_protocol;

/// The series "temperature": the relative departure of the kinetic temperature from a bath's. Also
/// "pressure", and "diffusion" over `observations_a_lag` observations, both reduced.
extern const Protocol bath_protocol;

inline constexpr std::int64_t observations_a_lag = 8;

}  // namespace sdpd::weak_order
