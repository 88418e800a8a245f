#pragma once

#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"

// A journey is a run whose particles really move. Each of its steps is held to plain arithmetic on
// the states that the integrator itself reports, so the path may be any scheme's.

namespace sdpd::invariants {

/// Short enough to tell an error of first order in the step from one of second order.
inline constexpr double short_stride = 0.004;
/// That of the paper's gas at its usual step.
inline constexpr double real_stride = 0.04;

struct Journey {
  int steps = 4;                 ///< in cycles of the scheme
  double stride = short_stride;  ///< a particle's typical displacement in one, along each axis
  Vec3 flow = {};                ///< a displacement in each that all particles share
  double friction = 0;           ///< η·Δt; with any, the friction must be the paper's
  /// At equal speeds, many pairs close in by twice the largest displacement, which a skin must
  /// cover.
  enum class Speeds { maxwell, equal } speeds = Speeds::maxwell;
};

/// A start whose kinetic energy matches its forces, and the inviscid case that gives it the stride.
struct Departure {
  Case state;
  Configuration start;
  double speed;  ///< along each axis, without the flow
};
Departure departure_of(const Arrangement& arrangement, const Integrator& integrator,
                       const Journey& journey, int cycle, Noise& noise);

Discrepancy travel(const Arrangement& arrangement, const Integrator& integrator,
                   const Journey& journey, int cycle, Noise& noise);

/// A scheme that keeps each entropy to round-off in a short stride must do so in a very long one.
Discrepancy try_entropy(const Arrangement& arrangement, const Integrator& integrator, int cycle,
                        Noise& noise);

}  // namespace sdpd::invariants
