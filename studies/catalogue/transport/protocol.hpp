#pragma once

#include "studies/harness/study/protocol.hpp"

// Each is defined in protocol/. All start from a melted fluid, and all waves run along z.

namespace sdpd::transport {

// The first two follow the amplitudes of sin(kz) for the box's longest wave. A series named X_rate
// is the rate of change of X that the model's equations give at the same instants.

/// A shear wave and a sound wave at once, or with a body force a flow that starts from rest.
///   shear, shear_rate    of v_x; the rate leaves out the body force
///   friction_rate,
///   pressure_rate        the shares of that rate that these forces have
///   pair_sum             the viscosity that the friction would have if v_x were an exact sine
///   drive                of the body force
///   sound                of v_z
///   profile              v_x in slices one spacing thick, over the second half of the run
extern const Protocol flow_protocol;

/// A wave of temperature at uniform pressure.
///   temperature        over T0
///   heat, heat_rate    of the energy less the enthalpy of the mass, which a slow flow does not
///   change
extern const Protocol heat_protocol;

/// A fluid at rest. Each series has a value for each of the `spectrum_modes` longest waves.
///   density                     the structure factor S(k)
///   transverse, longitudinal    the variance of a current, over the internal temperature
extern const Protocol spectrum_protocol;
inline constexpr std::size_t spectrum_modes = 10;

/// A small cube without any wave, whose volume oscillates as the sound of `flow_protocol` would
/// make it. `bulk_viscosity` is the work that the pressure forces lose, as a reduced viscosity.
extern const Protocol breathing_protocol;

/// From the lattice, at each observation:
///   energy_spread        Cov(ε, T)/T², which is 1 at equilibrium
///   kinetic_excess       the kinetic temperature over the internal one
extern const Protocol settling_protocol;

}  // namespace sdpd::transport
