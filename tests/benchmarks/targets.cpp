// The engine's speed and memory as ratios, each from runs that alternate in this one process.

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <memory>
#include <thread>

#include "engine/instruction_set.hpp"
#include "engine/plugin.hpp"
#include "studies/harness/io/words.hpp"
#include "tests/benchmarks/workloads.hpp"

namespace sdpd {
namespace {

constexpr int repeats = 7;
using Timing = std::function<double()>;

double seconds_of(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Seconds a step of 1000 particles.
Timing engine_timing(const Case& parameters, std::int64_t warm_up, std::int64_t steps,
                     std::string_view scheme = default_scheme) {
  const auto simulation = std::make_shared<Simulation>(warmed_up(parameters, warm_up, scheme));
  return [=] {
    return seconds_of([&] { simulation->advance(steps); }) * 1000 /
           (static_cast<double>(steps) * particle_count(parameters));
  };
}

double yardstick_seconds() {
  const std::string command =
      "OMP_NUM_THREADS=1 lmp -log none -in " + shell_words({SDPD_YARDSTICK});
  FILE* output = popen(command.c_str(), "r");
  std::array<char, 256> line{};
  double seconds = 0, steps = 0;
  while (output != nullptr && std::fgets(line.data(), line.size(), output) != nullptr) {
    std::sscanf(line.data(), "Loop time of %lf on 1 procs for %lf steps", &seconds, &steps);
  }
  if (output == nullptr || pclose(output) != 0 || steps == 0) {
    throw std::runtime_error("lmp did not run; Debian's package is lammps");
  }
  return seconds / steps;
}

void print_ratio(std::string_view title, const Timing& top, const Timing& bottom,
                 std::string_view target) {
  std::vector<std::array<double, 3>> trials;
  for (int round = 0; round < repeats; ++round) {
    const double below = bottom(), above = top();
    trials.push_back({above / below, above, below});
  }
  std::ranges::sort(trials);
  const auto [ratio, above, below] = trials[repeats / 2];
  fmt::print("{:42} {:.2f}  ({:.2f} to {:.2f}; {:.3f} / {:.3f} ms)  target {}\n", title, ratio,
             trials.front()[0], trials.back()[0], 1e3 * above, 1e3 * below, target);
  std::fflush(stdout);
}

/// The peak of the whole process, so sizes must come in rising order.
void print_memory(const Case& parameters) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  fmt::print("{:42} {:.2f}  target at most 3\n", "  peak memory, kB a particle",
             1.024 * static_cast<double>(usage.ru_maxrss) / particle_count(parameters));
}

void print_targets() {
  fmt::print("{}; medians of {} repeats, with their range and the time a step of 1000 particles\n",
             instruction_set(), repeats);
  const Timing ideal = engine_timing({}, 400, 1000), second = engine_timing({}, 400, 1000);
  print_ratio("ideal gas / LAMMPS Lennard-Jones", ideal, yardstick_seconds,
              instruction_set() == "AVX2" ? "at most 0.8" : "at most 0.6");
  print_ratio("Lennard-Jones equation / ideal gas", engine_timing(argon_case(), 1000, 1000), ideal,
              "at most 1.5");
  for (const Case& plain : {Case{}, argon_case()}) {
    Case conducting = plain;
    conducting.conductivity_W_m_K = 0.1;
    print_ratio(plain.eos + " with conduction / without", engine_timing(conducting, 1000, 1000),
                engine_timing(plain, 1000, 1000), "at most 1.3");
  }
  print_ratio("Wendland's kernel / cubic", engine_timing({.kernel = "wendland"}, 400, 1000), ideal,
              "none");
  load_plugin(SDPD_EXAMPLE_PLUGIN);
  Scheme called = make_scheme(default_scheme);
  called.name = "a called function";
  called.steps.back() = sweep(whole, PairUpdate(shardlow_update));
  add_scheme(called);
  for (const auto& [scheme, target] : {std::pair{"mine", "at most 2"},
                                       {"constant-sigma", "at most 2"},
                                       {"sph", "at most 2"},
                                       {"metropolis", "at most 4"},
                                       {"a called function", "none"}}) {
    print_ratio(fmt::format("{} / built-in step", scheme), engine_timing({}, 200, 300, scheme),
                ideal, target);
  }
  const auto side_by_side = [&] {
    return seconds_of([&] {
             const std::jthread other(second);
             ideal();
           }) /
           2000;
  };
  print_ratio("throughput of two jobs / one", ideal, side_by_side, "at least 1.8");

  const Case walled{.cells = {16, 16, 212}, .piston_velocity_m_s = 100};
  print_ratio("N = 54,272 with walls / N = 1000", engine_timing(walled, 60, 15), ideal,
              "at most 1.5");
  print_memory(walled);
  const Case million{.cells = {100, 100, 100}};
  print_ratio("N = 1,000,000 / N = 1000", engine_timing(million, 20, 1), ideal, "at most 1.5");
  print_memory(million);
}

}  // namespace
}  // namespace sdpd

int main(int argc, char** argv) {
  try {
    if (argc > 1) sdpd::use_instruction_set(argv[1]);
    sdpd::print_targets();
  } catch (const std::exception& error) {
    fmt::print(stderr, "bench-targets: {}\n", error.what());
    return 2;
  }
}
