#include "studies/cli/simulate/trajectory.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <system_error>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {

Trajectory::Trajectory(std::filesystem::path file) : file_(std::move(file)), stream_(file_) {
  require_sound();
}

void Trajectory::add_frame(System& system, Moment moment, const ReducedUnits& units) {
  constexpr int digits = 9;
  stream_ << frame_text(system, moment, units, digits) << std::flush;
  require_sound();
}

void Trajectory::require_sound() {
  if (stream_) return;
  throw InputError(fmt::format("cannot write the trajectory {}: {}", file_.string(),
                               std::generic_category().message(errno)));
}

}  // namespace sdpd
