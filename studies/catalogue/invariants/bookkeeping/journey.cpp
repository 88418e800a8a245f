#include "studies/catalogue/invariants/bookkeeping/journey.hpp"

#include <numeric>
#include <set>

#include "studies/theory/linear_waves.hpp"

namespace sdpd::invariants {
namespace {

/// Three times the bound of a vanishing step, as a journey meets many more states.
constexpr double least_bound = 3e-4;

/// Divisible by 2³², by a million and by 63, so that counters wrap and periodic chores fall on it.
constexpr std::int64_t late_step = (std::int64_t{1} << 32) * 15'625 * 63;

/// A vector for each particle, at each frame or in each step.
using Field = std::vector<Vec3>;
using History = std::vector<Field>;

double rms_of(std::span<const Field> history) {
  double sum = 0;
  for (const Field& field : history) {
    for (const Vec3 v : field) sum += dot(v, v);
  }
  return std::sqrt(sum / static_cast<double>(history.size() * history.front().size()));
}

double largest_of(std::span<const Field> history) {
  double largest = 0;
  for (const Field& field : history) {
    for (const Vec3 v : field) largest = std::max(largest, dot(v, v));
  }
  return std::sqrt(largest);
}

/// a·history[n] + b·history[n + 1].
History blend(const History& history, double a, double b) {
  History blended(history.begin(), history.end() - 1);
  for (std::size_t n = 0; n < blended.size(); ++n) {
    for (std::size_t k = 0; k < blended[n].size(); ++k) {
      blended[n][k] = a * history[n][k] + b * history[n + 1][k];
    }
  }
  return blended;
}

History differences(const History& history) { return blend(history, -1, 1); }

void subtract(History& from, double factor, const History& other) {
  for (std::size_t n = 0; n < from.size(); ++n) {
    for (std::size_t k = 0; k < from[n].size(); ++k) from[n][k] -= factor * other[n][k];
  }
}

/// One equation of motion: its right side at each frame, and the rate of change in each step.
struct Equation {
  History plain, observed;

  History residuals() const {
    History left = observed;
    subtract(left, 1, blend(plain, 0.5, 0.5));
    return left;
  }
};

struct Log {
  Equation forces, motion, compression;
  History friction;
  std::vector<Configuration> frames;
};

Log log_of(Run run, const Journey& journey, int cycle, Scene scene) {
  const Fluid fluid = fluid_of(run.system.model());
  const double rate = 1 / (cycle * run.time_step);
  Log log;
  run.announce({journey.steps + 1, cycle});
  run.advance(cycle);  // A scheme with memory may start in a way of its own.
  if (scene == Scene::late) run.step = (late_step - journey.steps / 2) * cycle;
  for (int step = 0;; ++step) {
    const PlainSystem plain =
        plain_copy(fluid, log.frames.emplace_back(run.system.configuration()));
    const Mechanics mechanics = plain.mechanics();
    log.forces.plain.push_back(mechanics.forces);
    if (journey.friction > 0) log.friction.push_back(friction_of(plain));
    Field &velocities = log.motion.plain.emplace_back(),
          &heating = log.compression.plain.emplace_back();
    for (std::size_t k = 0; k < mechanics.forces.size(); ++k) {
      velocities.push_back(plain.particles()[k].velocity);
      heating.push_back({mechanics.compression[k]});
    }
    if (step == journey.steps) return log;
    for (Equation* one : {&log.forces, &log.motion, &log.compression}) one->observed.emplace_back();
    for (const auto& [displacement, impulse, heat] : changes_in(run, cycle)) {
      log.forces.observed.back().push_back(rate * impulse);
      log.motion.observed.back().push_back(rate * displacement);
      log.compression.observed.back().push_back({rate * heat});
    }
  }
}

/// The multiple of `term` that best fits the first `steps` of the residuals.
double projection(const History& residuals, const History& term, std::size_t steps) {
  double overlap = 0, norm = 0;
  for (std::size_t n = 0; n < steps; ++n) {
    for (std::size_t k = 0; k < term[n].size(); ++k) {
      overlap += dot(residuals[n][k], term[n][k]);
      norm += dot(term[n][k], term[n][k]);
    }
  }
  return norm > 0 ? overlap / norm : 0;
}

/// What a sound scheme may leave in the residuals, and how many times.
struct Liberty {
  History term;
  double least, most;
};

/// Takes the multiples of the terms that best fit the first `steps` out of the residuals.
void remove_fitted(History& residuals, const std::vector<Liberty>& all, std::size_t steps) {
  std::vector<double> wanted, factors(all.size());
  std::vector<std::vector<double>> likeness;
  for (const Liberty& one : all) {
    wanted.push_back(projection(residuals, one.term, steps));
    likeness.emplace_back();
    for (const Liberty& other : all)
      likeness.back().push_back(projection(other.term, one.term, steps));
  }
  // The terms are alike, and their factors bounded, so those are found by turns.
  constexpr int turns = 2000;
  for (int turn = 0; turn < turns; ++turn) {
    for (std::size_t k = 0; k < all.size(); ++k) {
      const double lacking =
          wanted[k] - std::inner_product(factors.begin(), factors.end(), likeness[k].begin(), 0.0);
      factors[k] = std::clamp(factors[k] + lacking, all[k].least, all[k].most);
    }
  }
  for (std::size_t k = 0; k < all.size(); ++k) subtract(residuals, factors[k], all[k].term);
}

/// How the forces differ, to first order, in a scheme that integrates the continuity equation. Its
/// densities and energies may be half a step old, may start so, and may drift as by Euler's method.
std::vector<Liberty> of_integrated_densities(const Log& log, const Departure& departure,
                                             const Integrator& integrator, int cycle) {
  const Fluid fluid = fluid_of(integrator.model(departure.state));
  const EquationOfState& equation = *fluid.equation_of_state;
  const bool has_heat = integrator.can(Ability::constant_energy);
  const std::size_t count = departure.start.particles.size();
  using Numbers = std::vector<double>;
  // Each density's change, if each pair's separation changes by `shift_of` it.
  const auto gains_in = [&](const PlainSystem& plain, const auto& shift_of) {
    Numbers gains(count);
    for (const PlainPair& pair : plain.pairs()) {
      const double gain = -fluid.kernel.gradient_factor(length(pair.separation)) *
                          dot(pair.separation, shift_of(pair));
      gains[pair.i] += gain;
      gains[pair.j] += gain;
    }
    return gains;
  };
  const auto gains_in_a_step = [&](const PlainSystem& plain) {
    return gains_in(plain, [&](const PlainPair& pair) {
      return departure.state.dt *
             (plain.particles()[pair.i].velocity - plain.particles()[pair.j].velocity);
    });
  };
  const auto stress_of = [&](const PlainParticle& one, double density, double energy) {
    const Temperature temperature{one.thermo.temperature};
    return (has_heat ? equation.with_energy({density}, {energy}, temperature)
                     : equation.at({density}, temperature))
               .pressure /
           (density * density);
  };

  PlainSystem before = plain_copy(fluid, departure.start);
  const Numbers first_gains = gains_in_a_step(before);
  Numbers drifts(count);
  std::array<History, 4> terms;
  for (const Configuration& frame : log.frames) {
    PlainSystem plain = plain_copy(fluid, frame);
    const Numbers gains = gains_in_a_step(plain),
                  by_euler = gains_in(before, [&](const PlainPair&pair) {
                    return plain.nearest(frame.particles[pair.i].position -
                                         frame.particles[pair.j].position) -
                           pair.separation;
                  });
    // Of each particle's P/ρ², for each term.
    std::vector<std::array<double, terms.size()>> changes(count);
    for (std::size_t k = 0; k < count; ++k) {
      constexpr double nudge = 1e-5;
      const PlainParticle& one = plain.particles()[k];
      const double stress = stress_of(one, one.density, one.energy);
      const double by_density = (stress_of(one, one.density + nudge, one.energy) - stress) / nudge;
      const double by_work =
          (stress_of(one, one.density, one.energy + nudge * stress) - stress) / nudge;
      drifts[k] += (by_euler[k] - one.density + before.particles()[k].density) / cycle;
      changes[k] = {-by_density * gains[k], -by_work * gains[k], by_density * first_gains[k],
                    by_density * drifts[k]};
    }
    for (History& term : terms) term.emplace_back(count);
    for (const auto& [i, j, r] : plain.pairs()) {
      const Vec3 push = fluid.kernel.gradient_factor(length(r)) * r;
      for (std::size_t term = 0; term < terms.size(); ++term) {
        terms[term].back()[i] += (changes[i][term] + changes[j][term]) * push;
        terms[term].back()[j] -= (changes[i][term] + changes[j][term]) * push;
      }
    }
    before = std::move(plain);
  }
  constexpr double half_a_step = 0.55;
  const auto in_steps = [&](std::size_t term) { return blend(terms[term], 0.5, 0.5); };
  return {{in_steps(0), 0, half_a_step},
          {in_steps(1), 0, half_a_step},
          {in_steps(2), -half_a_step, half_a_step},
          {in_steps(3), -2 * half_a_step, 2 * half_a_step}};
}

/// What one equation leaves unexplained, how much a sound scheme may, and the size of its terms.
struct Account {
  Symptom symptom;
  History residuals;
  double allowed, scale;
};

std::vector<Account> accounts_of(const Log& log, const Departure& departure, const Journey& journey,
                                 double digit, int cycle, std::vector<Liberty> liberties) {
  const double time = cycle * departure.state.dt;
  const Vec3 box = departure.start.box;
  const double fastest = largest_of(log.motion.plain);
  // An engine need not fold its positions into the box.
  const double blur = digit * (std::max({box.x, box.y, box.z}) + fastest * time * journey.steps);
  const History changes = differences(log.forces.plain), bends = differences(changes);
  // A velocity may be rounded once for each neighbour and step.
  const double roundings = 5 * std::sqrt(cycle) *
                           std::max(1.0, std::pow(departure.state.support / smoothing_length, 1.5));
  const double rounding =
      roundings * digit * fastest / time + 2 * blur * largest_of(changes) / journey.stride;

  History residuals = log.forces.residuals();
  const std::size_t early = std::min(bends.size(), 1 + 300 / residuals.front().size());
  // A scheme may take its forces at any instant of the step, and the first steps show which. The
  // errors of integrated densities only part from each other over a whole journey.
  const std::size_t fitted = liberties.empty() ? early : residuals.size();
  liberties.push_back({changes, -0.5, 0.5});
  if (journey.friction > 0) {
    const History slips = differences(log.friction);
    subtract(residuals, 1, blend(log.friction, 0.5, 0.5));
    liberties.push_back({slips, -0.5, 0.5});
    remove_fitted(residuals, liberties, fitted);
    // A sweep also meets velocities that a kick, or its earlier pairs, have changed.
    const double allowed = rounding + 0.4 * (largest_of(bends) + largest_of(differences(slips))) +
                           2 * journey.stride * largest_of(log.friction);
    return {{Symptom::friction, residuals, allowed, rms_of(log.friction)}};
  }
  // What remains is the error of a quadrature, a share of the forces' second differences. The share
  // is nil for velocity Verlet and 1/8 for position Verlet, and the first steps show it.
  remove_fitted(residuals, liberties, fitted);
  // A median passes over the few particles that meet a kink of the force, or a fault.
  std::vector<double> shares;
  for (std::size_t n = 0; n < early; ++n) {
    for (std::size_t k = 0; k < bends[n].size(); ++k) {
      if (const double bend = length(bends[n][k]); bend > 0)
        shares.push_back(length(residuals[n][k]) / bend);
    }
  }
  std::ranges::sort(shares);
  const double share = shares.empty() ? 1 : shares[shares.size() / 2];
  const double quadrature = std::fmin(0.6, std::fmax(0.05, 8 * share)) * largest_of(bends);

  double energy = 0;
  for (const Particle& particle : log.frames.back().particles) {
    energy = std::max(energy, std::abs(particle.energy));
  }
  // Positions and energies may be advanced to first order.
  return {
      {Symptom::forces, residuals, rounding + quadrature, rms_of(log.forces.plain)},
      {Symptom::motion, log.motion.residuals(),
       4 * blur / time + time * largest_of(log.forces.plain), departure.speed},
      {Symptom::compression, log.compression.residuals(),
       4 * (digit * energy + blur * largest_of(log.compression.plain) / departure.speed) / time +
           1.5 * largest_of(differences(log.compression.plain)),
       rms_of(log.compression.plain)}};
}

/// The pairs of `now` that were out of range at the `start`, and whose particles are both wrong.
double new_pairs(const PlainSystem& start, const PlainSystem& now, const auto& is_wrong) {
  std::set<std::pair<std::size_t, std::size_t>> old;
  for (const PlainPair& pair : start.pairs()) old.insert({pair.i, pair.j});
  return static_cast<double>(std::ranges::count_if(now.pairs(), [&](const PlainPair& pair) {
    return is_wrong(pair.i) && is_wrong(pair.j) && !old.contains({pair.i, pair.j});
  }));
}

Discrepancy judge_log(const Log& log, const Departure& departure, Scene scene,
                      const Journey& journey, const Integrator& integrator, int cycle,
                      std::vector<Liberty> liberties) {
  const double digit = std::max(integrator.rounding_error(), 1e-15);
  std::vector<Account> accounts =
      accounts_of(log, departure, journey, digit, cycle, std::move(liberties));
  if (!integrator.can(Ability::constant_energy)) accounts.resize(std::min(accounts.size(), 2UL));

  Discrepancy worst{.worth = least_bound + accounts.front().allowed / accounts.front().scale};
  for (std::size_t n = 0; n + 1 < log.frames.size() && !worst.is_fault(); ++n) {
    for (const Account& account : accounts) {
      Discrepancy one{.bound = least_bound + account.allowed / account.scale,
                      .scene = scene,
                      .symptom = account.symptom,
                      .where = static_cast<double>(n + 2) * cycle};
      const auto error = [&](std::size_t k) {
        return length(account.residuals[n][k]) / account.scale;
      };
      for (std::size_t k = 0; k < account.residuals[n].size(); ++k) one.count(k, error(k));
      if (one.is_fault()) {
        std::vector<double> errors(account.residuals[n].size());
        for (std::size_t k = 0; k < errors.size(); ++k) errors[k] = error(k);
        one.place = place_of(errors, log.frames[n + 1]);
        one.error = std::max(one.error, largest_of(account.residuals) / account.scale);
        const Fluid fluid = fluid_of(integrator.model(departure.state));
        one.new_pairs =
            new_pairs(plain_copy(fluid, departure.start), plain_copy(fluid, log.frames[n + 1]),
                      [&](std::size_t k) { return error(k) > one.bound / 2; });
      }
      worst.include(one);
    }
  }
  if (accounts.back().symptom == Symptom::compression && scene == Scene::short_strides) {
    // The errors of first order cancel over a fluid, and a wrong factor does not.
    const History& plain = log.compression.plain;
    const double factor = projection(accounts.back().residuals, plain, plain.size() - 1);
    worst.include({std::abs(factor), 0.01, scene, Symptom::compression});
  }
  return worst;
}

}  // namespace

Departure departure_of(const Arrangement& arrangement, const Integrator& integrator,
                       const Journey& journey, int cycle, Noise& noise) {
  Case state = journey.friction > 0 ? resized(arrangement.state, quiet_K) : arrangement.state;
  Configuration start = start_of(arrangement, state, integrator, Heating::uneven, noise);
  for (Particle& particle : start.particles) particle.velocity = {};
  System pushed(integrator.model(state), start, {});
  pushed.kick(1);
  History forces(1);
  for (const ParticleState& particle : pushed.particles()) forces[0].push_back(particle.velocity);
  const double speed =
      std::fmax(std::sqrt(rms_of(forces)), linear_waves(asked_fluid(state)).sound_speed / 4);
  const double time = journey.stride / speed;
  for (Particle& particle : start.particles) {
    Vec3 drawn = noise.gaussian_vector();
    if (journey.speeds == Journey::Speeds::equal) drawn = std::sqrt(3 / dot(drawn, drawn)) * drawn;
    particle.velocity = speed * drawn + 1 / time * journey.flow;
  }
  state.dt = time / cycle;
  return {with_viscosity(state, std::max(no_viscosity, journey.friction / time)), start, speed};
}

Discrepancy travel(const Arrangement& arrangement, const Integrator& integrator,
                   const Journey& journey, int cycle, Noise& noise) {
  const Departure departure = departure_of(arrangement, integrator, journey, cycle, noise);
  const Log log = log_of(integrator.start(departure.state, departure.start, key_from(noise)),
                         journey, cycle, arrangement.scene);
  const Discrepancy by_sums =
      judge_log(log, departure, arrangement.scene, journey, integrator, cycle, {});
  if (!by_sums.is_fault() || has_soft_particles(departure.state)) return by_sums;
  const Discrepancy by_continuity =
      judge_log(log, departure, arrangement.scene, journey, integrator, cycle,
                of_integrated_densities(log, departure, integrator, cycle));
  // If both accounts fail, the one that holds for many steps longer points at the cause.
  constexpr int many_steps = 10;
  const bool explains =
      by_continuity.where > by_sums.where + many_steps * cycle && by_continuity.new_pairs > 0;
  return explains || !by_continuity.is_fault() ? by_continuity : by_sums;
}

Discrepancy try_entropy(const Arrangement& arrangement, const Integrator& integrator, int cycle,
                        Noise& noise) {
  const auto heating_at = [&](double stride, double bound) {
    const Departure departure = departure_of(arrangement, integrator, {1, stride}, cycle, noise);
    Run run = integrator.start(departure.state, departure.start, key_from(noise));
    const std::vector<ParticleState> before = run.system.particles();
    run.advance(cycle);
    const std::vector<ParticleState> after = run.system.particles();
    const auto state_of = [&](const ParticleState& particle) {
      return run.system.model().equation_of_state->at({particle.density}, {particle.temperature});
    };
    Discrepancy found{0, bound, arrangement.scene, Symptom::compression};
    for (std::size_t k = 0; k < after.size(); ++k) {
      const ThermoState old = state_of(before[k]);
      found.count(k, std::abs(state_of(after[k]).entropy - old.entropy) / old.heat_capacity);
    }
    return found;
  };
  if (heating_at(short_stride, 1e-12).is_fault()) return {};
  return heating_at(4 * real_stride, 1e-6);
}

}  // namespace sdpd::invariants
