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

/// `expected` repeats, if it is the shorter.
Discrepancy compared(const std::vector<Vec3>& values, const std::vector<Vec3>& expected,
                     Discrepancy found) {
  double squares = 0;
  for (const Vec3 v : expected) squares += dot(v, v);
  const double scale = std::sqrt(squares / static_cast<double>(expected.size()));
  for (std::size_t k = 0; k < values.size(); ++k) {
    found.count(k, length(values[k] - expected[k % expected.size()]) / scale);
  }
  return found;
}

/// The error that rounded positions give a particle's force or friction.
double blur_of(const Configuration& start, const Integrator& integrator) {
  constexpr double steepest = 20;
  return steepest * integrator.rounding_error() * std::max({start.box.x, start.box.y, start.box.z});
}

/// The noise of each block of particles, against the variance that the friction asks for.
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

Discrepancy compare_mechanics(const Arrangement& arrangement, const Integrator& integrator,
                              Copy copy, int cycle, Noise& noise) {
  const Departure departure = departure_of(arrangement, integrator, {}, cycle, noise);
  struct Step {
    std::vector<Vec3> impulses, displacements, heats;
  };
  const auto step_from = [&](const Configuration& start) {
    Run run = integrator.start(departure.state, start, key_from(noise));
    Step step;
    for (const auto& [displacement, impulse, heat] : changes_in(run, cycle)) {
      step.impulses.push_back(impulse);
      step.displacements.push_back(displacement);
      step.heats.push_back({heat});
    }
    return step;
  };
  const Configuration other = copy_of(departure.start, copy, large_count);
  Step original = step_from(departure.start);
  const Step copied = step_from(other);
  if (copy == Copy::image) std::ranges::reverse(original.heats);

  const double blur = blur_of(other, integrator);
  const double bound = 3e-4 + blur + 50 * integrator.rounding_error() / short_stride;
  const double of_a_stride = bound + blur / short_stride / 5;
  const auto at = [&](Symptom symptom, double its_bound) {
    return Discrepancy{0, its_bound, arrangement.scene, symptom, 1.0 * cycle};
  };
  Discrepancy worst =
      compared(copied.impulses, expected_of(original.impulses, copy), at(Symptom::forces, bound));
  worst.include(compared(copied.displacements, expected_of(original.displacements, copy),
                         at(Symptom::motion, of_a_stride)));
  if (integrator.can(Ability::constant_energy)) {
    worst.include(
        compared(copied.heats, original.heats, at(Symptom::compression, 3 * of_a_stride)));
  }
  return worst;
}

Discrepancy compare_dissipation(const Arrangement& arrangement, const Integrator& integrator,
                                Copy copy, int cycle, Noise& noise) {
  const Case state =
      frozen(sized_for_friction(arrangement.state, integrator), weak_friction(integrator) / cycle);
  const Configuration start = start_of(arrangement, state, integrator, Heating::none, noise);
  const Configuration other = copy_of(start, copy, large_count / 2);
  const bool by_plain_arithmetic = copy == Copy::image &&
                                   integrator.can(Ability::papers_equations) &&
                                   start.particles.size() <= most_for_plain_arithmetic;
  // Only plain arithmetic needs a scheme's own start out of the way.
  const Schedule schedule{by_plain_arithmetic ? 2 : 1, cycle};
  const Dissipation own = dissipation_in(state, integrator, start, key_from(noise), schedule);
  const Discrepancy friction{
      0, 2e-3 * allowance_in_friction(integrator).bound + blur_of(other, integrator),
      arrangement.scene, Symptom::friction, static_cast<double>(schedule.calls * cycle)};

  Discrepancy worst;
  std::vector<Vec3> kicks = own.kick;
  if (by_plain_arithmetic) {
    std::vector<Vec3> papers = friction_of(plain_copy(asked_fluid(state), start));
    for (Vec3& drag : papers) drag = cycle * state.dt * drag;
    worst = compared(own.drag, papers, friction);
  } else {
    const Dissipation copied = dissipation_in(state, integrator, other, key_from(noise), schedule);
    worst = compared(copied.drag, expected_of(own.drag, copy), friction);
    if (copy == Copy::tiling) kicks = copied.kick;
  }

  // A ring has too few pairs to show the size of its noise.
  const bool is_ring =
      arrangement.scene >= Scene::long_in_x && arrangement.scene <= Scene::long_in_z;
  if (is_ring || !integrator.can(Ability::thermal_noise) || !integrator.can(Ability::fresh_noise)) {
    return worst;
  }
  // With components of thermal size, v·Γv is close to T times the trace of Γ.
  double variance = 0;
  for (std::size_t k = 0; k < own.drag.size(); ++k) {
    variance -= 2 * dot(start.particles[k].velocity, own.drag[k]);
  }
  worst.include(balance_of(kicks, variance / static_cast<double>(own.drag.size()), friction.scene));
  return worst;
}

}  // namespace sdpd::invariants
