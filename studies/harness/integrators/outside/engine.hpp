#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/integrators/outside/description.hpp"
#include "studies/harness/study/integrator.hpp"

namespace sdpd {

class ChildProcess;

/// Another program, behind the contract of docs/your-engine.md.
class OutsideEngine final : public Integrator {
 public:
  /// Asks the program to describe itself. `command` is a path, a folder with an executable `run`,
  /// or a name on the PATH. Its runs get their folders in `workplace`. Its habits are measured in
  /// the fluid of the user's `settings`. Throws InputError.
  OutsideEngine(const std::filesystem::path& command, std::filesystem::path workplace,
                ParameterTexts settings = {});

  std::string name() const override { return description_.name; }
  std::string title() const override { return "the engine " + description_.name; }
  std::string identity() const override { return identity_; }
  bool can(Ability ability) const override { return description_.can(ability); }
  std::string solved_model() const override { return description_.model; }
  std::vector<std::string> listed_fluids() const override {
    return description_.equations_of_state;
  }
  std::vector<std::string> listed_kernels() const override { return description_.kernels; }
  Habits habits() const override;
  Run start(const Case& parameters, const Configuration& state, NoiseKey key) const override;

  const EngineDescription& description() const { return description_; }
  const std::filesystem::path& command() const { return command_; }
  /// A digest of the environment variables that may change its results.
  const std::string& environment() const { return environment_; }
  /// One that waits for another run, or else one that has not started.
  std::shared_ptr<ChildProcess> process() const;
  /// For a process that serves, and has ended its run.
  void keep_waiting(std::shared_ptr<ChildProcess> process) const;
  /// Whether one of its files was written since it described itself.
  bool has_changed() const;

 private:
  /// The same program, with processes of its own.
  OutsideEngine(const OutsideEngine& other);

  std::filesystem::path command_, workplace_;
  EngineDescription description_;
  std::string identity_;  ///< a digest of its description and its files
  std::string stamp_;     ///< the sizes and times of those files
  std::string environment_;
  ParameterTexts settings_;
  mutable std::mutex mutex_, measuring_;
  mutable std::optional<Habits> habits_;
  mutable std::vector<std::shared_ptr<ChildProcess>> waiting_;
};

}  // namespace sdpd
