#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "studies/harness/study/study.hpp"

namespace sdpd {

/// The equilibrium mean of a series of the equilibrium protocol, in reduced units.
Estimate average(const Outcome& outcome, std::string_view series);

/// The energy that the runs gained on average, after a first share of them, as the share by which
/// it would raise the temperature. A liquid's energy itself may be near zero.
double energy_gain(const Outcome& outcome, double skipped_share = 0);

/// Fills an empty curve with a field's probability density against standard deviations from its
/// mean, without empty bins.
Curve standardised_density(const Outcome& outcome, std::string_view field, Curve density);

/// The same density against the field itself.
Curve unstandardised(Curve density, double mean, double variance);

}  // namespace sdpd
