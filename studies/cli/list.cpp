#include <fmt/format.h>
#include <fmt/ranges.h>

#include "studies/cli/commands.hpp"
#include "studies/cli/run_arguments.hpp"

namespace sdpd {

Command list_command(const Studies& studies) {
  const auto call = std::make_shared<RunArguments>();
  return {.name = "list",
          .summary = "List the studies, and the paper's figures and tables that each makes",
          .example = "sdpd list",
          .options = {call->plugin_option()},
          .run = [call, studies] {
            for (const Study* study : call->resolve(studies).studies) {
              fmt::print("{:<18} {}", study->name, study->summary);
              if (!study->makes.empty()) fmt::print(" [{}]", fmt::join(study->makes, ", "));
              fmt::print("\n");
            }
            return ExitStatus::passed;
          }};
}

}  // namespace sdpd
