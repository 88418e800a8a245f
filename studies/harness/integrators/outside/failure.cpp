#include "studies/harness/integrators/outside/failure.hpp"

#include <fmt/format.h>

#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {

EngineFailure::EngineFailure(std::string message, std::string command,
                             std::shared_ptr<ChildProcess> process)
    : message_(std::move(message)), command_(std::move(command)), process_(std::move(process)) {}

std::string EngineFailure::report() const {
  process_->keep_folder();
  return fmt::format("{}{}. To repeat it: {} && {}", message_, process_->last_words(),
                     shell_words({"cd", process_->folder()}), command_);
}

}  // namespace sdpd
