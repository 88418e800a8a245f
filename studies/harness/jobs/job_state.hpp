#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/study/protocol.hpp"

namespace sdpd {

/// The numbers are stored.
enum class Stage : std::uint8_t { waiting = 0, paused = 1, finished = 2, broken = 3 };

struct JobState {
  Stage stage = Stage::waiting;
  std::int64_t step = 0;
  Samples samples;
  std::vector<std::byte> system;  ///< while paused
  std::string breakdown;          ///< why it broke

  double seconds = 0;  ///< spent on it by every process; 0 in the files of older releases

  bool ended() const { return stage == Stage::finished || stage == Stage::broken; }
};

/// A state with the name of its job, as it is stored and as it travels between ranks.
struct JobRecord {
  std::string name;
  JobState state;
};

std::string encode_job(std::string_view name, const JobState& state);

/// Nothing if the bytes are cut short, altered or of another format.
std::optional<JobRecord> decode_job(std::string_view bytes);

}  // namespace sdpd
