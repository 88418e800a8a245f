#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"

#include "engine/model/ideal_gas.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

Vec3 shift(double largest, Noise& noise) {
  return largest * Vec3{2 * noise.uniform() - 1, 2 * noise.uniform() - 1, 2 * noise.uniform() - 1};
}

std::vector<double> densities_of(const Arrangement& arrangement, Model model) {
  // A gas takes any density and energy.
  model.equation_of_state = std::make_shared<IdealGas>(IdealGas::Coefficients{1, 1});
  Configuration places{.box = arrangement.box};
  for (const Vec3 position : arrangement.positions) places.particles.push_back({position, {}, 1});
  std::vector<double> densities;
  for (const ParticleState& particle : System(model, places, {}).particles()) {
    densities.push_back(particle.density);
  }
  return densities;
}

/// Whether the fluid is stable, with room to spare, at every density and temperature of it.
bool is_in_domain(const Arrangement& arrangement, const Model& model) {
  const auto [least, most] = std::ranges::minmax(densities_of(arrangement, model));
  const EquationOfState& equation = *model.equation_of_state;
  for (double density = 0.95 * least; density < 1.1 * most; density *= 1.02) {
    for (double heating = 0.6; heating < 1.2 * arrangement.hottest; heating *= 1.1) {
      const double temperature = heating * model.reference_temperature;
      const ThermoState at = equation.at({density}, {temperature});
      const ThermoState found = equation.with_energy({density}, {at.energy}, {1});
      if (!(at.heat_capacity > 0 && std::abs(found.temperature / temperature - 1) < 1e-6 &&
            equation.at({1.01 * density}, {temperature}).pressure > at.pressure)) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

Arrangement shaken(Scene scene, const Case& state, Noise& noise) {
  const auto [columns, rows, layers] = state.cells;
  Arrangement lattice{scene, state, {1.0 * columns, 1.0 * rows, 1.0 * layers}};
  for (int z = 0; z < layers; ++z) {
    for (int y = 0; y < rows; ++y) {
      for (int x = 0; x < columns; ++x) {
        lattice.positions.push_back(Vec3{x + 0.5, y + 0.5, z + 0.5} + shift(0.15, noise));
      }
    }
  }
  if (lattice.positions.size() % 2 == 0) lattice.positions.pop_back();
  return lattice;
}

Arrangement crowded(const Case& state, const Integrator& integrator, Noise& noise) {
  Case more = state;
  for (int& side : more.cells) side = static_cast<int>(std::ceil(std::cbrt(2) * side));
  Arrangement usual = shaken(Scene::dense, more, noise);
  for (const double compression : {2.0, 1.5, 1.2, 1.0}) {
    Arrangement dense = usual;
    const double scale = 1 / std::cbrt(compression);
    dense.hottest = std::max(usual.hottest, compression * compression);
    dense.box = scale * dense.box;
    for (Vec3& position : dense.positions) position = scale * position;
    std::size_t place = 0;
    for (const double separation : {0.3, 0.1, 0.03, 0.01, 0.001}) {
      place += dense.positions.size() / 7;
      dense.positions[place + 1] = dense.positions[place] + separation * random_direction(noise);
    }
    if (is_in_domain(dense, integrator.model(state))) return dense;
  }
  return usual;
}

Arrangement ring(Scene scene, const Case& state, const Integrator& integrator, int count,
                 Noise& noise) {
  const double support = integrator.model(state).support, spacing = 0.47 * support;
  Arrangement line{scene, diluted(state), {count * spacing, 2.03 * support, 2.61 * support}};
  // Along an edge of the box, so that pairs reach across the short sides too.
  for (int k = 0; k < count; ++k) {
    line.positions.push_back(Vec3{k * spacing, 0, 0} + shift(0.1 * support, noise));
  }
  const auto turn = [](Vec3& v) { v = {v.z, v.x, v.y}; };
  const int turns = scene == Scene::long_in_y ? 1 : scene == Scene::long_in_z ? 2 : 0;
  for (int done = 0; done < turns; ++done) {
    turn(line.box);
    std::ranges::for_each(line.positions, turn);
  }
  return line;
}

Arrangement tied(const Case& state, const Integrator& integrator) {
  constexpr int columns = 6, rows = 8, layers = 10, empty_every = 11;
  const Model model = integrator.model(state);
  const double spacing = model.support / 2;
  Arrangement lattice{Scene::ties, state, spacing * Vec3{columns, rows, layers}};
  for (int site = 0; site < columns * rows * layers; ++site) {
    const int x = site % columns, y = site / columns % rows, z = site / columns / rows;
    if (site % empty_every != 1)
      lattice.positions.push_back(spacing * Vec3{1.0 * x, 1.0 * y, 1.0 * z});
  }
  lattice.state.density_kg_m3 /= mean_of(densities_of(lattice, model));
  return lattice;
}

Configuration start_of(const Arrangement& arrangement, const Case& state,
                       const Integrator& integrator, Heating heating, Noise& noise) {
  const Model model = integrator.model(state);
  const std::vector<double> densities = densities_of(arrangement, model);
  const bool is_uneven = heating == Heating::uneven && integrator.can(Ability::constant_energy);
  const auto component = [&] { return std::copysign(1 / std::sqrt(state.K), noise.gaussian()); };
  Configuration start{.box = arrangement.box};
  for (std::size_t k = 0; k < densities.size(); ++k) {
    const double factor = is_uneven ? std::lerp(0.7, arrangement.hottest, noise.uniform()) : 1;
    const Temperature temperature{factor * model.reference_temperature};
    start.particles.push_back({arrangement.positions[k],
                               {component(), component(), component()},
                               model.equation_of_state->at({densities[k]}, temperature).energy});
  }
  return start;
}

Configuration tiled(const Configuration& tile, std::array<int, 3> copies) {
  const auto corner = [&](int x, int y, int z) {
    return Vec3{x * tile.box.x, y * tile.box.y, z * tile.box.z};
  };
  Configuration all{.box = corner(copies[0], copies[1], copies[2])};
  for (int n = 0; n < copies[0] * copies[1] * copies[2]; ++n) {
    const Vec3 offset = corner(n % copies[0], n / copies[0] % copies[1], n / copies[0] / copies[1]);
    for (const auto& [position, velocity, energy] : tile.particles) {
      all.particles.push_back({position + offset, velocity, energy});
    }
  }
  return all;
}

}  // namespace sdpd::invariants
