#pragma once

#include <array>
#include <cmath>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/experiment.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

/// The averages that a step must get right: four at equilibrium, and then the viscosity.
inline constexpr std::array<std::string_view, 5> average_names{"temperature", "pressure", "density",
                                                               "variance", "viscosity"};
inline constexpr std::size_t viscosity_place = 4;
template <class T>
using ByAverage = std::array<T, average_names.size()>;

/// DPDE's particles have no density of their own, and its fluid no viscosity that was asked for.
inline bool has_average(const Case& state, std::string_view name) {
  return !has_soft_particles(state) || (name != "density" && name != "viscosity");
}

inline constexpr Estimate not_measured{NAN, NAN};

/// What one time step gave. The rates are of the box's total energy.
struct Rung {
  double dt;
  Estimate rate;
  /// The distance from the limit at Δt → 0.
  ByAverage<Estimate> bias_percent{not_measured, not_measured, not_measured, not_measured,
                                   not_measured};
  Estimate slope = not_measured, rate_from_diffusion = not_measured;
};

enum class DriftMethod { slope_and_diffusion, slope, no_drift };

/// One scheme and fluid at several time steps.
struct Ladder {
  Case state;
  std::vector<Rung> rungs;  ///< by rising step
  DriftMethod method = DriftMethod::slope_and_diffusion;
  std::string remark;  ///< where the diffusion is not used, and why

  /// Through the rates of the steps from `least_dt` on.
  PowerLaw law_from(double least_dt) const;
  /// Through the rates at these of its steps.
  PowerLaw law_at(std::span<const double> steps) const;
  /// Through the two rungs around `dt`, or the nearest two.
  PowerLaw law_near(double dt) const;
  /// Where the steps begin that `drift_exponent` is fitted over.
  double least_large_step() const;
  /// The same for the paper's box of 1000 particles.
  Ladder in_papers_box() const;
};

/// The steps that all the ladders have, in rising order. The exponent changes with the step, so
/// laws can be compared only over these.
std::vector<double> common_steps(std::span<const Ladder> ladders);

/// The one line that shows a resolved law of the paper's box, wherever it is printed.
std::string law_text(const PowerLaw& law);

/// The smallest box. The diffusion's relative error is the same in any.
std::array<int, 3> small_box(const Case& state);

/// The length of a run, in correlation times of the energy's steps. The diffusion's relative
/// error is 2.5 over the root of their number.
struct Lags {
  double count;
};

/// `state` with the steps and sampling of a run of the held protocol.
Case held_for(Case state, Lags length);

/// The limits of pressure and density are on a line in Δt^order through the two smallest steps.
enum class BiasOrder { first = 1, second = 2 };

/// From runs of the held protocol, by rising step. Those without replicas give NaN.
Ladder ladder_of(std::span<const Outcome> runs, const Integrator& integrator,
                 BiasOrder order = BiasOrder::second);

/// Gives each rung its bias of the viscosity, from the shear run at its K and step.
void add_viscosities(Ladder& ladder, std::span<const Outcome> shear_runs);

}  // namespace sdpd
