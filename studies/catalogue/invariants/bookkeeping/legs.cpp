#include "studies/catalogue/invariants/bookkeeping/legs.hpp"

#include <numeric>

#include "studies/catalogue/invariants/bookkeeping/copies.hpp"
#include "studies/catalogue/invariants/bookkeeping/journey.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

/// In a stride of this length, a force changes by some 2% at most.
constexpr double tiny_stride = 5e-4, like_the_next = 0.1;

Discrepancy compare_steps(const StepFields& step, const StepFields& model,
                          const Departure& departure, const Integrator& integrator,
                          Discrepancy found) {
  found.bound = like_the_next + blur_of(departure.start, integrator) / tiny_stride / 5;
  Discrepancy worst;
  const auto compare = [&](Symptom symptom, std::vector<Vec3> StepFields::*field) {
    found.symptom = symptom;
    worst.include(compared(step.*field, model.*field, departure.start, found));
  };
  compare(Symptom::forces, &StepFields::impulses);
  compare(Symptom::motion, &StepFields::displacements);
  // An energy may be half a step old, so a step's heat may be off by its own size.
  found.bound += 3;
  if (integrator.can(Ability::constant_energy)) compare(Symptom::compression, &StepFields::heats);
  return worst;
}

Discrepancy forces_in_two_legs(const Case& state, const Integrator& integrator, double factor,
                               int cycle, Noise& noise) {
  const Departure departure = departure_of(shaken(Scene::second_leg, state, noise), integrator,
                                           {.stride = tiny_stride}, cycle, noise);
  Run run = integrator.start(departure.state, departure.start, key_from(noise));
  const auto next_step = [&] { return StepFields(changes_in(run, cycle), run.time_step); };
  run.announce({4, cycle, SecondLeg{2, factor * run.time_step}});
  run.advance(cycle);
  StepFields last = next_step();
  run.time_step *= factor;
  Discrepancy worst;
  for (int step = 0; step < 2; ++step) {
    const StepFields now = next_step();
    worst.include(compare_steps(now, last, departure, integrator,
                                {.scene = Scene::second_leg, .where = factor}));
    last = now;
  }
  return worst;
}

/// Lone pairs at rest show the noise. One pair in eight is so fast that it shows only friction.
Discrepancy dissipation_in_two_legs(const Case& parameters, const Integrator& integrator,
                                    double factor, int cycle, Noise& noise) {
  constexpr std::size_t count = 1024, fast_every = 8, steps_a_leg = 12;
  Case state = diluted(parameters);
  state.K = quiet_K;
  state = frozen(state, 3e-5 / cycle);
  const Model model = integrator.model(state);
  std::vector<LonePair> pairs(count);
  for (std::size_t n = 0; n < count; ++n) {
    pairs[n] = pair_at(usual_separation * model.support, model, noise);
    pairs[n].velocity = (n % fast_every == 0 ? 0.2 / model.support : 0) * pairs[n].separation;
  }
  Run run = integrator.start(state, set_apart(pairs, model), key_from(noise));
  run.announce({2 * steps_a_leg, cycle, SecondLeg{steps_a_leg, factor * state.dt}});

  // For each step, over the time step or its root.
  std::vector<double> losses, powers;
  std::vector<std::vector<double>> kicks;
  for (std::size_t step = 0; step < 2 * steps_a_leg; ++step) {
    if (step == steps_a_leg) run.time_step *= factor;
    const std::vector<ParticleState> before = run.system.particles();
    const std::vector<Change> changes = changes_in(run, cycle);
    double &loss = losses.emplace_back(), &power = powers.emplace_back();
    kicks.emplace_back();
    for (std::size_t n = 0; n < count; ++n) {
      const double kick = dot(changes[2 * n].impulse, pairs[n].separation);
      if (n % fast_every == 0) {
        loss += kick / dot(before[2 * n].velocity, pairs[n].separation) / run.time_step;
      } else {
        power += std::pow(kicks.back().emplace_back(kick / std::sqrt(run.time_step)), 2);
      }
    }
  }
  // A leg may start in a way of its own.
  const auto change_of = [&](std::span<const double> all, double bound, Symptom symptom) {
    const double ratio =
        mean_of(all.last(steps_a_leg - 1)) / mean_of(all.subspan(1, steps_a_leg - 1));
    return Discrepancy{std::abs(ratio - 1), bound, Scene::second_leg, symptom, factor};
  };
  Discrepancy worst = change_of(losses, 0.03, Symptom::friction);
  if (!integrator.can(Ability::thermal_noise)) return worst;
  // These bounds are seven times the scatter.
  worst.include(change_of(powers, 0.18, Symptom::noise));
  for (std::size_t early = 0; early < steps_a_leg; ++early) {
    for (std::size_t late = std::max(steps_a_leg, early + 2); late < kicks.size(); ++late) {
      const double product =
          std::inner_product(kicks[early].begin(), kicks[early].end(), kicks[late].begin(), 0.0);
      worst.include({std::abs(product) / std::sqrt(powers[early] * powers[late]), 0.24,
                     Scene::second_leg, Symptom::echo, factor});
    }
  }
  return worst;
}

}  // namespace

FirstStep try_first_step(const Arrangement& arrangement, const Integrator& integrator, int cycle,
                         Noise& noise) {
  const Departure departure =
      departure_of(arrangement, integrator, {.stride = tiny_stride}, cycle, noise);
  Run run = integrator.start(departure.state, departure.start, key_from(noise));
  run.announce({2, cycle});
  const StepFields first(changes_in(run, cycle));
  StepFields second(changes_in(run, cycle));
  double product = 0, squares = 0;
  for (std::size_t k = 0; k < first.impulses.size(); ++k) {
    product += dot(first.impulses[k], second.impulses[k]);
    squares += dot(second.impulses[k], second.impulses[k]);
  }
  const double ratio = product / squares;
  for (Vec3& impulse : second.impulses) impulse = ratio * impulse;
  return {{std::abs(ratio - 1), like_the_next, arrangement.scene, Symptom::start, ratio},
          compare_steps(first, second, departure, integrator, {.scene = arrangement.scene})};
}

Discrepancy try_second_leg(const Case& state, const Integrator& integrator, double factor,
                           int cycle, Noise& noise) {
  Discrepancy worst = forces_in_two_legs(state, integrator, factor, cycle, noise);
  worst.include(dissipation_in_two_legs(state, integrator, factor, cycle, noise));
  return worst;
}

}  // namespace sdpd::invariants
