#include "studies/cli/simulate/trajectory.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "studies/cli/fluid_settings.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

/// Each number in the fewest digits that give it back exactly.
std::string fluid_text(const Case& parameters) {
  ParameterTexts fluid = fluid_in(parse_settings(parts_of(exact_settings_text(parameters), " ")));
  // The default that goes unlisted is SDPD's.
  if (parameters.model != Case{}.model)
    fluid["smoothing_length"] = fmt::format("{}", parameters.support);
  for (auto& [key, text] : fluid) {
    if (const auto number = parse_number(text)) text = fmt::format("{}", *number);
  }
  return settings_text(fluid);
}

}  // namespace

Trajectory::Trajectory(std::filesystem::path file, const Case& parameters,
                       const std::string& scheme)
    : file_(std::move(file)),
      stream_(file_),
      units_(units_of(parameters)),
      origin_(
          fmt::format(" {}={:?} {}={:?}", fluid_key, fluid_text(parameters), scheme_key, scheme)) {
  require_sound();
}

void Trajectory::add_frame(System& system, Moment moment) {
  constexpr int digits = 9;
  std::string frame = frame_text(system, moment, units_, digits);
  const std::size_t end_of_header = frame.find('\n', frame.find('\n') + 1);
  stream_ << frame.insert(end_of_header, origin_) << std::flush;
  require_sound();
}

void Trajectory::require_sound() {
  if (stream_) return;
  throw InputError(fmt::format("cannot write the trajectory {}: {}", file_.string(),
                               std::generic_category().message(errno)));
}

}  // namespace sdpd
