#pragma once

#include "studies/harness/study/integrator.hpp"
#include "studies/protocols/waves.hpp"

namespace sdpd::transport {

/// The densities at these positions, whatever the energies.
std::vector<double> densities_in(Configuration fluid, Model model);

/// Calls `observe` with the run at step 0, and then every `thermo_every` steps.
void follow(const Case& parameters, Run run, const std::function<void(Run&)>& observe);

/// In reduced speeds: above the thermal noise of a wave, and far below the speed of sound.
double shear_amplitude(const Case& parameters);
/// As a share of the temperature, in a fluid that hardly expands.
double heat_amplitude(const Case& parameters);
/// A longer wave is damped less in a period, so it must be weaker for its steepening to stay small.
double sound_amplitude(const Case& parameters);

}  // namespace sdpd::transport
