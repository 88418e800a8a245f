#pragma once

#include <span>
#include <vector>

#include "studies/harness/study.hpp"

namespace sdpd {

/// The density profiles at each viscosity: the paper's Figures 6 and 7 at its own two.
std::vector<Figure> profile_figures(const Request& request, std::span<const Outcome> outcomes);

}  // namespace sdpd
