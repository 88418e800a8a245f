#include "studies/catalogue/invariants/bookkeeping/copies.hpp"
#include "studies/catalogue/invariants/bookkeeping/journey.hpp"
#include "studies/catalogue/invariants/bookkeeping/legs.hpp"
#include "studies/catalogue/invariants/bookkeeping/protocols.hpp"
#include "studies/catalogue/invariants/bookkeeping/randomness.hpp"
#include "studies/catalogue/invariants/bookkeeping/stiffness.hpp"
#include "studies/harness/integrators/built_in.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

constexpr int short_steps = 120, real_steps = 40;

/// Together they pass a counter of 16 bits. One step's fault still shows in its frame.
constexpr int aged_frames = 4400, steps_a_frame = 16;

/// It carries every particle through the cells of a grid, and past any limit on a stride.
constexpr Vec3 fast_flow{0.23, -0.41, 0.59};

/// Over 256 cells of a grid.
constexpr int long_ring = 601;

/// The worst particle's friction against the model's, at T0 and a large K.
double distance_from_the_model(const Arrangement& lattice, const Integrator& integrator, int cycle,
                               Noise& noise) {
  const Case still =
      frozen(sized_for_friction(lattice.state, integrator), weak_friction(integrator) / cycle);
  const Configuration start = start_of(lattice, still, integrator, Heating::none, noise);
  std::vector<Vec3> models = friction_of(plain_copy(asked_fluid(still), start));
  for (Vec3& drag : models) drag = cycle * still.dt * drag;
  return relative_error(dissipation_in(still, integrator, start, key_from(noise), {2, cycle}).drag,
                        models);
}

/// Without internal energies, what holds at T0 holds always, so the integrator need not say it.
bool has_the_models_friction(const Case& state, const Integrator& integrator, int cycle,
                             Noise& noise) {
  if (integrator.can(Ability::papers_equations)) return true;
  return !integrator.can(Ability::constant_energy) &&
         distance_from_the_model(shaken({}, state, noise), integrator, cycle, noise) <
             1e-3 * allowance_in_friction(integrator.habits()).bound;
}

void record_displacement(const Case& state, const Integrator& integrator, Noise& noise,
                         Samples& samples) {
  const int cycle = cycle_of(state, integrator);
  const auto journey = [&](Scene scene, const Journey& plan) {
    return travel(shaken(scene, state, noise), integrator, plan, cycle, noise);
  };
  Discrepancy worst = journey(Scene::short_strides, {short_steps});
  // This box has an inside, whose particles start out of reach of every face and are carried to
  // one.
  Case roomy = state;
  for (int& side : roomy.cells) side += 2;
  worst.include(travel(shaken(Scene::real_strides, roomy, noise), integrator,
                       {real_steps, real_stride, fast_flow}, cycle, noise));
  if (integrator.can(Ability::constant_energy)) {
    worst.include(try_entropy(shaken(Scene::real_strides, state, noise), integrator, cycle, noise));
  }
  if (has_the_models_friction(state, integrator, cycle, noise)) {
    // About as strong as the forces. At a real stride, its own error would hide an old density.
    const double friction = 0.0015 * std::pow(state.support / smoothing_length, 2);
    samples["moving_friction_error"] =
        journey(Scene::short_strides, {short_steps / 2, real_stride / 4, 0.2 * fast_flow, friction})
            .as_samples();
  }
  // A late list loses pairs at the kernel's edge, where a wide or smooth kernel has next to no
  // force. The list is the same for any kernel, so the default one serves if the code has it.
  Case sharp = state;
  sharp.kernel = Case{}.kernel;
  sharp.support = std::min(state.support, smoothing_length);
  if (!integrator.lack(sharp).empty()) sharp.kernel = state.kernel;
  worst.include(travel(shaken(Scene::short_strides, sharp, noise), integrator,
                       {.steps = short_steps / 2, .speeds = Journey::Speeds::equal}, cycle, noise));
  // A scheme's velocities may lag behind its positions. The contract forbids that.
  if (!integrator.can(Ability::open_state)) {
    worst.include(
        try_first_step(shaken(Scene::short_strides, state, noise), integrator, cycle, noise).size);
  }
  samples["moving_force_error"] = worst.as_samples();
}

void record_finite_step(const Case& state, const Integrator& integrator, Noise& noise,
                        Samples& samples) {
  const int cycle = cycle_of(state, integrator);
  const StiffPairs pairs = try_stiff_pairs(state, integrator, cycle, noise);
  samples["stiff_decay_error"] = pairs.decay.as_samples();
  if (!integrator.habits().carries_noise) samples["stiff_noise_error"] = pairs.noise.as_samples();
  if (!integrator.can(Ability::constant_energy)) return;
  samples["sweep_energy_error"] = try_energy(state, integrator, cycle, noise).as_samples();
  samples["fast_pair_error"] = try_fast_pairs(state, integrator, cycle, noise).as_samples();
}

/// A few steps of each arrangement against plain arithmetic, and its friction.
Discrepancy visit(const std::vector<Arrangement>& all, const Case& state,
                  const Integrator& integrator, Noise& noise) {
  const int cycle = cycle_of(state, integrator);
  Discrepancy worst;
  for (const Arrangement& arrangement : all) {
    worst.include(travel(arrangement, integrator, {2}, cycle, noise));
    worst.include(compare_dissipation(arrangement, integrator, Copy::image, cycle, noise));
  }
  return worst;
}

void record_crowding(const Case& state, const Integrator& integrator, Noise& noise,
                     Samples& samples) {
  samples["crowding_error"] =
      visit({crowded(state, integrator, noise)}, state, integrator, noise).as_samples();
}

void record_wide_kernel(const Case& state, const Integrator& integrator, Noise& noise,
                        Samples& samples) {
  // Some 270 neighbours in place of 65, and a grid of three cells a side with 80 particles in each.
  Case wide = state;
  wide.support = 4;
  Case adjusted = wide;
  adjusted.support = integrator.model(wide).support;
  wide.cells = wide_enough({13, 13, 13}, adjusted);
  samples["wide_kernel_error"] =
      visit({shaken(Scene::wide_kernel, wide, noise)}, state, integrator, noise).as_samples();
  // The built-in engine's generator has laws of its own.
  if (integrator.can(Ability::open_state) || !integrator.can(Ability::thermal_noise)) return;
  wide.cells = wide_enough({9, 9, 9}, adjusted);
  draw_many(wide, integrator, noise);
}

void record_shape(const Case& state, const Integrator& integrator, Noise& noise, Samples& samples) {
  std::vector<Arrangement> rings;
  for (const Scene scene : {Scene::long_in_x, Scene::long_in_y, Scene::long_in_z}) {
    rings.push_back(ring(scene, state, integrator, long_ring, noise));
  }
  samples["shape_error"] = visit(rings, state, integrator, noise).as_samples();
}

/// The forces in steps so short that a particle leaves a face by 10⁻¹⁸, and is folded exactly onto
/// the far one.
Discrepancy try_creeping(const Arrangement& lattice, const Integrator& integrator, int cycle,
                         Noise& noise) {
  Case state = inviscid(lattice.state);
  state.dt = 1e-9;
  Configuration start = start_of(lattice, state, integrator, Heating::uneven, noise);
  for (Particle& particle : start.particles) particle.velocity = {};
  Run run = integrator.start(state, start, key_from(noise));
  run.announce({2, cycle});
  run.advance(cycle);
  return compared(StepFields(changes_in(run, cycle), cycle * state.dt).impulses,
                  plain_copy(fluid_of(run.system.model()), start).mechanics().forces, start,
                  {0, 0.01 + 10 * blur_of(start, integrator), Scene::far_face, Symptom::forces});
}

void record_borders(const Case& state, const Integrator& integrator, Noise& noise,
                    Samples& samples) {
  const int cycle = cycle_of(state, integrator);
  samples["border_error"] = compare_borders(state, integrator, cycle, noise).as_samples();
  const Arrangement lattice = tied(state, integrator);
  samples["tie_error"] = try_first_step(lattice, integrator, cycle, noise).pattern.as_samples();
  try {
    samples["far_face_error"] = try_creeping(lattice, integrator, cycle, noise).as_samples();
  } catch (const Breakdown&) {  // NOLINT(bugprone-empty-catch)
    // A program that refuses a particle on the far face gives no wrong result.
  }
}

void record_second_leg(const Case& state, const Integrator& integrator, Noise& noise,
                       Samples& samples) {
  const int cycle = cycle_of(state, integrator);
  Discrepancy worst;
  for (const double factor : {1.0, 3.0})
    worst.include(try_second_leg(state, integrator, factor, cycle, noise));
  samples["second_leg_error"] = worst.as_samples();
}

std::vector<double> copy_error(Scene scene, Copy copy, const Case& state,
                               const Integrator& integrator, Noise& noise) {
  const int cycle = cycle_of(state, integrator);
  const Arrangement lattice = shaken(scene, state, noise);
  Discrepancy worst = compare_mechanics(lattice, integrator, copy, cycle, noise);
  worst.include(compare_dissipation(lattice, integrator, copy, cycle, noise));
  return worst.as_samples();
}

void record_size(const Case& state, const Integrator& integrator, Noise& noise, Samples& samples) {
  samples["size_error"] = copy_error(Scene::large, Copy::tiling, state, integrator, noise);
}

void record_own_cells(const Case& state, const Integrator& integrator, Noise& noise,
                      Samples& samples) {
  samples["own_cells_error"] = copy_error(Scene::own_cells, Copy::image, state, integrator, noise);
}

void record_age(const Case& state, const Integrator& integrator, Noise& noise, Samples& samples) {
  const int cycle = cycle_of(state, integrator);
  const auto journey = [&](Scene scene, int frames, int steps) {
    // The flow takes each particle across a periodic face over a hundred times.
    return travel(ring(scene, state, integrator, 7, noise), integrator,
                  {frames, short_stride, 0.2 * fast_flow}, steps, noise);
  };
  Discrepancy worst =
      journey(Scene::aged, aged_frames, (steps_a_frame + cycle - 1) / cycle * cycle);
  if (integrator.can(Ability::open_state)) worst.include(journey(Scene::late, 64, cycle));
  samples["aged_force_error"] = worst.as_samples();

  // Every step of two thousand, and then past a counter of 16 bits.
  Case quiet = state;
  quiet.K = large_K;
  worst = listen(quiet, integrator, {std::max(200, 2100 / cycle), cycle}, noise);
  worst.include(listen(quiet, integrator, {1100, std::int64_t{63 + cycle} / cycle * cycle}, noise));
  samples["aged_noise_error"] = worst.as_samples();
  if (!integrator.can(Ability::thermal_noise)) return;
  worst = find_repeats(quiet, integrator, Numbering::in_order, cycle, noise);
  worst.include(find_repeats(quiet, integrator, Numbering::scattered, cycle, noise));
  samples["repeated_noise"] = worst.as_samples();
}

void record_schemes(const Case& state, const Integrator& /*judged*/, Noise& noise,
                    Samples& samples) {
  for (const char* const name : built_in_schemes) {
    const std::shared_ptr<const Integrator> scheme = built_in_integrator(name);
    const Arrangement lattice = shaken(Scene::short_strides, state, noise);
    Discrepancy worst = travel(lattice, *scheme, {}, 1, noise);

    worst.include(
        {distance_from_the_model(lattice, *scheme, 1, noise), 1e-3, {}, Symptom::friction, 1});

    const StiffPairs pairs = try_stiff_pairs(state, *scheme, 1, noise);
    worst.include(pairs.decay);
    if (scheme->can(Ability::thermal_noise)) worst.include(pairs.noise);
    if (scheme->can(Ability::constant_energy)) worst.include(try_energy(state, *scheme, 1, noise));
    samples[scheme_sample(name)] = worst.as_samples();
  }
}

/// The work of so many steps of so many particles, in steps of the case's own box.
template <int particle_steps>
double as_much_as(const Case& parameters) {
  return particle_steps / particle_count(parameters);
}

}  // namespace

const Protocol displacement_protocol{
    .name = "displacement", .probe = record_displacement, .copy_steps = as_much_as<200'000>};
const Protocol finite_step_protocol{
    .name = "finite_step", .probe = record_finite_step, .copy_steps = as_much_as<30'000>};
const Protocol crowding_protocol{
    .name = "crowding", .probe = record_crowding, .copy_steps = as_much_as<30'000>};
const Protocol wide_kernel_protocol{
    .name = "wide_kernel", .probe = record_wide_kernel, .copy_steps = as_much_as<200'000>};
const Protocol shape_protocol{
    .name = "shape", .probe = record_shape, .copy_steps = as_much_as<20'000>};
const Protocol size_protocol{
    .name = "size", .probe = record_size, .copy_steps = as_much_as<300'000>};
const Protocol own_cells_protocol{.name = "own_cells", .probe = record_own_cells};
const Protocol age_protocol{.name = "age", .probe = record_age, .copy_steps = as_much_as<400'000>};
const Protocol borders_protocol{
    .name = "borders", .probe = record_borders, .copy_steps = as_much_as<15'000>};
const Protocol second_leg_protocol{
    .name = "second_leg", .probe = record_second_leg, .copy_steps = as_much_as<110'000>};
const Protocol schemes_protocol{
    .name = "schemes", .probe = record_schemes, .copy_steps = as_much_as<400'000>};

}  // namespace sdpd::invariants
