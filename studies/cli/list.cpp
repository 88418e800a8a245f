#include <fmt/format.h>
#include <fmt/ranges.h>

#include "studies/cli/commands.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

struct ListCall : RunArguments {
  std::optional<std::string> topic;
};

void list_studies(const Studies& studies) {
  for (const Study* study : studies) {
    fmt::print("{:<18} {}", study->name, study->summary);
    if (!study->makes.empty()) fmt::print(" [{}]", fmt::join(study->makes, ", "));
    fmt::print("\n");
  }
}

/// The topic is "laws", for the statement of each, or the name of one.
void list_laws(const Studies& studies, const std::string& topic) {
  bool is_known = topic == "laws";
  for (const Study* study : studies) {
    if (!study->explain_laws) continue;
    for (const auto& [name, text] : study->explain_laws()) {
      const std::vector<std::string> lines = parts_of(text, "\n");
      if (topic == "laws") fmt::print("{:<34} {}\n", name, lines.front());
      if (topic != name) continue;
      fmt::print("{}: {}\n", name, fmt::join(lines, "\n  "));
      is_known = true;
    }
  }
  if (!is_known) {
    throw InputError(fmt::format("unknown law '{}'; `sdpd list laws` gives their names", topic));
  }
}

}  // namespace

Command list_command(const Studies& studies) {
  const auto call = std::make_shared<ListCall>();
  return {.name = "list",
          .summary = "List the studies and what each makes, or the laws of invariants",
          .example = "sdpd list",
          .options = {{"[TOPIC]", "`laws` lists the laws, and the name of one explains it",
                       into(call->topic)},
                      call->plugin_option()},
          .run = [call, studies] {
            const Studies known = call->resolve(studies).studies;
            if (const auto& topic = call->topic) {
              list_laws(known, *topic);
            } else {
              list_studies(known);
            }
            return ExitStatus::passed;
          }};
}

}  // namespace sdpd
