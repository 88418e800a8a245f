#pragma once

#include <filesystem>
#include <fstream>

#include "studies/harness/integrators/frames.hpp"

namespace sdpd {

/// Frames in the extended XYZ format, in reduced units. Failed writes throw InputError.
class Trajectory {
 public:
  explicit Trajectory(std::filesystem::path file);

  void add_frame(System& system, Moment moment, const ReducedUnits& units);

 private:
  void require_sound();

  std::filesystem::path file_;
  std::ofstream stream_;
};

}  // namespace sdpd
