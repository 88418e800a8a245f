#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "studies/harness/drift/rate.hpp"
#include "studies/harness/statistics/step_power_law.hpp"
#include "studies/harness/study.hpp"

namespace sdpd {

inline constexpr std::string_view drift_scanned_keys[] = {"K", "dt"};

std::vector<Experiment> plan_ladders(const Request& request);

/// The runs of one protocol, fluid and K, by rising time step.
struct Ladder {
  const Protocol* protocol;
  Case state;
  std::vector<std::size_t> outcomes;
  StepPowerLaw law;
};

std::vector<Ladder> ladders_of(std::span<const Outcome> outcomes);

Figure drift_figure(std::span<const Ladder> melted, std::span<const Ladder> from_lattice,
                    std::span<const Outcome> outcomes);
ReportTable drift_table(std::span<const Ladder> melted);

}  // namespace sdpd
