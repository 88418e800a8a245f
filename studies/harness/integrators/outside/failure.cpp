#include "studies/harness/integrators/outside/failure.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

constexpr const char* repetition_lead = ". To repeat it: ";

}  // namespace

EngineFailure::EngineFailure(std::string message, std::string command,
                             std::shared_ptr<ChildProcess> process)
    : message_(std::move(message)), command_(std::move(command)), process_(std::move(process)) {}

std::string EngineFailure::report() const {
  process_->keep_folder();
  return fmt::format("{}{}{}{} && {}", message_, process_->last_words(), repetition_lead,
                     shell_words({"cd", process_->folder()}), command_);
}

std::string without_engine_output(const std::string& text) {
  const std::size_t end = std::min(text.find(last_words_lead), text.find(repetition_lead));
  if (end == std::string::npos) return text;
  std::string kept = text.substr(0, end);
  // An excerpt of its standard output, which a wrapper may have joined with its standard error.
  const std::size_t open = kept.find('"'), close = kept.rfind('"');
  if (open < close && !is_numeric_cell(kept.substr(open + 1, close - open - 1)))
    kept.replace(open, close - open + 1, "other text");
  return kept + ". Its input and its standard error are kept under engine/ in the output folder";
}

}  // namespace sdpd
