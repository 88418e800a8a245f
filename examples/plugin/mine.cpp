// A scheme in one file: position Verlet, then a sweep with a pair update of its own.
//
//   sdpd run energy-drift --plugin ./libmine.so --scheme mine

#include <cmath>

#include "engine/plugin.hpp"

namespace {

using namespace sdpd;

/// The implicit midpoint rule for a pair's relative velocity, in place of the exact solution.
Exchange midpoint_update(const Pair& pair, double duration) {
  const auto impulse = [&](double friction) {
    const double gamma = friction * (1 - pair.friction_correction());
    const double sigma = 2 * std::sqrt(friction * pair.reduced_temperature());
    const Vec3 euler =
        sigma * std::sqrt(duration) * pair.gaussian - gamma * duration * pair.relative_velocity();
    return 1 / (1 + gamma * duration) * euler;
  };
  return conserving_exchange(pair,
                             pair.parallel_part(impulse(pair.friction.parallel)) +
                                 pair.perpendicular_part(impulse(pair.friction.perpendicular)));
}

}  // namespace

SDPD_PLUGIN {
  add_scheme({"mine", {drift(half), kick(whole), drift(half), sweep<midpoint_update>(whole)}});
}
