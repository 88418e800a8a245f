#pragma once

#include <numbers>

#include "studies/harness/study/case.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

/// Of the box's longest wave along z.
inline double wavenumber(const Case& parameters) {
  return 2 * std::numbers::pi / parameters.cells[2];
}

/// The time between samples.
inline double interval_of(const Case& parameters) {
  return parameters.dt * static_cast<double>(parameters.thermo_every);
}

/// A melted fluid that fills the box. A short piece is melted and repeated along z, which is cheap
/// and starts the long waves without thermal noise.
Configuration melted_column(const Case& parameters, Model model, Noise& noise);
/// What that costs, in steps of the whole box.
double column_steps(const Case& parameters);

}  // namespace sdpd
