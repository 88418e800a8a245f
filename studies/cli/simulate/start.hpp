#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/integrators/frames.hpp"

namespace sdpd {

/// The last frame of an extended XYZ file.
struct StartFrame {
  XyzFrame frame;
  std::string place;     ///< the file and the line of its header, for messages
  std::string last_row;  ///< as text, since `frame` lacks the columns that follow from the fluid
  ParameterTexts fluid;  ///< empty if the frame does not name it
  std::string scheme{default_scheme};
};

/// Throws InputError.
StartFrame read_start(const std::filesystem::path& file);

struct Start {
  Simulation simulation;  ///< at its own step 0
  Moment moment = {};     ///< of the run that it continues
};

/// The frame must be in the case's reduced units. Throws InputError.
Start start_from(const StartFrame& start, const Case& parameters, std::string_view scheme,
                 NoiseKey key);

/// For a frame that does not name its fluid: throws InputError if its density or pressure shows
/// that the kernel or equation of state, which `settings` left at its default, is not the frame's.
void refuse_other_fluid(const StartFrame& start, const ParameterTexts& settings, System& system);

}  // namespace sdpd
