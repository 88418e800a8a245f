#include "studies/protocols/probes/lone_pairs.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sdpd {
namespace {

/// Short enough for friction to be linear in the step, and long enough for round-off.
constexpr double vanishing_strength = 1e-8;

/// The first step may be a scheme's start, and does not count.
bool repeats_after(std::size_t period, const std::vector<double>& effects) {
  const double largest = std::ranges::max(effects);
  for (std::size_t step = 1; step + period < effects.size(); ++step) {
    if (std::abs(effects[step + period] - effects[step]) > 1e-3 * largest) return false;
  }
  return true;
}

int measured_cycle(const Case& parameters, const Integrator& integrator) {
  constexpr std::size_t longest = 20;
  Case state = resized(diluted(parameters), large_K);
  state.dt = 1e-7 * allowance_in_mechanics(integrator.habits()).probe;
  const Model model = integrator.model(state);
  Noise noise({{}, NoisePurpose::scheme});
  const std::array pair{pair_at(usual_separation * model.support, model, noise)};
  Twins twins(frozen(state, allowance_in_friction(integrator.habits()).probe * vanishing_strength),
              integrator, set_apart(pair, model), {});
  Run pushed = integrator.start(inviscid(state), set_apart(pair, model), {});
  twins.announce({2 * longest + 1, 1});
  pushed.announce({2 * longest + 1, 1});
  std::vector<double> frictions, forces;
  while (forces.size() <= 2 * longest) {
    // Without twins the friction is lost in the noise, so only its presence counts.
    const double drag = length(twins.advance(1).odd.front().impulse);
    frictions.push_back(has_twins(integrator.habits()) ? drag : drag > 1e-10 ? 1 : 0);
    forces.push_back(length(changes_in(pushed, 1).front().impulse));
  }
  for (std::size_t period = 1; period <= longest; ++period) {
    if (repeats_after(period, frictions) && repeats_after(period, forces)) {
      return static_cast<int>(period);
    }
  }
  return 1;
}

void record_pair_viscosity(const Case& asked, const Integrator& integrator, Noise& noise,
                           Samples& samples) {
  constexpr std::size_t shells = 512;
  const Allowance allowance = allowance_in_friction(integrator.habits());
  const double strength = allowance.probe * vanishing_strength;
  const Case parameters = frozen(diluted(sized_for_friction(asked, integrator)), strength);
  const Model model = integrator.model(parameters);
  const double width = model.support / shells;
  std::vector<LonePair> pairs(shells);
  for (std::size_t n = 0; n < shells; ++n) {
    pairs[n] = pair_at((static_cast<double>(n) + 0.5) * width, model, noise);
  }
  const int cycle = cycle_of(asked, integrator);
  const std::vector<Vec3> friction =
      dissipation_in(parameters, integrator, set_apart(pairs, model), {}, {2, cycle}).drag;

  const Fluid fluid = fluid_of(model);
  double along = 0, across = 0;
  for (std::size_t n = 0; n < shells; ++n) {
    const auto& [separation, velocity, own_density, thermo] = pairs[n];
    const double density = fluid.density_in_terms(own_density);
    const double r = length(separation);
    const Vec3 parallel = dot(velocity, separation) / (r * r) * separation;
    const auto gamma = [&](Vec3 v) {
      return -dot(friction[2 * n], v) / dot(v, v) / (strength * cycle);
    };
    const double weight = density * density * 4 * std::numbers::pi * std::pow(r, 4) * width;
    along += weight * gamma(parallel);
    across += weight * gamma(velocity - parallel);
  }
  samples["shear"] = {(along + 4 * across) / 30};
  samples["bulk"] = {(along - 2 * across) / 18};
  const double rounding = allowance.probe > 1 ? 1e-3 * allowance.bound : 0;
  samples["across"] = {std::abs(4 * across / 30) < rounding ? 0 : 4 * across / 30};
}

}  // namespace

Case diluted(Case parameters) {
  const Model model = model_of(parameters);
  parameters.density_kg_m3 /= lone_density(model, usual_separation * model.support);
  return parameters;
}

double lone_density(const Model& model, double distance) {
  return model.kernel->weight(0) + model.kernel->weight(distance);
}

Vec3 random_direction(Noise& noise) {
  const Vec3 v = noise.gaussian_vector();
  return 1 / length(v) * v;
}

LonePair pair_at(double distance, const Model& model, Noise& noise) {
  const Vec3 along = random_direction(noise), other = random_direction(noise);
  const Vec3 across = other - dot(other, along) * along;
  const double density = lone_density(model, distance);
  const ThermoState thermo = model.equation_of_state->at({density}, {model.reference_temperature});
  return {distance * along,
          std::sqrt(thermo.temperature) * (along + 1 / length(across) * across),
          density,
          {thermo, thermo}};
}

Configuration set_apart(std::span<const LonePair> pairs, const Model& model) {
  double widest = 0;
  for (const LonePair& pair : pairs) widest = std::max(widest, length(pair.separation));
  const double spacing = 1.01 * (widest + model.support);
  std::size_t side = 2;
  while (side * side * side < pairs.size()) ++side;
  const auto place = [&](std::size_t n) { return (static_cast<double>(n % side) + 0.5) * spacing; };
  Configuration apart{.box = static_cast<double>(side) * Vec3{spacing, spacing, spacing}};
  for (std::size_t n = 0; n < pairs.size(); ++n) {
    const Vec3 centre{place(n), place(n / side), place(n / side / side)};
    const auto& [r, v, density, thermo] = pairs[n];
    apart.particles.push_back({centre + 0.5 * r, 0.5 * v, thermo[0].energy});
    apart.particles.push_back({centre - 0.5 * r, -0.5 * v, thermo[1].energy});
  }
  return apart;
}

int cycle_of(const Case& parameters, const Integrator& integrator) {
  if (integrator.known_cycle == 0) integrator.known_cycle = measured_cycle(parameters, integrator);
  return integrator.known_cycle;
}

const Protocol pair_viscosity_protocol{
    .name = "pair_viscosity", .probe = record_pair_viscosity, .seeding = Seeding::fixed};

Experiment pair_viscosity_run(Case parameters) {
  parameters.K = large_K;
  parameters.cells = wide_enough({}, parameters);
  parameters.steps = 0;
  parameters.thermo_every = 1;
  return {.protocol = &pair_viscosity_protocol,
          .parameters = parameters,
          .replicas = 1,
          .baselines = Baselines::none};
}

bool keeps_angular_momentum(const Outcome& pair_viscosity) {
  return std::abs(pair_viscosity.mean("across").value) < 1e-6;
}

}  // namespace sdpd
