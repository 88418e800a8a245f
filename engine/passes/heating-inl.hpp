// Whole thermodynamic states inside a sweep, for pair updates that may read any part of them.
#if defined(SDPD_HEATING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_HEATING_INL
#undef SDPD_HEATING_INL
#else
#define SDPD_HEATING_INL
#endif

#include "engine/passes/equations-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

using detail::PairColumns;
using Members = PairColumns::Members;

// A heater finds the states that the members' heat leads to. Outside the domain, T is not positive.

template <class Equation>
class Heater {
 public:
  Heater(const Equation& equation, State& /*state*/) : equation_(equation) {}

  void heat(auto /*places*/, std::size_t count, Members& members) const {
    PairColumns::Thermo& heated = members.heated;
    for (std::size_t k = 0; k < whole_batches(count); ++k) {
      ThermoState at = members.thermo[k];
      if (const double gain = k < count ? members.heat[k] : 0; gain != 0) {
        const double guess = std::max(at.temperature + gain / at.heat_capacity, at.temperature / 2);
        at = equation_.with_energy({members.density[k]}, {at.energy + gain}, {guess});
      }
      heated.temperature[k] = at.temperature;
      heated.energy[k] = at.energy;
      heated.entropy[k] = at.entropy;
      heated.pressure[k] = at.pressure;
      heated.heat_capacity[k] = at.heat_capacity;
    }
  }

 private:
  const Equation& equation_;
};

template <>
class Heater<LennardJones> {
 public:
  Heater(const LennardJones& fluid, State& state) : fluid_(fluid), isochores_(fluid, state) {}

  void heat(auto places, std::size_t count, Members& members) const {
    const PairColumns::Thermo& now = members.thermo;
    PairColumns::Thermo& heated = members.heated;
    if (std::all_of(members.heat.begin(), members.heat.begin() + count,
                    [](double q) { return q == 0; })) {
      heated = now;
      return;
    }
    const LennardJones::Scales scale = fluid_.scales();
    struct Progress {
      FixedDensity fixed;
      Real energy, t;
    };
    std::array<Progress, PairColumns::capacity / lanes> progress;
    for (std::size_t k = 0; k < count; k += lanes) {
      auto& [fixed, energy, t] = progress[k / lanes];
      fixed = isochores_.of(places.from(k));
      const Real gain = load(&members.heat[k]), before = load(&now.temperature[k]);
      energy = load(&now.energy[k]) + gain;
      t = hn::Max(before + gain / load(&now.heat_capacity[k]), all(0.5) * before) *
          all(scale.temperature);
    }
    // This short step mostly leaves the full one only to confirm.
    for (std::size_t k = 0; k < count; k += lanes) {
      auto& [fixed, energy, t] = progress[k / lanes];
      t = closer_temperature(fixed.isochores, t, energy * all(scale.energy));
    }
    for (std::size_t k = 0; k < count; k += lanes) {
      const auto& [fixed, energy, t] = progress[k / lanes];
      Thermo at{load(&members.density[k]),      energy, all(0),
                t * all(1 / scale.temperature), all(0), all(0)};
      solve(fluid_, fixed, Conserved::energy, at);
      store(at.temperature, &heated.temperature[k]);
      store(at.energy, &heated.energy[k]);
      store(at.entropy, &heated.entropy[k]);
      store(at.pressure, &heated.pressure[k]);
      store(at.heat_capacity, &heated.heat_capacity[k]);
    }
  }

 private:
  const LennardJones& fluid_;
  KeptIsochores isochores_;
};

/// Keeps each particle's state between its pairs, since it is costly to find.
template <class Equation>
class Heating {
 public:
  Heating(const Equation& equation, State& state) : heater_(equation, state) {
    const Particles& particles = state.particles;
    state.scratch.thermo.resize(particles.site.size());
    states_ = state.scratch.thermo.data();
    for (std::size_t k = 0; k < particles.site.size(); ++k) {
      const ThermoState at = equation.at({particles.density[k]}, {particles.temperature[k]});
      states_[k] = {at.temperature, at.entropy, at.pressure, at.heat_capacity};
    }
  }

  /// Completes the members' states, whose energy and density are known.
  HWY_INLINE void recall(auto places, std::size_t count, Members& members) const {
    const Quad* states = states_;
    for (std::size_t k = 0; k < count; k += lanes) {
      Quads state = gather(states, places.from(k));
      store(state.x, &members.thermo.temperature[k]);
      store(state.y, &members.thermo.entropy[k]);
      store(state.z, &members.thermo.pressure[k]);
      store(state.w, &members.thermo.heat_capacity[k]);
    }
  }

  /// Enough for `survives` and `remember`; `describe` completes the heated states.
  void try_heat(auto places, std::size_t count, Members& members) const {
    heater_.heat(places, count, members);
  }
  void describe(Members& /*members*/, std::size_t /*count*/) const {}

  HWY_INLINE hn::Mask<Tag> survives(const Members& members, std::size_t k) const {
    return load(&members.heated.temperature[k]) > all(0);
  }

  HWY_INLINE void remember(auto places, const Members& members, std::size_t k, hn::Mask<Tag> kept) {
    using States = PairColumns::Thermo;
    const auto latest = [&](PairColumns::Column States::*field) HWY_ATTR {
      return hn::IfThenElse(kept, load(&(members.heated.*field)[k]),
                            load(&(members.thermo.*field)[k]));
    };
    scatter({latest(&States::temperature), latest(&States::entropy), latest(&States::pressure),
             latest(&States::heat_capacity)},
            states_, places);
  }

 private:
  Heater<Equation> heater_;
  Quad* states_;
};

/// The ideal gas's state is cheaper to find than to keep.
template <>
class Heating<IdealGas> {
 public:
  Heating(const IdealGas& gas, State& state) : gas_(gas.coefficients()) {
    const Array<double>& density = state.particles.density;
    state.scratch.density_term.resize(density.size());
    density_term_ = state.scratch.density_term.data();
    for (std::size_t k = 0; k < density.size(); k += lanes) {
      store(all(gas_.density) * hn::Log(tag, load(&density[k])), density_term_ + k);
    }
  }

  HWY_INLINE void recall(auto places, std::size_t count, Members& members) const {
    const double* density_term = density_term_;
    for (std::size_t k = 0; k < whole_batches(count); ++k) {
      members.density_term[k] = element(density_term, places[k]);
    }
    complete(members.thermo, members, count);
  }

  void try_heat(auto /*places*/, std::size_t /*count*/, Members& /*members*/) const {}

  void describe(Members& members, std::size_t count) const {
    for (std::size_t k = 0; k < count; k += lanes) {
      store(load(&members.thermo.energy[k]) + load(&members.heat[k]), &members.heated.energy[k]);
    }
    complete(members.heated, members, count);
  }

  HWY_INLINE hn::Mask<Tag> survives(const Members& members, std::size_t k) const {
    return load(&members.thermo.energy[k]) + load(&members.heat[k]) > all(0);
  }

  void remember(auto /*places*/, const Members& /*members*/, std::size_t /*k*/, auto /*kept*/) {}

 private:
  /// From the energy.
  HWY_INLINE void complete(PairColumns::Thermo& thermo, const Members& members,
                           std::size_t count) const {
    const Real c = all(gas_.heat_capacity), inverse = all(1 / gas_.heat_capacity),
               b = all(gas_.density);
    for (std::size_t k = 0; k < count; k += lanes) {
      const Real energy = load(&thermo.energy[k]), temperature = energy * inverse;
      store(temperature, &thermo.temperature[k]);
      store(c * hn::Log(tag, energy) - load(&members.density_term[k]), &thermo.entropy[k]);
      store(b * load(&members.density[k]) * temperature, &thermo.pressure[k]);
      store(c, &thermo.heat_capacity[k]);
    }
  }

  IdealGas::Coefficients gas_;
  double* density_term_;
};

/// So is that of DPDE. In DPD a particle stands for the bath, whose heat capacity has no end.
template <>
class Heating<SoftRepulsion> {
 public:
  Heating(const SoftRepulsion& repulsion, State& /*state*/) : repulsion_(repulsion) {}

  HWY_INLINE void recall(auto /*places*/, std::size_t count, Members& members) const {
    complete(members.thermo, members, count);
  }

  void try_heat(auto /*places*/, std::size_t /*count*/, Members& /*members*/) const {}

  void describe(Members& members, std::size_t count) const {
    for (std::size_t k = 0; k < count; k += lanes) {
      store(heated_energy(members, k), &members.heated.energy[k]);
    }
    complete(members.heated, members, count);
  }

  HWY_INLINE hn::Mask<Tag> survives(const Members& members, std::size_t k) const {
    if (repulsion_.coefficients().bath_temperature) return hn::FirstN(tag, lanes);
    return heated_energy(members, k) > potential_energy(repulsion_, load(&members.density[k]));
  }

  void remember(auto /*places*/, const Members& /*members*/, std::size_t /*k*/, auto /*kept*/) {}

 private:
  static HWY_INLINE Real heated_energy(const Members& members, std::size_t k) {
    return load(&members.thermo.energy[k]) + load(&members.heat[k]);
  }

  HWY_INLINE void complete(PairColumns::Thermo& thermo, const Members& members,
                           std::size_t count) const {
    constexpr double endless = 1e30;
    const bool is_bath = repulsion_.coefficients().bath_temperature.has_value();
    const bool is_heated = &thermo == &members.heated;
    for (std::size_t k = 0; k < count; k += lanes) {
      const Real energy = load(&thermo.energy[k]);
      Thermo at{load(&members.density[k]), energy, all(0), all(0), all(0), all(0)};
      solve(repulsion_, Conserved::energy, at);
      store(at.temperature, &thermo.temperature[k]);
      // The bath's entropy counts from this pair's turn, so that round-off hides no gain.
      store(is_bath ? (is_heated ? load(&members.heat[k]) / at.temperature : all(0))
                    : at.heat_capacity * hn::Log(tag, at.temperature),
            &thermo.entropy[k]);
      store(at.pressure, &thermo.pressure[k]);
      store(is_bath ? all(endless) : at.heat_capacity, &thermo.heat_capacity[k]);
    }
  }

  const SoftRepulsion& repulsion_;
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
