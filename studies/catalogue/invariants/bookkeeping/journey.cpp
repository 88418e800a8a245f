#include "studies/catalogue/invariants/bookkeeping/journey.hpp"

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

/// A scheme may take its forces at any instant of the step. This finds the instant from the first
/// steps, and leaves the residuals that it does not explain.
void remove_timing(History& residuals, const History& changes, std::size_t early) {
  subtract(residuals, std::clamp(projection(residuals, changes, early), -0.5, 0.5), changes);
}

/// What one equation leaves unexplained, how much a sound scheme may, and the size of its terms.
struct Account {
  Symptom symptom;
  History residuals;
  double allowed, scale;
};

std::vector<Account> accounts_of(const Log& log, const Departure& departure, const Journey& journey,
                                 double digit, int cycle) {
  const double time = cycle * departure.state.dt;
  const Vec3 box = departure.start.box;
  const double fastest = largest_of(log.motion.plain);
  // An engine need not fold its positions into the box.
  const double blur = digit * (std::max({box.x, box.y, box.z}) + fastest * time * journey.steps);
  const History changes = differences(log.forces.plain), bends = differences(changes);
  // A velocity may be rounded once for each neighbour.
  const double roundings =
      5 * std::max(1.0, std::pow(departure.state.support / smoothing_length, 1.5));
  const double rounding =
      roundings * digit * fastest / time + 2 * blur * largest_of(changes) / journey.stride;

  History residuals = log.forces.residuals();
  const std::size_t early = std::min(bends.size(), 1 + 300 / residuals.front().size());
  if (journey.friction > 0) {
    const History slips = differences(log.friction);
    subtract(residuals, 1, blend(log.friction, 0.5, 0.5));
    // The two terms' changes are alike, so their instants are found by turns.
    for (int turn = 0; turn < 16; ++turn)
      remove_timing(residuals, turn % 2 ? slips : changes, early);
    // A sweep also meets velocities that a kick, or its earlier pairs, have changed.
    const double allowed = rounding + 0.4 * (largest_of(bends) + largest_of(differences(slips))) +
                           2 * journey.stride * largest_of(log.friction);
    return {{Symptom::friction, residuals, allowed, rms_of(log.friction)}};
  }
  // What remains is the error of a quadrature, a share of the forces' second differences. The share
  // is nil for velocity Verlet and 1/8 for position Verlet, and the first steps show it.
  remove_timing(residuals, changes, early);
  const double share =
      largest_of(std::span(residuals).first(early)) / largest_of(std::span(bends).first(early));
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
  const double digit = std::max(integrator.rounding_error(), 1e-15);
  std::vector<Account> accounts = accounts_of(log, departure, journey, digit, cycle);
  if (!integrator.can(Ability::constant_energy)) accounts.resize(std::min(accounts.size(), 2UL));

  Discrepancy worst;
  for (std::size_t n = 0; n + 1 < log.frames.size() && !worst.is_fault(); ++n) {
    for (const Account& account : accounts) {
      Discrepancy one{.bound = least_bound + account.allowed / account.scale,
                      .scene = arrangement.scene,
                      .symptom = account.symptom,
                      .where = static_cast<double>(n + 2) * cycle};
      const auto error = [&](std::size_t k) {
        return length(account.residuals[n][k]) / account.scale;
      };
      for (std::size_t k = 0; k < account.residuals[n].size(); ++k) one.count(k, error(k));
      if (one.is_fault()) {
        one.error = std::max(one.error, largest_of(account.residuals) / account.scale);
        const Fluid fluid = fluid_of(integrator.model(departure.state));
        one.new_pairs =
            new_pairs(plain_copy(fluid, departure.start), plain_copy(fluid, log.frames[n + 1]),
                      [&](std::size_t k) { return error(k) > one.bound / 2; });
      }
      worst.include(one);
    }
  }
  if (accounts.back().symptom == Symptom::compression &&
      arrangement.scene == Scene::short_strides) {
    // The errors of first order cancel over a fluid, and a wrong factor does not.
    const History& plain = log.compression.plain;
    const double factor = projection(accounts.back().residuals, plain, plain.size() - 1);
    worst.include({std::abs(factor), 0.01, arrangement.scene, Symptom::compression});
  }
  return worst;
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
