// Each pass and whole steps, at N = 1000, on every instruction set that the processor offers.

#include "engine/passes/passes.hpp"

#include <benchmark/benchmark.h>

#include "engine/instruction_set.hpp"
#include "tests/benchmarks/workloads.hpp"

namespace sdpd {
namespace {

using Pass = void (*)(State&);

void time_pass(benchmark::State& timer, const Case& parameters, Pass pass) {
  // A branch predictor can learn one configuration by heart, but not many.
  constexpr std::size_t configurations = 16;
  Simulation simulation = warmed_up(parameters, 200);
  std::vector<State> states;
  for (std::size_t k = 0; k < configurations; ++k) {
    simulation.advance(10);
    states.push_back(make_state(model_of(parameters), simulation.system.configuration(), {1}));
    update_thermodynamics(states.back(), Conserved::energy);
  }
  std::size_t next = 0;
  while (timer.KeepRunning()) pass(states[next++ % configurations]);
}

void draw_one_sweep_of_noise(State& state) {
  std::array<float, 3 * Round::capacity> gaussians{};
  const std::size_t needed = 3 * state.neighbours.batches * batch_size;
  GaussianSource source({state.key, NoisePurpose::pair_update});
  for (std::size_t drawn = 0; drawn < needed; drawn += gaussians.size()) source.fill(gaussians);
}

void register_all(const std::string& set) {
  const auto add = [&](const std::string& name, auto body) {
    benchmark::RegisterBenchmark((set + "/" + name).c_str(), [=](benchmark::State& timer) {
      use_instruction_set(set);
      body(timer);
    })->Unit(benchmark::kMicrosecond);
  };
  const auto add_pass = [&](const std::string& name, const Case& parameters, Pass pass) {
    add(name, [=](benchmark::State& timer) { time_pass(timer, parameters, pass); });
  };
  add_pass("sort", {}, sort_particles);
  add_pass("search", {}, find_neighbours);
  add_pass("density", {}, compute_densities);
  add_pass("forces", {}, [](State& state) { compute_forces(state, Virial::unwanted); });
  add_pass("noise", {}, draw_one_sweep_of_noise);
  add_pass("colouring_and_noise", {},
           [](State& state) { for_each_round(state, PairOrder::forward, [](const Round&) {}); });
  for (const Case& parameters : {Case{}, argon_case()}) {
    add_pass("equation_of_state/" + parameters.eos, parameters,
             [](State& state) { update_thermodynamics(state, Conserved::entropy); });
    add("sweep/" + parameters.eos, [=](benchmark::State& timer) {
      Simulation simulation = warmed_up(parameters, 200);
      while (timer.KeepRunning()) simulation.system.sweep(parameters.dt);
    });
    add("step/" + parameters.eos, [=](benchmark::State& timer) {
      Simulation simulation = warmed_up(parameters, 200);
      while (timer.KeepRunning()) simulation.advance(1);
    });
  }
}

}  // namespace
}  // namespace sdpd

int main(int argc, char** argv) {
  for (const std::string& set : sdpd::available_instruction_sets()) sdpd::register_all(set);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
