// The kick and the drift, and the checks that stop a run which has blown up.

#include <fmt/format.h>

#include "engine/passes/passes.hpp"

namespace sdpd {

void break_down(const State& state, std::size_t particle, std::string_view symptom) {
  throw Breakdown(
      fmt::format("particle {} {}; try a smaller dt", state.particles.id[particle], symptom));
}

void accelerate(State& state, double duration) {
  Particles& particles = state.particles;
  for (std::size_t k = 0; k < particles.count; ++k) {
    Quad& motion = particles.motion[k];
    motion.set_xyz(motion.xyz() + (duration * particles.is_fluid[k]) * particles.force[k].xyz());
  }
}

void move(State& state, double duration) {
  Particles& particles = state.particles;
  // Speeds are judged against one particle's, so that a uniform flow is never too fast.
  const Vec3 frame = particles.motion[0].xyz();
  if (!(dot(frame, frame) < 1e12)) break_down(state, 0, "has run away");
  for (std::size_t k = 0; k < particles.count; ++k) {
    const Vec3 velocity = particles.motion[k].xyz();
    const Vec3 stride = duration * (velocity - frame);
    if (!(dot(stride, stride) < 4 * state.model.support * state.model.support)) {
      break_down(state, k, "would pass through its neighbours in one step");
    }
    particles.site[k].set_xyz(particles.site[k].xyz() + duration * velocity);
  }
  if (!state.walls) return;

  state.piston_position += duration * state.walls->piston_velocity;
  for (std::size_t k = 0; k < particles.count; ++k) {
    const double z = particles.site[k].z;
    if (particles.is_fluid[k] != 0 && (z < state.piston_position - 1 || z > state.box.z + 1)) {
      break_down(state, k, "went through a wall");
    }
  }
}

}  // namespace sdpd
