#pragma once

#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "studies/harness/study/outside/description.hpp"

namespace sdpd {

class ChildProcess;

/// Another SDPD program. It stands among the schemes, under its own name.
struct OutsideEngine : EngineDescription {
  std::filesystem::path command;
  std::filesystem::path workplace;  ///< its runs get their folders here
  std::string identity;             ///< a digest of its description and its files
  std::string stamp;                ///< of the files when that was taken

  /// Whether a file was written since.
  bool has_changed() const;
};

/// Asks the program to describe itself, and adds it as a scheme; only before jobs start. `command`
/// is a path, a folder with an executable `run`, or a name on the PATH. Throws InputError.
const OutsideEngine& add_outside_engine(const std::filesystem::path& command,
                                        const std::filesystem::path& workplace);

/// Null for a scheme that the built-in engine runs.
const OutsideEngine* outside_engine(std::string_view scheme);

/// Why the scheme's program cannot run the case, as a clause; empty if it can.
std::string engine_lack(std::string_view scheme, const Case& parameters);

/// The program did not give the frames that were asked for. Its folder goes with the exception,
/// unless that is reported.
class EngineFailure : public std::runtime_error {
 public:
  /// A stall says nothing about the time step.
  enum class Kind { breakdown, stall };

  EngineFailure(const std::string& message, Kind how, const OutsideEngine& engine,
                std::shared_ptr<ChildProcess> process);

  /// Keeps the folder, and gives the message with the way to repeat the run there.
  std::string report() const;

  Kind kind;

 private:
  const OutsideEngine* engine_;
  std::shared_ptr<ChildProcess> process_;
};

}  // namespace sdpd
