#pragma once

#include <filesystem>

#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/integrators/frames.hpp"

namespace sdpd {

struct Start {
  Simulation simulation;  ///< at its own step 0
  Moment moment = {};     ///< of the run that it continues
};

/// From the last frame of an extended XYZ file in the case's reduced units. Throws InputError.
Start start_in(const std::filesystem::path& file, const Case& parameters, std::string_view scheme,
               NoiseKey key);

}  // namespace sdpd
