#pragma once

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd::energy_drift {

/// The runs of one protocol, fluid and K, by rising time step.
struct StepScan {
  Case state;
  std::vector<std::size_t> outcomes;
  PowerLaw law;  ///< of their drift rates
};

struct StepScans {
  std::vector<StepScan> melted;        ///< of the fluid that was asked for
  std::vector<StepScan> other_fluids;  ///< melted too
  std::vector<StepScan> from_lattice;
};

StepScans scans_of(Outcomes outcomes);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::energy_drift
