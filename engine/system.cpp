#include "engine/system.hpp"

#include <algorithm>
#include <cmath>

#include "engine/model/dpd.hpp"
#include "engine/model/tait.hpp"
#include "engine/passes/passes.hpp"

namespace sdpd {
namespace {

void refresh_thermodynamics(State& state) {
  if (!state.has_thermodynamics) update_thermodynamics(state, Conserved::energy);
  state.has_thermodynamics = true;
}

void refresh_forces(State& state) {
  refresh_thermodynamics(state);
  if (!state.has_forces) compute_forces(state, Virial::unwanted);
  state.has_forces = true;
}

/// Heat leaves the forces as they are, if the pressure follows from the density alone.
void note_heating(State& state) {
  state.has_thermodynamics = false;
  if (dynamic_cast<const Tait*>(state.model.equation_of_state.get()) == nullptr &&
      soft_repulsion_of(state.model) == nullptr) {
    state.has_forces = false;
  }
}

}  // namespace

void locate(State& state) {
  sort_particles(state);
  find_neighbours(state);
  compute_densities(state);
  state.has_isochores = false;
}

State make_state(Model model, const Configuration& start, NoiseKey key) {
  if (!(std::min({start.box.x, start.box.y, start.box.z}) >= 2 * model.support)) {
    throw std::invalid_argument("each side of the box must be at least twice the smoothing length");
  }
  State state{.model = std::move(model), .key = key, .box = start.box, .walls = start.walls};
  std::vector<Particle> all = start.particles;
  if (start.walls) {
    state.piston_position = start.walls->piston_position;
    const std::vector<Particle> walls = wall_particles(state.model, start.box, *start.walls);
    all.insert(all.end(), walls.begin(), walls.end());
  }

  Particles& particles = state.particles;
  particles.count = all.size();
  particles.fluid_count = start.particles.size();
  all.resize(particles.padded_count() + batch_size);
  // Walls and padding get a state far inside the domain of the equation of state.
  const ThermoState inert = state.model.equation_of_state->at({1}, {1});
  for (std::size_t k = 0; k < all.size(); ++k) {
    const auto& [r, v, energy] = all[k];
    if (!std::isfinite(dot(r, r))) throw std::invalid_argument("a position is not finite");
    particles.id.push_back(static_cast<Index>(k));
    particles.site.push_back({r.x, r.y, r.z});
    particles.motion.push_back({v.x, v.y, v.z, k < particles.fluid_count ? energy : inert.energy});
  }
  particles.entropy.assign(all.size(), inert.entropy);
  particles.temperature.assign(all.size(), inert.temperature);
  for (auto* array : {&particles.pressure, &particles.density, &particles.is_fluid}) {
    array->resize(all.size());
  }
  particles.force.resize(all.size());
  locate(state);
  return state;
}

System::System(Model model, const Configuration& start, NoiseKey key)
    : state_(std::make_unique<State>(make_state(std::move(model), start, key))) {}
System::System(const System& other) : state_(std::make_unique<State>(*other.state_)) {}
System::System(System&& other) noexcept = default;
System::~System() = default;

System& System::operator=(System other) noexcept {
  state_.swap(other.state_);
  return *this;
}

void System::kick(double duration) {
  refresh_forces(*state_);
  accelerate(*state_, duration);
}

void System::drift(double duration) {
  refresh_thermodynamics(*state_);
  move(*state_, duration);
  locate(*state_);
  state_->has_forces = false;
  update_thermodynamics(*state_, Conserved::entropy);
}

void System::sweep(double duration, PairOrder order) {
  refresh_thermodynamics(*state_);
  sweep_pairs(*state_, duration, order);
  note_heating(*state_);
}

void System::sweep(double duration, const PairUpdate& update, PairOrder order) {
  sweep(duration, detail::by_columns(std::cref(update)), order);
}

void System::sweep(double duration, const detail::ColumnUpdate& update, PairOrder order) {
  refresh_thermodynamics(*state_);
  sweep_pairs(*state_, duration, order, update);
  note_heating(*state_);
}

void System::for_each_pair(const std::function<void(const Pair&)>& visit) {
  refresh_thermodynamics(*state_);
  sweep_pairs(*state_, 0, PairOrder::forward,
              detail::by_columns([&](const Pair& pair, double /*duration*/) {
                visit(pair);
                return Exchange{};
              }));
}

void System::apply(std::span<const Gain> gains) {
  Particles& all = state_->particles;
  if (gains.size() != all.fluid_count) throw std::invalid_argument("apply needs a gain a particle");
  for (std::size_t k = 0; k < all.count; ++k) {
    if (all.is_fluid[k] == 0) continue;
    const Gain& gain = gains[all.id[k]];
    all.motion[k].set_xyz(all.motion[k].xyz() + gain.impulse);
    all.motion[k].w += gain.heat;
  }
  note_heating(*state_);
}

Noise System::noise() {
  return Noise({state_->key, NoisePurpose::scheme, state_->noise_occasions++});
}

std::vector<ParticleState> System::particles() {
  refresh_thermodynamics(*state_);
  const Particles& all = state_->particles;
  std::vector<ParticleState> fluid(all.fluid_count);
  for (std::size_t k = 0; k < all.count; ++k) {
    if (all.is_fluid[k] == 0) continue;
    fluid[all.id[k]] = {all.site[k].xyz(), all.motion[k].xyz(), all.motion[k].w,
                        all.density[k],    all.temperature[k],  all.pressure[k]};
  }
  return fluid;
}

double System::virial() {
  refresh_thermodynamics(*state_);
  compute_forces(*state_, Virial::wanted);
  state_->has_forces = true;
  return state_->virial;
}

double System::wall_energy() {
  refresh_forces(*state_);
  return state_->wall_energy;
}

Configuration System::configuration() {
  const Vec3 travel{0, 0, state_->piston_position};
  Configuration now{.box = state_->box - travel, .walls = state_->walls};
  if (now.walls) now.walls->piston_position = 0;
  for (const ParticleState& particle : particles()) {
    now.particles.push_back({particle.position - travel, particle.velocity, particle.energy});
  }
  return now;
}

std::span<std::byte> System::memory_bytes(const std::string& name, std::size_t bytes_a_particle) {
  const std::size_t size = bytes_a_particle * state_->particles.fluid_count;
  std::vector<std::byte>& bytes = state_->memory.try_emplace(name, size).first->second;
  if (bytes.size() != size)
    throw std::invalid_argument("the memory '" + name + "' has another type");
  return bytes;
}

const Model& System::model() const { return state_->model; }
std::int64_t System::step() const { return state_->step; }
void System::set_step(std::int64_t step) { state_->step = step; }
Vec3 System::box() const { return state_->box; }
SweepCounts System::sweep_counts() const { return state_->counts; }

std::optional<double> System::piston_position() const {
  return state_->walls ? std::optional(state_->piston_position) : std::nullopt;
}

}  // namespace sdpd
