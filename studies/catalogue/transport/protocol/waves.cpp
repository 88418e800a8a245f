#include <cmath>

#include "engine/observables.hpp"
#include "engine/schemes/relaxation.hpp"
#include "studies/catalogue/transport/protocol.hpp"
#include "studies/catalogue/transport/protocol/column.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::transport {
namespace {

/// The fluid at one instant, under the model that was asked for.
class Frame {
 public:
  Frame(const Case& parameters, const Model& asked, Run& run)
      : system_(asked, run.system.configuration(), {}),
        particles_(system_.particles()),
        k_(wavenumber(parameters)),
        is_isothermal_(!run.integrator().can(Ability::constant_energy)) {
    for (const ParticleState& particle : particles_) {
      weights_.push_back(2 * std::sin(k_ * particle.position.z) / count());
    }
  }

  System& system() { return system_; }

  /// The amplitude of sin(kz) in a value that each particle has.
  double amplitude(auto value) const {
    double sum = 0;
    for (std::size_t n = 0; n < particles_.size(); ++n) sum += weights_[n] * value(particles_[n]);
    return sum;
  }

  /// The rate of change of that amplitude, as the particles carry the value along.
  double carried(auto value) const {
    double sum = 0;
    for (const ParticleState& particle : particles_) {
      sum += 2 * k_ * std::cos(k_ * particle.position.z) / count() * particle.velocity.z *
             value(particle);
    }
    return sum;
  }

  /// What the amplitude gains if a unit passes from j to i.
  double lever(const Pair& pair) const { return weights_[pair.i.index] - weights_[pair.j.index]; }

  /// The force on i from one member's pressure.
  Vec3 push(const Pair& pair, const PairMember& member) const {
    return member.thermo.pressure / (member.density * member.density) *
           system_.model().kernel->gradient_factor(pair.distance) * pair.distance * pair.direction;
  }

  /// Γv.
  Vec3 drag(const Pair& pair, Vec3 v) const {
    return (is_isothermal_ ? 1 : paper_coefficients(pair).gamma) *
           (pair.friction.parallel * pair.parallel_part(v) +
            pair.friction.perpendicular * pair.perpendicular_part(v));
  }

  double count() const { return static_cast<double>(particles_.size()); }

 private:
  System system_;
  std::vector<ParticleState> particles_;
  double k_;
  bool is_isothermal_;
  std::vector<double> weights_;
};

/// The rates are means over the noise.
void record_shear(Frame& frame, double k, Samples& samples) {
  const auto along_x = [](const ParticleState& particle) { return particle.velocity.x; };
  double by_pressure = 0, by_friction = 0, of_a_sine = 0;
  frame.system().for_each_pair([&](const Pair& pair) {
    const double lever = frame.lever(pair);
    const Vec3 row = frame.drag(pair, {1, 0, 0});  // of Γ, which is symmetric
    by_pressure += lever * (frame.push(pair, pair.i) + frame.push(pair, pair.j)).x;
    by_friction -= lever * dot(row, pair.relative_velocity());
    of_a_sine += lever * lever * row.x;
  });
  samples["shear"].push_back(frame.amplitude(along_x));
  samples["shear_rate"].push_back(frame.carried(along_x) + by_pressure + by_friction);
  samples["pressure_rate"].push_back(by_pressure);
  samples["friction_rate"].push_back(by_friction);
  samples["pair_sum"].push_back(of_a_sine * frame.count() / (2 * k * k));
}

void add_to_profile(System& system, std::vector<double>& sums, std::vector<double>& counts) {
  const std::vector<ParticleState> particles = system.particles();
  // The halves seldom hold equal numbers, so the body force moves the fluid as a whole too.
  const double mean = observe(system).momentum.x / static_cast<double>(particles.size());
  for (const ParticleState& particle : particles) {
    const std::size_t slice = static_cast<std::size_t>(particle.position.z) % sums.size();
    sums[slice] += particle.velocity.x - mean;
    ++counts[slice];
  }
}

void record_flow(const Case& parameters, const Integrator& integrator, Noise& noise,
                 Samples& samples) {
  const Model asked = model_of(parameters);
  const double force = asked_fluid(parameters).body_force;
  Configuration start = melted_column(parameters, integrator.model(parameters), noise);
  const Vec3 crest =
      force == 0 ? Vec3{shear_amplitude(parameters), 0, sound_amplitude(parameters)} : Vec3{};
  for (Particle& particle : start.particles) {
    particle.velocity += std::sin(wavenumber(parameters) * particle.position.z) * crest;
  }
  std::vector<double> sums(parameters.cells[2]), counts(sums.size());
  follow(parameters, integrator.start(parameters, start, key_from(noise)), [&](Run& run) {
    Frame frame(parameters, asked, run);
    record_shear(frame, wavenumber(parameters), samples);
    samples["drive"].push_back(frame.amplitude([&](const ParticleState& particle) {
      return particle.position.z < start.box.z / 2 ? force : -force;
    }));
    samples["sound"].push_back(
        frame.amplitude([](const ParticleState& particle) { return particle.velocity.z; }));
    if (2 * run.step >= parameters.steps) add_to_profile(frame.system(), sums, counts);
  });
  for (std::size_t n = 0; n < sums.size(); ++n) samples["profile"].push_back(sums[n] / counts[n]);
}

/// Heats the fluid as sin(kz), and lets it expand at once, so that it starts no sound.
Configuration heated_column(const Case& parameters, const Model& model, Noise& noise) {
  const double k = wavenumber(parameters);
  const double expansion = linear_waves(asked_fluid(parameters)).thermal_expansion;
  const double heating = heat_amplitude(parameters) / std::max(1.0, 1.5 * std::abs(expansion));
  Configuration column = melted_column(parameters, model, noise);
  const std::vector<ParticleState> before = System(model, column, {}).particles();
  for (Particle& particle : column.particles) {
    particle.position.z -= expansion * heating / k * std::cos(k * particle.position.z);
  }
  const std::vector<double> densities = densities_in(column, model);
  for (std::size_t n = 0; n < before.size(); ++n) {
    const double factor = 1 + heating * std::sin(k * column.particles[n].position.z);
    column.particles[n].energy =
        model.equation_of_state->at({densities[n]}, {factor * before[n].temperature}).energy;
  }
  return column;
}

void record_heat(const Case& parameters, const Integrator& integrator, Noise& noise,
                 Samples& samples) {
  const Model asked = model_of(parameters);
  const Configuration start = heated_column(parameters, integrator.model(parameters), noise);
  System at_rest(asked, start, {});
  const Observables first = observe(at_rest);
  const double enthalpy =
      first.total_energy / static_cast<double>(start.particles.size()) + first.pressure;
  const auto heat = [&](const ParticleState& particle) {
    return particle.energy + dot(particle.velocity, particle.velocity) / 2 - enthalpy;
  };
  follow(parameters, integrator.start(parameters, start, key_from(noise)), [&](Run& run) {
    Frame frame(parameters, asked, run);
    const double mean = observe(frame.system()).internal_temperature;
    samples["temperature"].push_back(frame.amplitude([&](const ParticleState& particle) {
      return (particle.temperature - mean) / asked.reference_temperature;
    }));
    samples["heat"].push_back(frame.amplitude(heat));
    double rate = frame.carried(heat);
    frame.system().for_each_pair([&](const Pair& pair) {
      const Vec3 v_i = pair.i.velocity, v_j = pair.j.velocity;
      rate += frame.lever(pair) *
              (dot(frame.push(pair, pair.i), v_j) + dot(frame.push(pair, pair.j), v_i) -
               dot(frame.drag(pair, v_i - v_j), v_i + v_j) / 2 +
               pair.conductance * (pair.j.thermo.temperature - pair.i.thermo.temperature));
    });
    samples["heat_rate"].push_back(rate);
  });
}

}  // namespace

const Protocol flow_protocol{.name = "flow", .probe = record_flow, .copy_steps = column_steps};
const Protocol heat_protocol{.name = "heat", .probe = record_heat, .copy_steps = column_steps};

}  // namespace sdpd::transport
