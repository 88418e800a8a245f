#pragma once

#include "engine/plugin.hpp"

// The fluctuation-dissipation parts of the built-in schemes.

namespace sdpd {

/// The update and conduction. A fluid without conduction gets a loop that does not pay for it.
template <class Update>
detail::ColumnUpdate conducting(const Model& model, Update update) {
  if (model.conductivity == 0) return detail::by_columns(update);
  return detail::by_columns([update](const Pair& pair, double duration) {
    return update(pair, duration).passing(pair.conducted_heat(duration));
  });
}

inline constexpr auto papers_update = [](const Pair& pair, double duration) {
  return conserving_exchange(pair, paper_relaxation(pair, duration).impulse(pair));
};

/// Splitting with energy reinjection: Homman, Maillet, Roussel and Stoltz, J. Chem. Phys. 144,
/// 024112 (2016).
void reinject_energy(System& system, double dt);

/// The paper's update as a Metropolis proposal, after Faure and Stoltz, arXiv:1707.04232.
void metropolis_sweep(System& system, double dt);

/// σ is fixed at the value that the paper's has at T0, and γ follows from it.
void constant_sigma_sweep(System& system, double dt);

/// Euler-Maruyama for the entropy form of Español and Revenga, Phys. Rev. E 67, 026705 (2003).
void entropy_euler_maruyama(System& system, double dt);

/// Friction with its heat, and conduction, both without noise.
void viscous_sweep(System& system, double dt);

}  // namespace sdpd
