#include <cmath>

#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/catalogue/invariants/place.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/linear_waves.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

/// The names of the samples that differ from box to box.
struct Box {
  const char *acceleration_error, *work_error;
  std::optional<double> piston_velocity;
};

/// The errors of one cycle of steps. Twins cancel those of first order in the step, which a sound
/// scheme may have.
void record_step(const Case& parameters, const Integrator& integrator, const Configuration& start,
                 const Box& box, Samples& samples) {
  const int cycle = cycle_of(parameters, integrator);
  const double rate = 1 / parameters.dt;
  Case state = inviscid(parameters);
  state.dt /= cycle;
  Twins twins(state, integrator, start, {});
  twins.announce({2, cycle});
  twins.advance(cycle);  // A scheme with memory may start in a way of its own.
  const auto wall_energy = [&] {
    return (twins.forth.system.wall_energy() - twins.back.system.wall_energy()) / 2;
  };
  double gain = -wall_energy(), speeds_squared = 0;
  const auto [odd, even] = twins.advance(cycle);
  gain += wall_energy();

  const Mechanics exact = plain_copy(fluid_of(twins.forth.system.model()), start).mechanics();
  const Vec3 piston{0, 0, start.walls.value_or(Walls{}).piston_velocity};
  std::vector<Vec3> velocities, motions, accelerations, heating, exact_heating;
  for (std::size_t k = 0; k < odd.size(); ++k) {
    const Vec3 v = velocities.emplace_back(start.particles[k].velocity);
    motions.push_back(rate * odd[k].displacement);
    accelerations.push_back(rate * even[k].impulse);
    // Near a wall, a step's own error would hide a steady heating.
    heating.push_back({rate * odd[k].heat, start.walls ? 0 : rate * even[k].heat});
    exact_heating.push_back({exact.compression[k]});
    gain += dot(v, even[k].impulse) + odd[k].heat;
    speeds_squared += dot(v, v);
  }
  // The piston works against its own share of the walls' force.
  gain -= dot(piston, exact.piston_force) / rate;
  record_error("motion_error", motions, velocities, start, samples);
  record_error(box.acceleration_error, accelerations, exact.forces, start, samples);
  record_error("compression_error", heating, exact_heating, start, samples);
  samples[box.work_error].push_back(rate * std::abs(gain) / std::sqrt(speeds_squared));
}

void record_mechanics(const Case& parameters, const Integrator& integrator, Noise& noise,
                      Samples& samples) {
  // A stiff fluid gets faster particles and a shorter step, which keeps the step's own error. The
  // speed is not the thermal one, so that round-off stays small at any K.
  const double stiffness = std::fmax(1, linear_waves(asked_fluid(parameters)).sound_speed / 2);
  const double speed = 0.3 * stiffness;
  const Box boxes[] = {{"acceleration_error", "force_error", std::nullopt},
                       {"wall_acceleration_error", "wall_force_error", 0},
                       {"wall_acceleration_error", "piston_work_error", speed}};
  for (const Box& kind : boxes) {
    const std::optional<double> piston = kind.piston_velocity;
    if (piston && !integrator.can(Ability::walls)) continue;
    Case box = parameters;
    box.dt *= allowance_in_mechanics(integrator.habits()).probe / stiffness;
    if (piston) box.piston_velocity_m_s = *piston * si_units(units_of(box)).speed_m_s;
    Configuration start =
        shaken_lattice(box, integrator.model(parameters), noise,
                       integrator.can(Ability::constant_energy) ? unevenly_heated : unheated);
    for (Particle& particle : start.particles) particle.velocity = speed * noise.gaussian_vector();
    record_step(box, integrator, start, kind, samples);
  }
}

}  // namespace

const Protocol mechanics_protocol{
    .name = "mechanics", .probe = record_mechanics, .noise_label = "work"};

}  // namespace sdpd::invariants
