// Whole steps of the engine and of LAMMPS, and the ratios of their times. The repetitions are
// interleaved, so a change of the machine's pace reaches both sides of a ratio.

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <malloc.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>
#include <optional>

#include "engine/instruction_set.hpp"
#include "engine/plugin.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/dpd.hpp"
#include "tests/benchmarks/workloads.hpp"

namespace sdpd {
namespace {

/// Each benchmark, and the one that its time is divided by.
std::vector<std::pair<std::string, std::string>> ratios;

double heap_bytes() {
  const struct mallinfo2 heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

/// Of one thread. Google Benchmark's own time is divided by the threads before its version 1.9, and
/// not since.
void report_step(benchmark::State& timer, double seconds, double particles) {
  timer.counters["seconds"] = {seconds * 1000 / particles, benchmark::Counter::kAvgThreads};
}

struct Workload {
  Case parameters;
  std::string scheme{default_scheme};
  std::int64_t warm_up_steps = 300;
};

/// Each thread's simulation lasts from one repetition to the next.
auto* add_engine(const std::string& name, const Workload& workload) {
  const auto kept = std::make_shared<std::array<std::optional<Simulation>, 2>>();
  const auto bytes = std::make_shared<double>();
  const auto steps = [=](benchmark::State& timer) {
    const double particles = particle_count(workload.parameters);
    std::optional<Simulation>& simulation = kept->at(timer.thread_index());
    if (!simulation) {
      const double before = heap_bytes();
      simulation = warmed_up(workload.parameters, workload.warm_up_steps, workload.scheme);
      if (timer.threads() == 1) *bytes = heap_bytes() - before;
    }
    std::chrono::duration<double> spent{};
    while (timer.KeepRunning()) {
      const auto start = std::chrono::steady_clock::now();
      simulation->advance(1);
      spent += std::chrono::steady_clock::now() - start;
    }
    report_step(timer, spent.count() / static_cast<double>(timer.iterations()), particles);
    timer.counters["bytes_a_particle"] = *bytes / particles;
  };
  return benchmark::RegisterBenchmark(name.c_str(), steps)->UseRealTime();
}

/// By LAMMPS's own clock, which leaves out its start.
auto* add_lammps(const std::string& name, const std::string& program, const std::string& input) {
  const std::string command =
      fmt::format("OMP_NUM_THREADS=1 {} -log none -in {}", shell_words({program}),
                  shell_words({SDPD_BENCHMARKS "/" + input}));
  const auto steps = [=](benchmark::State& timer) {
    while (timer.KeepRunning()) {
      FILE* output = popen(command.c_str(), "r");  // NOLINT(cert-env33-c): the words are quoted.
      std::array<char, 256> line{};
      double seconds = 0, count = 0;
      while (output != nullptr && std::fgets(line.data(), line.size(), output) != nullptr) {
        std::sscanf(line.data(), "Loop time of %lf on 1 procs for %lf steps", &seconds, &count);
      }
      if (output == nullptr || pclose(output) != 0 || count == 0) {
        return timer.SkipWithError(("this failed: " + command).c_str());
      }
      report_step(timer, seconds / count, 1000);
    }
  };
  return benchmark::RegisterBenchmark(name.c_str(), steps)->Iterations(1);
}

void add_all() {
  const auto compare = [](const std::string& name, const std::string& with,
                          const Workload& workload) {
    add_engine(name, workload);
    ratios.emplace_back(name, with);
  };
  add_lammps("yardstick", "lmp", "yardstick.in");
  compare("gas", "yardstick", {});
  compare("argon", "yardstick", {argon_case()});
  // The states of dpd.in and dpde.in.
  for (const std::string model : {"dpd", "dpde"}) {
    Case state{
        .support = usual_dpd_cutoff, .model = model, .heat_friction = model == "dpde" ? 1.0 : 0};
    state.dt = 0.01 * dpd_time_unit(state);
    compare(model, "gas", {state});
    // Debian's LAMMPS has neither.
    if (const char* const program = std::getenv("LMP")) {
      add_lammps("lammps-" + model, program, model + ".in");
      ratios.emplace_back("lammps-" + model, model);
    }
  }
  for (auto [name, fluid] : {std::pair{"gas", Case{}}, {"argon", argon_case()}}) {
    fluid.conductivity_W_m_K = 0.1;
    compare(fmt::format("conducting-{}", name), name, {fluid});
  }
  compare("tait", "gas", {tait_case()});
  compare("wendland", "gas", {{.kernel = "wendland"}});

  load_plugin(SDPD_EXAMPLE_PLUGIN);
  Scheme called = make_scheme(default_scheme);
  called.name = "not-inlined";
  called.steps.back() = sweep(whole, PairUpdate(shardlow_update));
  add_scheme(called);
  for (const char* scheme : {"mine", "constant-sigma", "sph", "metropolis", "not-inlined"}) {
    compare(scheme, "gas", {{}, scheme, 100});
  }
  compare("mine-in-argon", "argon", {argon_case(), "mine", 100});
  compare("walls", "gas",
          {.parameters = {.cells = {16, 16, 212}, .piston_velocity_m_s = 10}, .warm_up_steps = 30});
  compare("large-box", "gas", {.parameters = {.cells = {64, 64, 64}}, .warm_up_steps = 15});

  // Two processes of LAMMPS share nothing, so they show what the machine gives two jobs.
  add_engine("two-jobs", {})->Threads(2);
  add_lammps("two-yardsticks", "lmp", "yardstick.in")->Threads(2);
  ratios.insert(ratios.end(), {{"gas", "two-jobs"}, {"yardstick", "two-yardsticks"}});
}

/// Keeps the seconds that each repetition took for a step of 1000 particles, of any of its threads.
class RatioReporter final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      if (!run.counters.contains("seconds")) {
        fmt::print(stderr, "{} did not run\n", run.benchmark_name());
        has_failed = true;
        continue;
      }
      const std::string& name = run.run_name.function_name;
      seconds_[name].push_back(run.counters.at("seconds") / static_cast<double>(run.threads));
      if (run.counters.contains("bytes_a_particle"))
        bytes_[name] = run.counters.at("bytes_a_particle");
    }
  }

  void Finalize() override {
    fmt::print(
        "{}. The median and the quartiles are over all pairs of repetitions.\n{:17} {:15} ratio  "
        "quartiles     ms a step   kB a particle\n",
        instruction_set(), "time of", "divided by");
    for (const auto& [top, bottom] : ratios) {
      std::vector<double> all;
      for (const double above : seconds_[top]) {
        for (const double below : seconds_[bottom]) all.push_back(above / below);
      }
      if (all.empty()) continue;
      fmt::print("{:17} {:15} {:.2f}   {:.2f} to {:.2f}  {:.3f} {:.3f}  {}\n", top, bottom,
                 quantile(all, 0.5), quantile(all, 0.25), quantile(all, 0.75),
                 1e3 * quantile(seconds_[top], 0.5), 1e3 * quantile(seconds_[bottom], 0.5),
                 bytes_.contains(top) ? fmt::format("{:.2f}", bytes_[top] / 1000) : "");
    }
  }

  bool has_failed = false;

 private:
  static double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values[static_cast<std::size_t>(share * static_cast<double>(values.size()))];
  }

  std::map<std::string, std::vector<double>> seconds_;
  std::map<std::string, double> bytes_;
};

}  // namespace
}  // namespace sdpd

int main(int argc, char** argv) try {
  // Later flags override these.
  std::array<std::string, 3> usual = {"--benchmark_repetitions=21", "--benchmark_min_time=0.1",
                                      "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> words = {argv[0], usual[0].data(), usual[1].data(), usual[2].data()};
  words.insert(words.end(), argv + 1, argv + argc);
  auto count = static_cast<int>(words.size());
  benchmark::Initialize(&count, words.data());
  if (benchmark::ReportUnrecognizedArguments(count, words.data())) return 2;
  if (const char* const name = std::getenv("SDPD_INSTRUCTIONS")) sdpd::use_instruction_set(name);
  sdpd::add_all();
  sdpd::RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  return reporter.has_failed ? 1 : 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench-ratios: %s\n", error.what());
  return 2;
}
