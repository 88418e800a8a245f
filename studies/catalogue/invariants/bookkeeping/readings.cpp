// A program's own temperature and pressure, against those of the frames that they come with.

#include "studies/catalogue/invariants/bookkeeping/journey.hpp"
#include "studies/catalogue/invariants/bookkeeping/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

/// Several steps apart, so that a sum which is never cleared shows.
constexpr int read_frames = 3, steps_between_readings = 2;

/// The parts of a frame's temperature and pressure.
struct FrameSums {
  double temperature = 0, kinetic = 0, of_forces = 0, of_friction = 0;

  explicit FrameSums(Run& run) {
    const Configuration frame = run.system.configuration();
    const PlainSystem plain = plain_copy(fluid_of(run.system.model()), frame);
    const double three_volumes = 3 * frame.box.x * frame.box.y * frame.box.z;
    for (const Particle& one : frame.particles) kinetic += dot(one.velocity, one.velocity);
    temperature = kinetic / (3 * static_cast<double>(frame.particles.size()) - 3);
    kinetic /= three_volumes;
    of_forces = plain.mechanics().virial / three_volumes;
    for (const PlainPair& pair : plain.pairs()) {
      const Vec3 v = frame.particles[pair.i].velocity - frame.particles[pair.j].velocity;
      of_friction -= dot(pair.separation, plain.terms(pair).friction * v) / three_volumes;
    }
  }
};

Discrepancy worst_frame(
    const Case& state, const Configuration& start, const Integrator& integrator, Noise& noise,
    const std::function<Discrepancy(const Readings&, const FrameSums&)>& judge) {
  const int steps = steps_between_readings * cycle_of(state, integrator);
  Run run = integrator.start(state, start, key_from(noise));
  run.announce({read_frames, steps});
  Discrepancy worst;
  for (int frame = 0; frame < read_frames; ++frame) {
    run.advance(steps);
    worst.include(judge(run.readings, FrameSums(run)));
  }
  return worst;
}

void remove_flow(Configuration& start) {
  Vec3 sum;
  for (const Particle& one : start.particles) sum += one.velocity;
  for (Particle& one : start.particles)
    one.velocity -= 1 / static_cast<double>(start.particles.size()) * sum;
}

/// Velocities at which the virial of the friction is as large as it can be.
void aim_at_the_virial(Configuration& start, const Fluid& fluid) {
  const PlainSystem plain = plain_copy(fluid, start);
  for (Particle& one : start.particles) one.velocity = {};
  for (const PlainPair& pair : plain.pairs()) {
    const Vec3 slope = plain.terms(pair).friction * pair.separation;
    start.particles[pair.i].velocity += slope;
    start.particles[pair.j].velocity -= slope;
  }
  double fastest = 0;
  for (const Particle& one : start.particles) fastest = std::max(fastest, length(one.velocity));
  for (Particle& one : start.particles) one.velocity = 1 / fastest * one.velocity;
}

void record_readings(const Case& state, const Integrator& integrator, Noise& noise,
                     Samples& samples) {
  const int cycle = cycle_of(state, integrator);
  const Arrangement lattice = shaken(Scene::readings, state, noise);
  const double digits = 100 * integrator.rounding_error();

  // From rest the fluid warms so fast that velocities of half a step earlier show.
  Departure departure = departure_of(lattice, integrator, {.stride = real_stride}, cycle, noise);
  for (Particle& one : departure.start.particles) one.velocity = {};
  Readings given;
  Discrepancy worst = worst_frame(
      departure.state, departure.start, integrator, noise,
      [&](const Readings& own, const FrameSums& sums) {
        given = own;
        const double ratio = own.temperature.value_or(sums.temperature) / sums.temperature;
        return Discrepancy{std::abs(ratio - 1), 1e-4 + digits, Scene::readings,
                           Symptom::temperature, ratio};
      });
  if (!given.temperature && !given.pressure) return;

  if (given.pressure) {
    // A real stride shows a pressure of an earlier instant. But densities may be half a step old.
    const double stride = has_soft_particles(state) ? real_stride : short_stride / 10;
    departure = departure_of(lattice, integrator, {.stride = stride}, cycle, noise);
    remove_flow(departure.start);
    const auto count = static_cast<double>(lattice.positions.size());
    worst.include(worst_frame(
        departure.state, departure.start, integrator, noise,
        [&](const Readings& own, const FrameSums& sums) {
          const double exact = sums.kinetic + sums.of_forces,
                       excess = own.pressure.value_or(0) - exact;
          const double error =
              std::min(std::abs(excess), std::abs(excess - sums.kinetic / (count - 1)));
          return Discrepancy{error / (sums.kinetic + std::abs(sums.of_forces)), 1e-3 + digits,
                             Scene::readings, Symptom::pressure, 1 + excess / exact};
        }));

    // The friction's virial counts once or not at all. Its terms need not be exactly the model's.
    const Case still = frozen(resized(state, quiet_K), 1e-4 / cycle);
    Configuration start = start_of(lattice, still, integrator, Heating::none, noise);
    aim_at_the_virial(start, fluid_of(integrator.model(still)));
    worst.include(worst_frame(
        still, start, integrator, noise, [](const Readings& own, const FrameSums& sums) {
          const double times =
              (own.pressure.value_or(0) - sums.kinetic - sums.of_forces) / sums.of_friction;
          return Discrepancy{std::min(std::abs(times), std::abs(times - 1)), 0.2, Scene::readings,
                             Symptom::friction, times};
        }));
  }
  samples["reported_error"] = worst.as_samples();
}

}  // namespace

const Protocol readings_protocol{.name = "readings", .probe = record_readings};

}  // namespace sdpd::invariants
