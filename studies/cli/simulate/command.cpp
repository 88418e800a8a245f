#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "engine/observables.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/cli/simulate/start.hpp"
#include "studies/cli/simulate/trajectory.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/jobs/progress.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {
namespace {

struct SimulateCall : RunArguments {
  std::optional<std::filesystem::path> start, trajectory;
  std::optional<int> trajectory_every;
};

void print_observables(Simulation& simulation, Moment moment, const ReducedUnits& units) {
  const Observables now = observe(simulation.system);
  const SweepCounts updates = simulation.system.sweep_counts();
  fmt::print("{},{:.12g},{},{},{},{},{},{},{},{},{},{}\n", moment.step, moment.time,
             now.total_energy, now.kinetic_temperature * units.temperature_K(),
             now.internal_temperature * units.temperature_K(), now.pressure * units.pressure_Pa(),
             now.mean_density * units.density_kg_m3, now.momentum.x, now.momentum.y, now.momentum.z,
             updates.attempted, updates.refused);
  flush_standard_output();
}

std::optional<Trajectory> open_trajectory(const SimulateCall& call) {
  if (!call.trajectory) {
    if (call.trajectory_every) throw InputError("--trajectory-every needs --trajectory");
    return std::nullopt;
  }
  for (const auto& input : {call.case_file, call.options.plugin, call.start}) {
    std::error_code absent;
    if (input && std::filesystem::equivalent(*input, *call.trajectory, absent)) {
      throw InputError("--trajectory would overwrite " + input->string());
    }
  }
  return Trajectory(*call.trajectory);
}

ExitStatus run_case(const SimulateCall& call, const RunOptions& options, const Case& parameters) {
  if (const std::string lack = options.dynamics.integrator->lack(parameters); !lack.empty()) {
    throw InputError(lack + "; choose another state with --set");
  }
  const ReducedUnits units = units_of(parameters);
  const std::int64_t frame_every =
      call.trajectory_every ? *call.trajectory_every : parameters.thermo_every;

  // The noise depends on the seed alone, so a longer run continues a shorter one.
  const NoiseKey key{digest(fmt::format("{} simulate", options.dynamics.seed))};
  auto [simulation, start] =
      call.start ? start_in(*call.start, parameters, options.dynamics.integrator->name(), key)
                 : Start{starting_simulation(parameters, options.dynamics.integrator->name(), key)};
  std::optional<Trajectory> trajectory = open_trajectory(call);
  fmt::print(
      "step,time,total_energy,t_kin_K,t_int_K,pressure_Pa,density_kg_m3,"
      "momentum_x,momentum_y,momentum_z,pair_updates,refused_updates\n");
  Progress progress("simulate");
  for (;; simulation.advance(1)) {
    const bool last = simulation.step == parameters.steps;
    const Moment now{start.step + simulation.step, start.time + simulation.time()};
    const bool is_an_end = last || simulation.step == 0;
    if (is_an_end || now.step % parameters.thermo_every == 0) {
      if (takes_decoration(stdout)) progress.clear();
      print_observables(simulation, now, units);
    }
    if (trajectory && (is_an_end || now.step % frame_every == 0)) {
      trajectory->add_frame(simulation.system, now, units);
    }
    if (last) return ExitStatus::passed;
    progress.show(static_cast<double>(simulation.step) / static_cast<double>(parameters.steps));
  }
}

ExitStatus simulate(const SimulateCall& call) {
  const RunOptions options = call.resolve({});
  const Case parameters = case_with(options.settings);
  if (call.start && options.settings.contains("cells")) {
    throw InputError("--start and cells both give the box; keep one");
  }
  try {
    return run_case(call, options, parameters);
  } catch (const std::bad_alloc&) {
    if (!call.start) throw out_of_memory(parameters);
    throw std::runtime_error(
        fmt::format("out of memory with the particles of {}. Keep only its last frame, start from "
                    "fewer particles, or allow the program more memory",
                    call.start->string()));
  }
}

}  // namespace

Command simulate_command() {
  const auto call = std::make_shared<SimulateCall>();
  return {.name = "simulate",
          .summary = "Run one state point, and print its observables as CSV",
          .example = "sdpd simulate --set K=100 --set steps=2000 --trajectory run.xyz > run.csv",
          .options = {call->case_option(),
                      call->set_option(),
                      call->seed_option(),
                      call->scheme_option(),
                      call->plugin_option(),
                      {"--start FILE",
                       "Starts from the last frame of an extended XYZ file, not from the lattice",
                       into(call->start)},
                      {"--trajectory FILE", "Writes the particles as extended XYZ, for OVITO",
                       into(call->trajectory)},
                      {"--trajectory-every N", "Steps between frames; thermo_every by default",
                       into(call->trajectory_every)}},
          .run = [call] { return simulate(*call); }};
}

}  // namespace sdpd
