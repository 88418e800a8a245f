#include "studies/catalogue/invariants/moves/own_moves.hpp"

#include <cmath>
#include <utility>

#include "engine/model/stretched_kernel.hpp"
#include "engine/observables.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

struct HiddenKernel final : Kernel {
  std::shared_ptr<const Kernel> kernel;

  double weight(double r) const override { return kernel->weight(r); }
  double gradient_factor(double r) const override { return kernel->gradient_factor(r); }
};

struct HiddenEquation final : EquationOfState {
  std::shared_ptr<const EquationOfState> equation;

  ThermoState at(Density density, Temperature t) const override { return equation->at(density, t); }
};

double largest_of(std::initializer_list<double> errors) {
  double largest = 0;
  for (const double error : errors) largest = worse(largest, std::abs(error));
  return largest;
}

/// The entropy counts as the heat T·dS: alone, it would magnify the energy's round-off by 1/T.
double thermo_error(const ThermoState& ours, const ThermoState& exact, double t) {
  return largest_of({(ours.temperature - exact.temperature) / t, (ours.energy - exact.energy) / t,
                     (ours.entropy - exact.entropy) * exact.temperature / t,
                     ours.pressure - exact.pressure, ours.heat_capacity / exact.heat_capacity - 1});
}

double member_error(const PairMember& member, const PlainSystem& plain, double t) {
  const PlainParticle& exact = plain.particles().at(member.index);
  return largest_of({length(member.velocity - exact.velocity) / std::sqrt(t),
                     member.density - exact.density, thermo_error(member.thermo, exact.thermo, t)});
}

/// Unlike the paper's update, it shares heat unequally and rejects some pairs.
std::optional<Exchange> odd_exchange(const Pair& pair, double t, double heat) {
  const Vec3 g = pair.gaussian;
  if (g.z > 1) return std::nullopt;
  return Exchange{0.01 * std::sqrt(t) * g, heat * g.x, 1.5 * heat * g.y};
}

std::vector<Gain> random_gains(System& system, std::size_t count) {
  const double t = system.model().reference_temperature;
  Noise noise = system.noise();
  std::vector<Gain> gains(count);
  for (Gain& gain : gains)
    gain = {0.1 * std::sqrt(t) * noise.gaussian_vector(), t * noise.uniform()};
  return gains;
}

/// One number that each particle's state enters.
double fingerprint(System& system) {
  const double t = system.model().reference_temperature;
  const std::vector<ParticleState> particles = system.particles();
  double sum = 0;
  for (const ParticleState& particle : particles) {
    sum += (dot(particle.velocity, particle.velocity) + particle.temperature) / t;
  }
  return sum / static_cast<double>(particles.size());
}

}  // namespace

double difference(System system, const PlainSystem& plain) {
  const double t = system.model().reference_temperature;
  const Vec3 box = system.box();
  const std::vector<ParticleState> particles = system.particles();
  double largest = 0;
  for (std::size_t k = 0; k < particles.size(); ++k) {
    const ParticleState& ours = particles[k];
    const PlainParticle& exact = plain.particles()[k];
    const Vec3 r = ours.position - exact.position;
    largest = largest_of({largest,
                          length({std::remainder(r.x, box.x), std::remainder(r.y, box.y),
                                  std::remainder(r.z, box.z)}),
                          length(ours.velocity - exact.velocity) / std::sqrt(t),
                          (ours.energy - exact.energy) / t, ours.density - exact.density,
                          (ours.temperature - exact.thermo.temperature) / t,
                          ours.pressure - exact.thermo.pressure});
  }
  return largest;
}

Model as_a_plugins(Model model, std::string_view kernel_name) {
  auto kernel = std::make_shared<HiddenKernel>();
  auto equation = std::make_shared<HiddenEquation>();
  kernel->kernel = make_kernel(kernel_name);
  model.kernel = stretched(kernel, model.support);
  equation->equation = std::exchange(model.equation_of_state, equation);
  return model;
}

double own_update_error(System system, PlainSystem plain, Energy heat) {
  const double t = system.model().reference_temperature;
  system.for_each_pair([](const Pair& /*pair*/) {});  // It must change nothing.
  std::vector<Pair> shown;
  std::vector<std::array<ThermoState, 2>> heated;
  const PairUpdate proposal = [&](const Pair& pair, double /*duration*/) {
    shown.push_back(pair);
    return odd_exchange(pair, t, heat.value);
  };
  detail::ColumnUpdate update = detail::by_columns(std::cref(proposal));
  update.review = [&](const detail::PairColumns& columns) {
    for (std::size_t k = columns.begin; k < columns.end; ++k) {
      heated.push_back({columns.i.heated[k], columns.j.heated[k]});
    }
  };
  system.sweep(1, update, PairOrder::forward);

  double largest = 0;
  for (std::size_t n = 0; n < shown.size(); ++n) {
    const Pair& pair = shown[n];
    largest = largest_of({largest, member_error(pair.i, plain, t), member_error(pair.j, plain, t)});
    const PlainParticle &i = plain.particles()[pair.i.index], &j = plain.particles()[pair.j.index];
    const Vec3 r = plain.nearest(i.position - j.position);
    const bool shows_the_fluid = pair.equation_of_state == system.model().equation_of_state.get();
    largest = largest_of(
        {largest, length(pair.distance * pair.direction - r), shows_the_fluid ? 0. : 1.});
    const auto asked = odd_exchange(pair, t, heat.value);
    if (asked &&
        plain.exchange(pair.i.index, pair.j.index, asked->impulse, asked->heat_i, asked->heat_j)) {
      largest = largest_of({largest, thermo_error(heated.at(n)[0], i.thermo, t),
                            thermo_error(heated.at(n)[1], j.thermo, t)});
    }
  }
  return worse(largest, difference(system, plain));
}

double gain_error(System system, PlainSystem plain) {
  const std::vector<Gain> gains = random_gains(system, plain.particles().size());
  system.apply(gains);
  for (std::size_t k = 0; k < gains.size(); ++k) plain.gain(k, gains[k].impulse, gains[k].heat);
  return difference(system, plain);
}

double staleness_error(const System& start, double dt) {
  const double t = start.model().reference_temperature;
  const std::size_t count = System(start).particles().size();
  // Each may add what it reads to `seen`.
  const std::function<void(System&, double& seen)> moves[] = {
      [&](System& system, double&) { system.kick(dt); },
      [&](System& system, double&) { system.drift(dt); },
      [&](System& system, double&) { system.sweep(dt); },
      [&](System& system, double&) { system.sweep(dt, PairUpdate(shardlow_update)); },
      [&](System& system, double&) { system.apply(random_gains(system, count)); },
      [&](System& system, double& seen) { seen += system.virial(); },
      [&](System& system, double& seen) { seen += system.wall_energy(); },
      [&](System& system, double& seen) {
        system.for_each_pair([&](const Pair& pair) { seen += pair.i.thermo.temperature / t; });
      }};
  double largest = 0;
  for (const auto& first : moves) {
    double unused = 0;
    System unobserved = start;
    first(unobserved, unused);
    System observed = unobserved;
    observe(observed);
    for (const auto& second : moves) {
      const auto outcome = [&](System system) {
        double seen = 0;
        second(system, seen);
        return seen / static_cast<double>(count) + fingerprint(system);
      };
      largest = largest_of({largest, outcome(unobserved) - outcome(observed)});
    }
  }
  return largest;
}

}  // namespace sdpd::invariants
