#pragma once

#include "studies/harness/study/protocol.hpp"

namespace sdpd {

/// Keeps the series "energy" of a run that starts from a melted fluid.
extern const Protocol melted_drift_protocol;
/// The same from the lattice, as the paper does.
extern const Protocol lattice_drift_protocol;

/// A melted run that is held at its state point: whenever its energy has moved by 0.2%, the
/// internal energies make up for that. Its series are:
/// - "energy": the total energy, with all that was made up for;
/// - "force_squared" and "density_squared", summed over the particles, "pressure" and "density";
/// - "temperature_ratio": the kinetic over the internal temperature;
/// - "variance_ratio": Cov(ε, T)/T², which is the variance of ε over C·T² in an ideal gas.
/// The two ratios are 1 in the equilibrium of any fluid.
extern const Protocol held_drift_protocol;

}  // namespace sdpd
