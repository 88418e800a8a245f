#pragma once

#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"

// Friction and noise at a finite γΔt, at frozen positions. A scheme may have a bias there, so each
// law ties one of its errors to another.

namespace sdpd::invariants {

struct StiffPairs {
  /// A lone pair's decay departs from e^(−2γΔt) smoothly, as an error of fifth order or less does.
  Discrepancy decay;
  /// The temperature that its update keeps is off by at most twice as much as its rate of decay.
  Discrepancy noise;
};
StiffPairs try_stiff_pairs(const Case& parameters, const Integrator& integrator, int cycle,
                           Noise& noise);

/// Weak friction and noise keep the energy. Strong ones keep it exactly in a fluid if they do so in
/// lone pairs.
Discrepancy try_energy(const Case& parameters, const Integrator& integrator, int cycle,
                       Noise& noise);

/// Pairs so fast that their friction heats them by half. The paper's friction is linear even there,
/// and the noise and forces that follow are those of a run that starts at the new temperature.
Discrepancy try_fast_pairs(const Case& parameters, const Integrator& integrator, int cycle,
                           Noise& noise);

}  // namespace sdpd::invariants
