#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "engine/system.hpp"

namespace sdpd {

class ChildProcess;

/// An outside engine did not give the frames that were asked for. The folder of its run goes with
/// the exception, unless that is reported.
class EngineFailure {
 public:
  /// The shell `command` repeats the run in its folder.
  EngineFailure(std::string message, std::string command, std::shared_ptr<ChildProcess> process);

  const std::string& message() const { return message_; }
  /// Keeps the folder, and gives the message with the way to repeat the run there.
  std::string report() const;

 private:
  std::string message_, command_;
  std::shared_ptr<ChildProcess> process_;
};

/// The text without what a `report` in it has of the engine's own output and of the user's folders.
/// That may hold a secret, so it belongs in the terminal and in the kept folder only.
std::string without_engine_output(const std::string& text);

template <class Error>
struct EngineError : Error, EngineFailure {
  explicit EngineError(const EngineFailure& failure)
      : Error(failure.message()), EngineFailure(failure) {}
};

/// To a protocol it is a Breakdown like any other.
using EngineBreakdown = EngineError<Breakdown>;
/// The engine hung or was interrupted, which says nothing about the time step.
using EngineStall = EngineError<std::runtime_error>;

}  // namespace sdpd
