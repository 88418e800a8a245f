#include "studies/harness/report/report.hpp"

#include <algorithm>
#include <fstream>

#include "studies/harness/io/files.hpp"
#include "studies/harness/report/formats.hpp"

namespace sdpd {
namespace {

bool is_users_readme(const std::filesystem::path& file) {
  std::error_code ignored;
  if (!std::filesystem::exists(std::filesystem::symlink_status(file, ignored))) return false;
  std::string start(readme_signature.size(), ' ');
  std::ifstream(file).read(start.data(), static_cast<std::streamsize>(start.size()));
  return start != readme_signature;
}

}  // namespace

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
  if (const auto readme = folder / "README.md"; is_users_readme(readme)) {
    problems.push_back(readme.string() + " was not written by sdpd, so it is left as it is");
  } else {
    write_atomically(readme, readme_markdown(results, drawn));
  }
  return problems;
}

}  // namespace sdpd
