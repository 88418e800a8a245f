#pragma once

#include <array>
#include <cmath>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/experiment.hpp"

namespace sdpd {

/// The averages that a step must get right.
inline constexpr std::array<std::string_view, 4> average_names{"temperature", "pressure", "density",
                                                               "variance"};
template <class T>
using ByAverage = std::array<T, average_names.size()>;

/// DPDE's particles have no density of their own.
inline bool has_average(const Case& state, std::string_view name) {
  return is_sdpd(state) || name != "density";
}

inline constexpr Estimate not_measured{NAN, NAN};

/// What one time step gave. The rates are of the box's total energy.
struct Rung {
  double dt;
  Estimate rate;
  /// The distance from the limit at Δt → 0.
  ByAverage<Estimate> bias_percent{not_measured, not_measured, not_measured, not_measured};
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
  /// Through the two rungs around `dt`, or the nearest two.
  PowerLaw law_near(double dt) const;
  /// Where the steps begin that `drift_exponent` is fitted over.
  double least_large_step() const;
  /// The same for the paper's box of 1000 particles.
  Ladder in_papers_box() const;
};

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

}  // namespace sdpd
