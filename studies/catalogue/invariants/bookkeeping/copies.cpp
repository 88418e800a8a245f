#include "studies/catalogue/invariants/bookkeeping/copies.hpp"

#include "studies/catalogue/invariants/bookkeeping/journey.hpp"

namespace sdpd::invariants {
namespace {

/// More than 2¹⁶ particles for the forces; for the friction, which takes two runs, more than 2¹⁵.
constexpr double large_count = 68'000;
constexpr std::size_t most_for_plain_arithmetic = 4000;

Configuration copy_of(const Configuration& start, Copy copy, double count) {
  if (copy == Copy::image) return image_of(start);
  const double layers = count / 6 / static_cast<double>(start.particles.size());
  return tiled(start, {2, 3, static_cast<int>(std::ceil(layers))});
}

/// What the particles of the copy should have, given those of the original.
std::vector<Vec3> expected_of(std::vector<Vec3> original, Copy copy) {
  if (copy == Copy::tiling) return original;
  std::ranges::transform(original, original.begin(), turned);
  std::ranges::reverse(original);
  return original;
}

double rms_length(const std::vector<Vec3>& field) {
  double squares = 0;
  for (const Vec3 v : field) squares += dot(v, v);
  return std::sqrt(squares / static_cast<double>(field.size()));
}

Discrepancy with_errors(const std::vector<double>& errors, const Configuration& frame,
                        Discrepancy found) {
  for (std::size_t k = 0; k < errors.size(); ++k) found.count(k, errors[k]);
  if (found.is_fault()) found.place = place_of(errors, frame);
  return found;
}

/// The noise of each block of particles, against the variance that it should have.
Discrepancy balance_of(const std::vector<Vec3>& kicks, double variance, Scene scene) {
  const std::size_t blocks = std::max<std::size_t>(1, kicks.size() / 2000);
  Discrepancy worst;
  for (std::size_t block = 0; block < blocks; ++block) {
    const std::size_t begin = block * kicks.size() / blocks,
                      end = (block + 1) * kicks.size() / blocks;
    const auto count = static_cast<double>(end - begin);
    double squares = 0;
    for (std::size_t k = begin; k < end; ++k) squares += dot(kicks[k], kicks[k]);
    // Over six times the scatter of the ratio.
    worst.include({std::abs(squares / count / variance - 1), 0.04 + 6 / std::sqrt(count), scene,
                   Symptom::noise, 1, count, static_cast<double>(begin + 1)});
  }
  return worst;
}

}  // namespace

StepFields::StepFields(const std::vector<Change>& changes, double duration) {
  for (const auto& [displacement, impulse, heat] : changes) {
    impulses.push_back(1 / duration * impulse);
    displacements.push_back(1 / duration * displacement);
    heats.push_back({heat / duration});
  }
}

Discrepancy compared(const std::vector<Vec3>& values, const std::vector<Vec3>& expected,
                     const Configuration& frame, Discrepancy found) {
  const double scale = rms_length(expected);
  std::vector<double> errors(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    errors[k] = length(values[k] - expected[k % expected.size()]) / scale;
  }
  return with_errors(errors, frame, found);
}

double blur_of(const Configuration& start, const Integrator& integrator) {
  constexpr double steepest = 20;
  return steepest * integrator.rounding_error() * std::max({start.box.x, start.box.y, start.box.z});
}

Discrepancy compare_mechanics(const Arrangement& arrangement, const Integrator& integrator,
                              Copy copy, int cycle, Noise& noise) {
  const Departure departure = departure_of(arrangement, integrator, {}, cycle, noise);
  const auto step_from = [&](const Configuration& start) {
    Run run = integrator.start(departure.state, start, key_from(noise));
    return StepFields(changes_in(run, cycle));
  };
  const Configuration other = copy_of(departure.start, copy, large_count);
  StepFields original = step_from(departure.start);
  const StepFields copied = step_from(other);
  if (copy == Copy::image) std::ranges::reverse(original.heats);

  const double blur = blur_of(other, integrator);
  const double bound = 3e-4 + blur + 50 * integrator.rounding_error() / short_stride;
  const double of_a_stride = bound + blur / short_stride / 5;
  const auto at = [&](Symptom symptom, double its_bound) {
    return Discrepancy{0, its_bound, arrangement.scene, symptom, 1.0 * cycle};
  };
  Discrepancy worst = compared(copied.impulses, expected_of(original.impulses, copy), other,
                               at(Symptom::forces, bound));
  worst.include(compared(copied.displacements, expected_of(original.displacements, copy), other,
                         at(Symptom::motion, of_a_stride)));
  if (integrator.can(Ability::constant_energy)) {
    worst.include(
        compared(copied.heats, original.heats, other, at(Symptom::compression, 3 * of_a_stride)));
  }
  return worst;
}

Discrepancy compare_dissipation(const Arrangement& arrangement, const Integrator& integrator,
                                Copy copy, int cycle, Noise& noise) {
  // At one viscosity, a wider kernel gives a particle less friction.
  const double widening = std::max(1.0, std::pow(arrangement.state.support / smoothing_length, 2));
  const Case state = frozen(sized_for_friction(arrangement.state, integrator),
                            widening * weak_friction(integrator) / cycle);
  const Configuration start = start_of(arrangement, state, integrator, Heating::none, noise);
  const Configuration other = copy_of(start, copy, large_count / 2);
  const bool by_plain_arithmetic = copy == Copy::image &&
                                   integrator.can(Ability::papers_equations) &&
                                   start.particles.size() <= most_for_plain_arithmetic;
  // Only plain arithmetic needs a scheme's own start out of the way.
  const Schedule schedule{by_plain_arithmetic ? 2 : 1, cycle};
  const Dissipation own = dissipation_in(state, integrator, start, key_from(noise), schedule);
  const Discrepancy friction{
      0, 2e-3 * allowance_in_friction(integrator.habits()).bound + blur_of(other, integrator),
      arrangement.scene, Symptom::friction, static_cast<double>(schedule.calls * cycle)};

  Discrepancy worst;
  std::vector<Vec3> kicks = own.kick;
  if (by_plain_arithmetic) {
    std::vector<Vec3> papers = friction_of(plain_copy(asked_fluid(state), start));
    for (Vec3& drag : papers) drag = cycle * state.dt * drag;
    worst = compared(own.drag, papers, start, friction);
  } else {
    const Dissipation copied = dissipation_in(state, integrator, other, key_from(noise), schedule);
    worst = compared(copied.drag, expected_of(own.drag, copy), other, friction);
    if (copy == Copy::tiling) kicks = copied.kick;
  }

  // A ring has too few pairs to show the size of its noise.
  const bool is_ring =
      arrangement.scene >= Scene::long_in_x && arrangement.scene <= Scene::long_in_z;
  if (is_ring || !integrator.can(Ability::thermal_noise)) return worst;
  // With components of thermal size, v·Γv is close to T times the trace of Γ.
  double variance = 0;
  for (std::size_t k = 0; k < own.drag.size(); ++k) {
    variance -= 2 * dot(start.particles[k].velocity, own.drag[k]);
  }
  variance /= static_cast<double>(own.drag.size());
  // One step has half the variance of a carried noise, and up to all of it if it is the first.
  if (integrator.habits().carries_noise) {
    variance = std::fmin(variance, std::fmax(variance / 2, std::pow(rms_length(kicks), 2)));
  }
  worst.include(balance_of(kicks, variance, friction.scene));
  return worst;
}

Discrepancy compare_borders(const Case& state, const Integrator& integrator, int cycle,
                            Noise& noise) {
  constexpr int steps = 3, least_side = 12;
  constexpr double stride = 0.1, strength = 3e-4;
  Case small = state;
  small.cells = {2, 2, 2};
  const Arrangement tile = shaken(Scene::borders, small, noise);
  const int side = (wide_enough({least_side, 0, 0}, state)[0] + 1) / 2, tiles = side * side * side;
  Arrangement all{Scene::borders, state, side * tile.box};
  // In a scattered order, so that the order of a sweep is no different at the borders. The first
  // tile is the one that is farthest from them.
  constexpr int scatter = 101;
  for (int n = 0; n < tiles; ++n) {
    const int place = (n * scatter + side / 4 * (1 + side + side * side)) % tiles;
    const int x = place % side, y = place / side % side, z = place / side / side;
    for (const Vec3 site : tile.positions)
      all.positions.push_back(site + Vec3{2.0 * x, 2.0 * y, 2.0 * z});
  }
  const Departure departure =
      departure_of(all, integrator, {.stride = stride, .friction = strength}, cycle, noise);
  Configuration start = departure.start;
  const std::size_t sites = tile.positions.size();
  for (std::size_t k = 0; k < start.particles.size(); ++k) {
    start.particles[k].velocity = {};
    start.particles[k].energy = start.particles[k % sites].energy;
  }
  Run run = integrator.start(departure.state, start, key_from(noise));
  const std::vector<Vec3> impulses = StepFields(changes_in(run, steps * cycle)).impulses;

  // The errors count against the impulse of the friction, which is some 1% of the whole.
  const PlainSystem last = plain_copy(fluid_of(run.system.model()), run.system.configuration());
  const double scale = rms_length(friction_of(last)) * run.time() / 2;
  std::vector<double> errors(impulses.size());
  for (std::size_t k = 0; k < errors.size(); ++k)
    errors[k] = length(impulses[k] - impulses[k % sites]) / scale;
  const double bound = 0.05 + blur_of(start, integrator) * rms_length(impulses) / scale;
  Discrepancy found = with_errors(errors, start, {0, bound, Scene::borders, Symptom::friction});
  // Elsewhere, copies may differ by the order of their pairs, or by updates that are refused.
  if (found.place.planes == Place::Planes::none) found.error = std::min(found.error, bound);
  return found;
}

}  // namespace sdpd::invariants
