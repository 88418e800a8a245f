#include "studies/harness/report/report.hpp"

#include <algorithm>

#include "studies/harness/atomic_file.hpp"
#include "studies/harness/report/formats.hpp"

namespace sdpd {

std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder) {
  write_atomically(folder / "results.json", results_json(results));
  return render_report(results, folder);
}

std::vector<std::string> render_report(const Results& results,
                                       const std::filesystem::path& folder) {
  write_atomically(folder / "junit.xml", junit_xml(results));
  write_atomically(folder / "summary.md", summary_markdown(results));

  std::vector<DrawnFigure> drawn;
  std::vector<std::string> problems;
  for (const Figure& figure : results.figures) {
    const std::string& problem =
        drawn.emplace_back(write_figure(figure, folder / "figures")).problem;
    if (!problem.empty() && std::ranges::count(problems, problem) == 0) problems.push_back(problem);
  }
  write_atomically(folder / "index.html", page_html(results, drawn));
  return problems;
}

ExitStatus exit_status(const Results& results) {
  std::vector<Verdict> verdicts(results.checks.size());
  std::ranges::transform(results.checks, verdicts.begin(), &Check::verdict);
  return exit_status(verdicts);
}

}  // namespace sdpd
