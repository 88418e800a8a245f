#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/drift/ladder.hpp"

namespace sdpd::energy_drift {

inline constexpr std::string_view size_and_step[] = {"K", "dt"};

// The keys of the experiments. The main runs are held at their state point.
inline constexpr const char *other_fluid_key = "other-fluid", *free_key = "free",
                            *lattice_key = "lattice", *shear_key = "shear", *timing_key = "timing";

/// Whether the paper's scheme is known to stay clear of its stability limit at a fixed list of
/// steps, so that the state needs no pilot run.
bool has_fixed_steps(const Request& request, const Case& state);

/// Whether the user left the steps and lengths of the runs to the study.
inline bool sizes_its_runs(const Request& request) {
  return !request.is_set("dt") && !request.is_set("steps");
}

std::vector<Experiment> plan_pilots(const Request& request);
std::vector<Experiment> plan_runs(const Request& request);

/// The runs of one key, fluid and K, up to the first step that blew up.
struct StepScan {
  Ladder ladder;
  std::vector<std::size_t> outcomes;  ///< one for each rung

  std::vector<std::size_t> outcomes_from(double least_dt) const;
};

struct StepScans {
  std::vector<StepScan> held;          ///< of the fluid that was asked for
  std::vector<StepScan> other_fluids;  ///< held, at the step of the paper's long runs
  std::vector<StepScan> free;          ///< melted and left to heat, at one step in the paper's box
  std::vector<StepScan> from_lattice;
};

StepScans scans_of(const Request& request, Outcomes outcomes);

/// Where the steps begin that the paper's power law is compared on; all if the user listed them.
double least_fitted_step(const Request& request, const Ladder& ladder);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::energy_drift
