#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "studies/harness/study/study.hpp"

namespace sdpd {

/// The equilibrium mean of a series of the equilibrium protocol, in reduced units.
Estimate average(const Outcome& outcome, std::string_view series);

/// The share of the total energy that the runs of the equilibrium protocol gained, on average.
/// A liquid's energy may be near zero, so for `settled_protocol` it is the share of the
/// temperature.
double energy_gain(const Outcome& outcome);

/// A field's probability density against standard deviations from its mean, without empty bins.
Curve standardised_density(const Outcome& outcome, std::string_view field);

/// The same density against the field itself.
Curve unstandardised(Curve density, double mean, double variance);

std::string size_label(const Outcome& outcome);

}  // namespace sdpd
