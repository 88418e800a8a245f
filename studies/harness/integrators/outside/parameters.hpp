#pragma once

#include <optional>
#include <string>

#include "studies/harness/study/integrator.hpp"

namespace sdpd {

/// The file parameters.txt of docs/your-engine.md, for a run from this state.
std::string parameters_text(const Case& parameters, System& start, NoiseKey key,
                            const std::optional<SecondLeg>& second_leg = {});

}  // namespace sdpd
