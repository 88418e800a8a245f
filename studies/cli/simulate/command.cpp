#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "engine/observables.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/cli/simulate/start.hpp"
#include "studies/cli/simulate/trajectory.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/ownership.hpp"
#include "studies/harness/jobs/progress.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/default_step.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {
namespace {

struct SimulateCall : RunArguments {
  std::optional<std::filesystem::path> start, trajectory;
  std::optional<int> trajectory_every;
  std::optional<std::string> chosen_scheme;
};

/// The user's choices, over those of the start, over the defaults.
struct Setup {
  RunOptions options;
  Case parameters;
  std::optional<StartFrame> start;

  const Integrator& integrator() const { return *options.dynamics.integrator; }
  bool has_default_step() const { return !options.settings.contains("dt"); }
};

/// The columns of the temperatures, the pressure and the density, with one reduced unit of each.
std::vector<std::pair<std::string_view, double>> state_columns(const Case& parameters) {
  if (const auto& own = particle_model(parameters).own_units) {
    return {{"t_kin", parameters.K},
            {"t_int", parameters.K},
            {"pressure", 1 / own->pressure(parameters)}};
  }
  const ReducedUnits units = units_of(parameters);
  return {{"t_kin_K", units.temperature_K()},
          {"t_int_K", units.temperature_K()},
          {"pressure_Pa", units.pressure_Pa()},
          {"density_kg_m3", units.density_kg_m3}};
}

void print_header(const Case& parameters) {
  fmt::print("step,time,total_energy,");
  for (const auto& [name, unit] : state_columns(parameters)) fmt::print("{},", name);
  fmt::print("momentum_x,momentum_y,momentum_z,pair_updates,refused_updates\n");
}

void print_observables(const Observables& now, System& system, Moment moment,
                       const Case& parameters) {
  fmt::print("{},{:.12g},{},", moment.step, moment.time,
             now.total_energy + own_energy_offset(system));
  const std::array values = {now.kinetic_temperature, now.internal_temperature, now.pressure,
                             now.mean_density};
  const auto columns = state_columns(parameters);
  for (std::size_t k = 0; k < columns.size(); ++k) fmt::print("{},", values[k] * columns[k].second);
  const SweepCounts updates = system.sweep_counts();
  fmt::print("{},{},{},{},{}\n", now.momentum.x, now.momentum.y, now.momentum.z, updates.attempted,
             updates.refused);
  flush_standard_output();
}

Setup setup_of(SimulateCall call) {
  Setup setup;
  if (call.start) setup.start = read_start(*call.start);
  call.scheme = call.chosen_scheme.value_or(setup.start ? setup.start->scheme : call.scheme);
  try {
    if (setup.start) call.options.settings = setup.start->fluid;
    setup.options = call.resolve({});
    setup.parameters = case_with(setup.options.settings);
  } catch (const InputError& error) {
    if (!setup.start || setup.start->fluid.empty()) throw;
    throw InputError(fmt::format("{}\n{} gives what you do not set; a plugin's names need --plugin",
                                 error.what(), setup.start->place));
  }
  if (setup.start && setup.options.settings.contains("cells")) {
    throw InputError("--start and cells both give the box; keep one");
  }
  if (const std::string lack = setup.integrator().lack(setup.parameters); !lack.empty()) {
    throw InputError(lack + "; choose another state with --set");
  }
  if (setup.has_default_step()) setup.parameters.dt = default_time_step(setup.parameters);
  return setup;
}

Start start_of(const Setup& setup) {
  // The noise depends on the seed alone, so a longer run continues a shorter one.
  const NoiseKey key{digest(fmt::format("{} simulate", setup.options.dynamics.seed))};
  const std::string scheme = setup.integrator().name();
  if (!setup.start) {
    Simulation simulation = starting_simulation(setup.parameters, scheme, key);
    // The energy of their lattice is far from the fluid's.
    if (has_soft_particles(setup.parameters)) {
      System& system = simulation.system;
      melt(setup.parameters, system);
      system = System(system.model(), system.configuration(),
                      {digest(fmt::format("{} melted", key.value))});
    }
    return {std::move(simulation)};
  }
  Start start = start_from(*setup.start, setup.parameters, scheme, key);
  refuse_other_fluid(*setup.start, setup.options.settings, start.simulation.system);
  return start;
}

void refuse_piston_at_far_wall(const Case& parameters, const System& system) {
  const std::optional<double> position = system.piston_position();
  const std::optional<Walls> walls = lattice_of(parameters).walls;
  if (!position || !walls) return;
  const double steps = (system.box().z - *position) / (walls->piston_velocity * parameters.dt);
  if (static_cast<double>(parameters.steps) < steps) return;
  throw InputError(
      fmt::format("steps={}: at dt = {} the piston meets the far wall after {:.0f} steps; set "
                  "fewer steps, or a "
                  "longer box",
                  parameters.steps, parameters.dt, steps));
}

/// The default step is made for the paper's scheme near the case's state. Another scheme or start
/// may need a shorter one, which only the run can show.
void require_small_drift(const Setup& setup, double relative_gain, std::int64_t step) {
  const Case& parameters = setup.parameters;
  const bool conserves = setup.integrator().can(Ability::constant_energy) &&
                         !parameters.piston_velocity_m_s && parameters.body_force_m_s2 == 0;
  if (!setup.has_default_step() || !conserves) return;
  const double percent = 100 * relative_gain;
  if (std::abs(percent) <= DriftBudget{}.percent) return;
  throw Breakdown(
      fmt::format("by step {} the energy has drifted by {:.2g}%, past the limit of {}% for the "
                  "default step. Set "
                  "a dt below {}; `sdpd timestep` finds one for {}",
                  step, percent, DriftBudget{}.percent, parameters.dt, setup.integrator().title()));
}

ExitStatus run_case(const SimulateCall& call, const Setup& setup) {
  const Case& parameters = setup.parameters;
  const std::int64_t frame_every =
      call.trajectory_every ? *call.trajectory_every : parameters.thermo_every;
  auto [simulation, start] = start_of(setup);
  System& system = simulation.system;
  refuse_piston_at_far_wall(parameters, system);
  std::optional<Trajectory> trajectory;
  if (call.trajectory) trajectory.emplace(*call.trajectory, parameters, setup.integrator().name());
  if (setup.has_default_step()) {
    fmt::print(stderr, "simulate: dt = {}, chosen for this state\n", parameters.dt);
  }
  if (const auto note = step_note(parameters)) fmt::print(stderr, "simulate: {}\n", *note);
  const double first_energy = observe(system).total_energy;
  // A liquid's energy can be near zero, so the thermal energy is the least scale.
  const double scale =
      std::max(std::abs(first_energy), static_cast<double>(system.particles().size()));
  print_header(parameters);
  Progress progress("simulate");
  for (;; simulation.advance(1)) {
    const bool last = simulation.step == parameters.steps;
    const Moment now{start.step + simulation.step, start.time + simulation.time()};
    const bool is_an_end = last || simulation.step == 0;
    if (is_an_end || now.step % parameters.thermo_every == 0) {
      if (takes_decoration(stdout)) progress.clear();
      const Observables seen = observe(system);
      print_observables(seen, system, now, parameters);
      require_small_drift(setup, (seen.total_energy - first_energy) / scale, now.step);
    }
    if (trajectory && (is_an_end || now.step % frame_every == 0))
      trajectory->add_frame(system, now);
    if (last) return ExitStatus::passed;
    progress.show(static_cast<double>(simulation.step) / static_cast<double>(parameters.steps));
  }
}

ExitStatus simulate(const SimulateCall& call) {
  if (call.trajectory) require_unused(*call.trajectory);
  if (call.trajectory_every && !call.trajectory) {
    throw InputError("--trajectory-every needs --trajectory");
  }
  Setup setup;
  try {
    setup = setup_of(call);
    return run_case(call, setup);
  } catch (const std::bad_alloc&) {
    if (!call.start) throw out_of_memory(setup.parameters);
    throw std::runtime_error(
        fmt::format("out of memory with the particles of {}. Keep only its last frame, start from "
                    "fewer particles, or allow the program more memory",
                    call.start->string()));
  }
}

}  // namespace

Command simulate_command() {
  const auto call = std::make_shared<SimulateCall>();
  Option scheme = call->scheme_option();
  scheme.receive = into(call->chosen_scheme);
  return {
      .name = "simulate",
      .summary = "Run one state point, and print its observables as CSV",
      .example = "sdpd simulate --set K=100 --set steps=2000 --trajectory run.xyz > run.csv",
      .options = {call->case_option(),
                  call->set_option(),
                  call->seed_option(),
                  scheme,
                  call->plugin_option(),
                  {"--start FILE",
                   "Goes on from the last frame of an extended XYZ file, with its fluid and scheme",
                   into(call->start)},
                  {"--trajectory FILE", "Writes the particles as extended XYZ, for OVITO",
                   into(call->trajectory)},
                  {"--trajectory-every N", "Steps between frames; thermo_every by default",
                   into(call->trajectory_every)}},
      .run = [call] { return simulate(*call); }};
}

}  // namespace sdpd
