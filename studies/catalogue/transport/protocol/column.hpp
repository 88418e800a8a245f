#pragma once

#include "studies/harness/study/integrator.hpp"
#include "studies/protocols/waves.hpp"

namespace sdpd::transport {

/// A melted fluid that fills the box. A short piece is melted and repeated along z, which is cheap
/// and starts the long waves without thermal noise.
Configuration melted_column(const Case& parameters, Model model, Noise& noise);
/// What that costs, in steps of the whole box.
double column_steps(const Case& parameters);

/// The densities at these positions, whatever the energies.
std::vector<double> densities_in(Configuration fluid, Model model);

/// Calls `observe` with the run at step 0, and then every `thermo_every` steps.
void follow(const Case& parameters, Run run, const std::function<void(Run&)>& observe);

/// In reduced speeds: above the thermal noise of a wave, and far below the speed of sound.
double shear_amplitude(const Case& parameters);
/// A longer wave is damped less in a period, so it must be weaker for its steepening to stay small.
double sound_amplitude(const Case& parameters);

}  // namespace sdpd::transport
