#pragma once

#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"

// A copy of a fluid must behave as the fluid does, whatever the scheme's own terms. Copies need no
// plain arithmetic, so they serve for any number of particles.

namespace sdpd::invariants {

/// The image of probe.hpp; or tens of thousands of particles, as periodic copies in one long box.
enum class Copy { image, tiling };

/// One short step without friction.
Discrepancy compare_mechanics(const Arrangement& arrangement, const Integrator& integrator,
                              Copy copy, int cycle, Noise& noise);

/// The friction at frozen positions, and that the noise is in balance with it. For an integrator
/// with the paper's terms, a small arrangement is also held to those.
Discrepancy compare_dissipation(const Arrangement& arrangement, const Integrator& integrator,
                                Copy copy, int cycle, Noise& noise);

}  // namespace sdpd::invariants
