#include "studies/catalogue/invariants/moves/sweeps.hpp"

#include <algorithm>
#include <cmath>

#include "studies/catalogue/invariants/moves/own_moves.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

/// Whether an update comes so close to its refusal that round-off could decide, and with it the
/// rest of the sweep. The engine gives only the pairs and their noise.
bool is_close_call(const System& system, const PlainSystem& plain, double dt, PairOrder order) {
  constexpr double nudge = 1e-5, jump = 1e-3;
  const std::vector<Turn> turns = turns_of(system, order);
  PlainSystem shorter = plain, longer = plain;
  shorter.sweep((1 - nudge) * dt, turns);
  longer.sweep((1 + nudge) * dt, turns);
  for (std::size_t k = 0; k < plain.particles().size(); ++k) {
    if (length(shorter.particles()[k].velocity - longer.particles()[k].velocity) > jump)
      return true;
  }
  return false;
}

}  // namespace

std::vector<Turn> turns_of(System copy, PairOrder order) {
  std::vector<Turn> turns;
  copy.sweep(
      0,
      [&](const Pair& pair, double /*duration*/) {
        turns.push_back({pair.i.index, pair.j.index, pair.gaussian, pair.heat_gaussian});
        return Exchange{};
      },
      order);
  return turns;
}

double misordered(const System& system, const PlainSystem& plain) {
  const auto partners_in = [&](const auto& pairs) {
    std::vector<std::vector<std::size_t>> partners(plain.particles().size());
    for (const auto& pair : pairs) {
      partners.at(pair.i).push_back(pair.j);
      partners.at(pair.j).push_back(pair.i);
    }
    return partners;
  };
  const auto exact = partners_in(plain.pairs()),
             forth = partners_in(turns_of(system, PairOrder::forward));
  auto back = partners_in(turns_of(system, PairOrder::backward));
  double count = 0;
  for (std::size_t k = 0; k < exact.size(); ++k) {
    std::ranges::reverse(back[k]);
    if (back[k] != forth[k] || !std::ranges::is_permutation(forth[k], exact[k])) ++count;
  }
  return count;
}

void record_sweeps(const System& start, const PlainSystem& plain, double dt, Samples& samples) {
  for (const PairOrder order : {PairOrder::forward, PairOrder::backward}) {
    PlainSystem exact = plain;
    const auto refused = static_cast<double>(exact.sweep(dt, turns_of(start, order)));
    System vectorised = start, scalar = start;
    vectorised.sweep(dt, order);
    scalar.sweep(dt, shardlow_update, order);
    for (const auto& [name, swept] :
         {std::pair{"sweep_error", &vectorised}, {"scalar_sweep_error", &scalar}}) {
      samples[name].push_back(difference(*swept, exact));
      const SweepCounts counts = swept->sweep_counts();
      samples[name].push_back(std::abs(static_cast<double>(counts.refused) - refused));
      // The vectorised count takes in the walls, and a rare pair in the search's margin.
      if (start.piston_position()) continue;
      const double share =
          static_cast<double>(counts.attempted) / static_cast<double>(plain.pairs().size());
      samples["pair_list_error"].push_back(std::abs(share - 1) < 0.005 ? 0 : 1);
    }
    samples["refused_updates"].push_back(refused);
  }
}

double clear_step(const Case& parameters, const System& system, const PlainSystem& plain) {
  constexpr int most_shortenings = 3;
  double dt = parameters.dt;
  if (parameters.K >= 10) return dt;  // No update comes near its refusal.
  for (int n = 0; n < most_shortenings; ++n) {
    const auto moved = [&](auto copy) {
      copy.kick(dt / 2);
      copy.drift(dt);
      copy.kick(dt / 2);
      return copy;
    };
    if (!is_close_call(system, plain, dt, PairOrder::forward) &&
        !is_close_call(system, plain, dt, PairOrder::backward) &&
        !is_close_call(moved(system), moved(plain), dt, PairOrder::forward)) {
      break;
    }
    dt *= 0.9;
  }
  return dt;
}

double stiff_sweep_error(Case parameters, Noise& noise) {
  // No update is then refused, where round-off could decide.
  parameters.K = std::max(parameters.K, 10.0);
  // Stiff conduction moves √C·kB·T of heat, and its round-off would outgrow a bound in kB·T.
  if (parameters.conductivity_W_m_K > 0) parameters.K = std::min(parameters.K, 20.0);
  Model model = model_of(parameters);
  Fluid fluid = asked_fluid(parameters);
  model.shear_viscosity = fluid.shear_viscosity = 3;
  model.bulk_viscosity = fluid.bulk_viscosity = 5;
  constexpr double duration = 50;
  const Configuration start = shaken_lattice(parameters, model, noise, unevenly_heated);
  System vectorised(model, start, key_from(noise)), scalar = vectorised;
  PlainSystem plain = plain_copy(fluid, start);
  plain.sweep(duration, turns_of(vectorised, PairOrder::forward));
  vectorised.sweep(duration);
  scalar.sweep(duration, PairUpdate(shardlow_update));
  return worse(difference(vectorised, plain), difference(scalar, plain));
}

}  // namespace sdpd::invariants
