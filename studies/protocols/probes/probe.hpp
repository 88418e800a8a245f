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

/// At another K, with reduced forces as strong as before. DPD's are given in thermal units.
Case resized(Case parameters, double K);

/// With this reduced shear viscosity. The ratio ζ/η stays.
Case with_viscosity(Case parameters, double reduced);
/// Not zero, by which a pair update may divide.
inline constexpr double no_viscosity = 1e-30;

/// Friction and noise alone: a step too short to move anything, at a viscosity so high that
/// η·Δt, in reduced units, is `strength`.
Case frozen(Case parameters, double strength);

/// The forces alone.
Case inviscid(Case parameters);

/// The probes are sized for 13 digits. With fewer, a probe is made stronger, which lifts its effect
/// out of the rounding. That raises the step's own error too, so the bound on the result widens.
struct Allowance {
  double probe, bound;  ///< factors, of 1 or more, on the probe's strength and on the bound
};
Allowance allowance_in_mechanics(const Habits& habits);
/// A probe of friction can first be made a hundred times stronger at no cost.
Allowance allowance_in_friction(const Habits& habits);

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

/// Whether twins part the integrator's friction from its noise. That takes a seed that repeats the
/// noise, and nine digits.
bool has_twins(const Habits& habits);

/// So large that the noise is a millionth of a flow of unit speed.
inline constexpr double quiet_K = 1e12;

/// With the K at which `dissipation_in` sees the friction.
Case sized_for_friction(Case parameters, const Integrator& integrator);
/// The η·Δt at which friction is linear in the step, and shows in the integrator's digits.
double weak_friction(const Integrator& integrator);
/// The η·Δt at which friction hardly touches the noise, even over thousands of steps.
double faint_friction(const Integrator& integrator);

/// Each particle's impulses at frozen positions.
struct Dissipation {
  std::vector<Vec3> drag, kick;  ///< of the friction, and of the noise
};

/// In the last call of the schedule, from a start with thermal velocities. Without twins, the drag
/// comes from particles so fast that their noise is negligible, and the kick from ones at rest.
Dissipation dissipation_in(const Case& parameters, const Integrator& integrator,
                           const Configuration& start, NoiseKey key, Schedule schedule);

/// A turn of the axes, and a reflection.
inline Vec3 turned(Vec3 v) { return {-v.y, v.z, v.x}; }
/// Turned, shifted across the periodic faces, and numbered backward.
Configuration image_of(Configuration start);

/// The model's friction on each particle.
std::vector<Vec3> friction_of(const PlainSystem& plain);

/// The lattice of the case with its sites shifted, so that the densities differ, an odd number of
/// particles, and Maxwell's velocities. The temperatures are T0 times `heating(noise)`.
/// `slide` moves the whole fluid, and not the walls.
Configuration shaken_lattice(const Case& parameters, const Model& model, Noise& noise,
                             double (*heating)(Noise&), Vec3 slide = {});
inline double unheated(Noise& /*noise*/) { return 1; }
inline double unevenly_heated(Noise& noise) { return 0.7 + 0.6 * noise.uniform(); }

PlainSystem plain_copy(const Fluid& fluid, const Configuration& start);

/// The largest difference over the median size of the `exact` values.
double relative_error(std::span<const Vec3> values, std::span<const Vec3> exact);

}  // namespace sdpd
