// A sweep with any scalar pair update, in the order and with the noise of the vectorised one.

#include <cmath>

#include "engine/passes/passes.hpp"

namespace sdpd {
namespace {

class CustomSweep {
 public:
  CustomSweep(State& state, double duration, const PairUpdate& update)
      : state_(state),
        particles_(state.particles),
        equation_(*state.model.equation_of_state),
        friction_(friction_per_coupling(state.model)),
        duration_(duration),
        update_(update) {
    thermo_.reserve(particles_.count);
    for (std::size_t k = 0; k < particles_.count; ++k) {
      thermo_.push_back(equation_.at({particles_.density[k]}, {particles_.temperature[k]}));
    }
  }

  void visit(const Round& round) {
    for (std::size_t k = 0; k < round.size; ++k) {
      const auto [i, j] = round.links[k];
      const Vec3 r = separation(state_, i, j);
      const double distance = std::sqrt(dot(r, r));
      if (particles_.is_fluid[i] * particles_.is_fluid[j] == 0 ||
          distance >= state_.model.support) {
        continue;
      }
      const double coupling =
          round.gradient_factor[k] / (particles_.density[i] * particles_.density[j]);
      const float* noise = round.noise_of(k);
      const Pair pair{
          .i = member(i),
          .j = member(j),
          .direction = distance > 0 ? (1 / distance) * r : Vec3{},
          .distance = distance,
          .friction = {friction_.parallel * coupling, friction_.perpendicular * coupling},
          .gaussian = {noise[0], noise[batch_size], noise[2 * batch_size]},
          .equation_of_state = &equation_};
      ++state_.counts.attempted;
      const std::optional<Exchange> exchange = update_(pair, duration_);
      if (!exchange || !try_exchange(i, j, *exchange)) ++state_.counts.refused;
    }
  }

 private:
  PairMember member(Index k) const {
    return {particles_.id[k], particles_.motion[k].xyz(), particles_.density[k], thermo_[k]};
  }

  ThermoState heated(Index k, double heat) const {
    if (heat == 0) return thermo_[k];
    const ThermoState& now = thermo_[k];
    const double guess = std::max(now.temperature + heat / now.heat_capacity, now.temperature / 2);
    return equation_.with_energy({particles_.density[k]}, {particles_.motion[k].w + heat}, {guess});
  }

  bool try_exchange(Index i, Index j, const Exchange& exchange) {
    const auto& [impulse, heat_i, heat_j] = exchange;
    if (!std::isfinite(dot(impulse, impulse) + heat_i + heat_j)) {
      break_down(state_, i, "got a pair update that is not finite");
    }
    const ThermoState new_i = heated(i, heat_i), new_j = heated(j, heat_j);
    if (!(new_i.temperature > 0 && new_j.temperature > 0)) return false;
    thermo_[i] = new_i;
    thermo_[j] = new_j;
    Quad& motion_i = particles_.motion[i];
    Quad& motion_j = particles_.motion[j];
    motion_i.set_xyz(motion_i.xyz() + impulse);
    motion_j.set_xyz(motion_j.xyz() - impulse);
    motion_i.w += heat_i;
    motion_j.w += heat_j;
    return true;
  }

  State& state_;
  Particles& particles_;
  const EquationOfState& equation_;
  Friction friction_;
  double duration_;
  const PairUpdate& update_;
  std::vector<ThermoState> thermo_;
};

}  // namespace

void sweep_pairs(State& state, double duration, PairOrder order, const PairUpdate& update) {
  CustomSweep sweep(state, duration, update);
  for_each_round(state, order, [&](const Round& round) { sweep.visit(round); });
}

}  // namespace sdpd
