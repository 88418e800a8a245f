#pragma once

#include <span>
#include <vector>

#include "studies/harness/study/integrator.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/plain_system.hpp"

// A probe takes a few whole steps of a scheme from a prepared state. It parts the terms of the
// equations by its choice of step and viscosity, so it needs to know nothing of the scheme.

namespace sdpd {

/// So large that the corrections in 1/K vanish.
inline constexpr double large_K = 1e5;

/// Friction and noise alone: a step too short to move anything, at a viscosity so high that
/// η·Δt, in reduced units, is `strength`. The ratio ζ/η stays.
Case frozen(Case parameters, double strength);

/// The forces alone.
Case inviscid(Case parameters);

/// The probes are sized for 13 digits. With fewer, a probe is made stronger, which lifts its effect
/// out of the rounding. That raises the step's own error too, so the bound on the result widens.
struct Allowance {
  double probe, bound;  ///< factors, of 1 or more, on the probe's strength and on the bound
};
Allowance allowance_in_mechanics(const Integrator& integrator);
/// A probe of friction can first be made a hundred times stronger at no cost.
Allowance allowance_in_friction(const Integrator& integrator);

NoiseKey key_from(Noise& noise);

struct Change {
  Vec3 displacement, impulse;
  double heat = 0;
};

/// Advances the run, and gives each particle's change.
std::vector<Change> changes_in(Run& run, int steps);

/// A probe, and its twin with every velocity reversed. Both draw the same noise, so the impulses
/// of friction are odd between them, and those of noise and pressure are even.
struct Twins {
  Run forth, back;

  Twins(const Case& parameters, const Integrator& integrator, const Configuration& start,
        NoiseKey key);

  void announce(Schedule schedule) {
    forth.announce(schedule);
    back.announce(schedule);
  }

  struct Parts {
    std::vector<Change> odd, even;
  };
  Parts advance(int steps);
};

/// The lattice of the case with its sites shifted, so that the densities differ, an odd number of
/// particles, and Maxwell's velocities. The temperatures are T0 times `heating(noise)`.
/// `slide` moves the whole fluid, and not the walls.
Configuration shaken_lattice(const Case& parameters, const Model& model, Noise& noise,
                             double (*heating)(Noise&), Vec3 slide = {});
inline double unheated(Noise& /*noise*/) { return 1; }
inline double unevenly_heated(Noise& noise) { return 0.7 + 0.6 * noise.uniform(); }

/// xy + yz + zx.
inline double mixed_products(Vec3 v) { return v.x * v.y + v.y * v.z + v.z * v.x; }

PlainSystem plain_copy(const Fluid& fluid, const Configuration& start);

/// The largest difference over the median size of the `exact` values.
double relative_error(std::span<const Vec3> values, std::span<const Vec3> exact);

}  // namespace sdpd
