#pragma once

#include "studies/harness/study/experiment.hpp"

namespace sdpd {

/// Keeps the series "energy" of a run that starts from a melted fluid.
extern const Protocol melted_drift_protocol;
/// The same from the lattice, as the paper does.
extern const Protocol lattice_drift_protocol;

}  // namespace sdpd
