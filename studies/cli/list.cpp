#include <fmt/format.h>

#include "studies/cli/commands.hpp"
#include "studies/cli/run_arguments.hpp"

namespace sdpd {

Command list_command(const Studies& studies) {
  const auto call = std::make_shared<RunArguments>();
  return {.name = "list",
          .summary = "List the studies",
          .example = "sdpd list",
          .options = {call->plugin_option()},
          .run = [call, studies] {
            for (const Study* study : call->resolve(studies).studies)
              fmt::print("{:<18} {}\n", study->name, study->summary);
            return ExitStatus::passed;
          }};
}

}  // namespace sdpd
