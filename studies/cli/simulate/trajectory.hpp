#pragma once

#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include "studies/harness/integrators/frames.hpp"

namespace sdpd {

/// The keys under which a frame's header says what was simulated. Other programs give `temperature`
/// or `density` meanings of their own, so the parameters share one key.
inline constexpr std::string_view fluid_key = "sdpd_fluid", scheme_key = "sdpd_scheme";

/// Frames in the extended XYZ format, in reduced units. Failed writes throw InputError.
class Trajectory {
 public:
  Trajectory(std::filesystem::path file, const Case& parameters, const std::string& scheme);

  void add_frame(System& system, Moment moment);

 private:
  void require_sound();

  std::filesystem::path file_;
  std::ofstream stream_;
  ReducedUnits units_;
  std::string origin_;  ///< the entries of the two keys
};

}  // namespace sdpd
