#pragma once

#include <optional>
#include <span>

#include "studies/harness/study.hpp"
#include "studies/shock_states/shock_estimates.hpp"

namespace sdpd {

/// The shocked states beside the paper's. `md` is given only for the paper's own shock.
ReportTable table_two(const Request& request, std::span<const Outcome> outcomes,
                      const std::optional<ShockState>& md);

}  // namespace sdpd
