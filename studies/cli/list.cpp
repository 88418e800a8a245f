#include <fmt/format.h>

#include "studies/cli/commands.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd {

Command list_command(const Studies& studies) {
  return {.name = "list", .summary = "List the studies", .example = "sdpd list", .run = [studies] {
            for (const Study* study : studies)
              fmt::print("{:<19}{}\n", study->name, study->summary);
            return ExitStatus::passed;
          }};
}

}  // namespace sdpd
