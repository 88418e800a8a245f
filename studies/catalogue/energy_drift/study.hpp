#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/drift/ladder.hpp"

namespace sdpd::energy_drift {

inline constexpr std::string_view size_and_step[] = {"K", "dt"};

// The keys of the experiments. The main runs are held at their state point.
inline constexpr const char *other_fluid_key = "other-fluid", *free_key = "free",
                            *lattice_key = "lattice", *shear_key = "shear", *timing_key = "timing";

/// Whether the fluid has the time scales of one in which the paper's scheme is known to stay clear
/// of its stability limit at a fixed list of steps. It then needs no pilot run.
bool has_fixed_steps(const Request& request, const Case& state);

/// Whether the steps are those fixed ones. Near the stability limit the drift follows no law.
inline bool has_known_law(const Request& request, const Ladder& ladder) {
  return !request.is_set("dt") && has_fixed_steps(request, ladder.state);
}

/// The paper claims one law for its three sizes, so it is judged on the steps that they all take.
inline constexpr Range shared_steps{0.08, 0.5};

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
  StepScan within(Range steps) const;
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

// claims.cpp

/// The paper's exponent and prefactor, if the references have them for this fluid and size.
std::optional<double> printed_exponent(const Request& request, const Case& state);
std::optional<double> printed_log_prefactor(const Request& request, const Case& state);

/// What becomes of the paper's recipe: one trial run, and a power law down to its budget.
struct Recipe {
  double trial_dt, dt;
  Estimate log_share;  ///< of the budget, that the drift takes at `dt`
};

/// The exponent at a vanishing step, which no larger step falls short of.
inline constexpr double cautious_exponent = 4;
Recipe follow_recipe(const Ladder& ladder, double exponent);

/// Claims D2, D4 and D7, for a scan that has a law.
void measure_claims(const Request& request, const StepScan& held, std::vector<Measurement>& all);
/// D2 by the paper's procedure.
void measure_claim_from_lattice(const StepScan& scan, std::vector<Measurement>& all);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::energy_drift
