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

/// A fluid of equal tiles starts from rest, under a weak friction. Particles near a face, or near
/// the middle of the box, must move as their copies do that are far from both.
Discrepancy compare_borders(const Case& state, const Integrator& integrator, int cycle,
                            Noise& noise);

/// Each particle's change in a step, or in a unit of time.
struct StepFields {
  std::vector<Vec3> impulses, displacements, heats;

  explicit StepFields(const std::vector<Change>& changes, double duration = 1);
};

/// `found`, with each particle's error over the mean size of `expected`. That repeats, if it is
/// the shorter.
Discrepancy compared(const std::vector<Vec3>& values, const std::vector<Vec3>& expected,
                     const Configuration& frame, Discrepancy found);

/// The error that rounded positions give a particle's force or friction.
double blur_of(const Configuration& start, const Integrator& integrator);

}  // namespace sdpd::invariants
