#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <utility>

#include "studies/check/formats/lammps_runs.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

using enum LammpsRun::Kind;

bool is_dynamics(const LammpsRun& run) { return run.kind == dynamics || run.kind == next_piece; }

/// The last run of dynamics, with all its pieces; else the last that took no step.
RunRange default_runs(std::span<const LammpsRun> runs, const std::string& source) {
  std::size_t last = runs.size();
  while (last > 0 && !is_dynamics(runs[last - 1])) --last;
  if (last == 0) {
    last = runs.size();
    while (last > 0 && runs[last - 1].kind == minimisation) --last;
  }
  if (last == 0) {
    throw InputError(source + ": holds only minimisations, no dynamics; --run N reads one anyway");
  }
  std::size_t first = last;
  while (runs[first - 1].kind == next_piece) --first;
  return {first, last};
}

std::string note_on_default(RunRange range, std::size_t runs) {
  const std::string_view others = "--run N chooses another, and --run N-M or all joins several";
  if (range.first < range.last) {
    return fmt::format("joined runs {}-{} of {}, the pieces of one \"run every\"; {}", range.first,
                       range.last, runs, others);
  }
  if (range.last == runs) return fmt::format("using the last of {} runs; {}", runs, others);
  return fmt::format("using run {} of {}, as the later ones minimise or take no step; {}",
                     range.last, runs, others);
}

/// Only the last of joined runs may have its report.
void join_conditions(const LammpsRun& run, Conditions& joined, const std::string& source) {
  const Conditions& own = run.conditions;
  const auto differ = [](const auto& one, const auto& other) {
    return one.is_known() && other.is_known() && one.value != other.value;
  };
  if (differ(own.time_step, joined.time_step) || differ(own.units, joined.units) ||
      differ(own.energies_per, joined.energies_per)) {
    throw InputError(
        fmt::format("{}:{}: the time step or the units change here, so the runs cannot be joined",
                    source, run.first_row.number()));
  }
  const Conditions earlier = std::exchange(joined, own);
  if (!joined.time_step.is_known() && earlier.time_step.is_known())
    joined.time_step = earlier.time_step;
  joined.time_step_varies = joined.time_step_varies || earlier.time_step_varies;
  for (const auto leak : {&Conditions::total_energy_leak, &Conditions::econserve_leak}) {
    if (!(earlier.*leak).value.empty()) joined.*leak = earlier.*leak;
  }
}

/// Thousands of pieces would each bring their own.
void keep_few(std::vector<std::string>& notes, const std::string& source) {
  constexpr std::size_t most_notes = 6;
  if (notes.size() <= most_notes + 1) return;
  const std::size_t more = notes.size() - most_notes;
  notes.resize(most_notes);
  notes.push_back(fmt::format("{}: {} more notes of these kinds on later runs", source, more));
}

}  // namespace

EngineOutput parse_lammps_log(std::string_view text, const std::string& source, RunChoice run) {
  const std::vector<LammpsRun> runs = find_lammps_runs(text, source);
  if (runs.empty()) throw InputError(source + ": this LAMMPS log holds no thermodynamic output");
  require_runs(run, runs.size(), source);
  const RunRange range = run ? *run : default_runs(runs, source);
  EngineOutput output{.table = Table(source, {}, 1), .runs = runs.size()};
  if (!run && runs.size() > 1) {
    output.notes.push_back(fmt::format("{}: {}", source, note_on_default(range, runs.size())));
  }
  const std::size_t last = std::min(range.last, runs.size());
  for (std::size_t number = range.first; number <= last; ++number) {
    const LammpsRun& chosen = runs[number - 1];
    if (range.first < last && !is_dynamics(chosen)) {
      output.notes.push_back(fmt::format("{}: left out run {}: it is no dynamics", source, number));
      continue;
    }
    if (chosen.kind == minimisation) {
      output.notes.push_back(
          fmt::format("{}: run {} is a minimisation, not dynamics", source, number));
    }
    read_lammps_run(chosen, output);
    join_conditions(chosen, output.conditions, source);
  }
  keep_few(output.notes, source);
  return output;
}

}  // namespace sdpd
