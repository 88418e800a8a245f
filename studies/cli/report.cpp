#include "studies/harness/report/report.hpp"

#include <fmt/core.h>

#include <memory>

#include "studies/cli/commands.hpp"

namespace sdpd {
namespace {

ExitStatus report(const std::vector<std::filesystem::path>& folders) {
  // A bad folder stops the command before anything is written.
  std::vector<Results> runs;
  runs.reserve(folders.size());
  for (const auto& folder : folders) runs.push_back(read_results(folder));

  std::vector<Verdict> verdicts;
  for (std::size_t i = 0; i < folders.size(); ++i) {
    for (const std::string& problem : render_report(runs[i], folders[i])) {
      fmt::print(stderr, "note: {}\n", problem);
    }
    fmt::print("{}Report: {}\n", verdict_table(runs[i], Colour::off),
               (folders[i] / "index.html").string());
    for (const Check& check : runs[i].checks) verdicts.push_back(check.verdict);
  }
  return exit_status(verdicts);
}

}  // namespace

Command report_command() {
  const auto folders = std::make_shared<std::vector<std::filesystem::path>>();
  return {.name = "report",
          .summary = "Rebuild the report of a run from its results.json, without simulating",
          .example = "sdpd report results",
          .options = {{"DIR...", "Output folders of `sdpd run`", into(*folders)}},
          .run = [folders] { return report(*folders); }};
}

}  // namespace sdpd
