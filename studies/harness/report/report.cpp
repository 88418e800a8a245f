#include "studies/harness/report/report.hpp"

#include <algorithm>
#include <fstream>
#include <future>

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

std::vector<std::string> sentences_of(std::string_view text) {
  std::vector<std::string> sentences;
  for (std::size_t end = 0; (end = text.find(". ")) != std::string_view::npos;) {
    sentences.emplace_back(text.substr(0, end + 1));
    text.remove_prefix(end + 2);
  }
  sentences.emplace_back(text);
  return sentences;
}

}  // namespace

std::vector<ReportTable> shown_tables(const Results& results) {
  std::vector<ReportTable> shown;
  for (const std::size_t i : paper_order(results.tables, "table-")) {
    const ReportTable& table = results.tables[i];
    if (shown.empty() || shown.back().title != table.title || shown.back().header != table.header) {
      shown.push_back(table);
      continue;
    }
    shown.back().rows.insert(shown.back().rows.end(), table.rows.begin(), table.rows.end());
    for (const std::string& sentence : sentences_of(table.caption)) {
      if (shown.back().caption.find(sentence) == std::string::npos)
        shown.back().caption += " " + sentence;
    }
  }
  return shown;
}

std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder) {
  write_atomically(folder / "results.json", results_json(results));
  return render_report(results, folder);
}

std::vector<std::string> render_report(const Results& results,
                                       const std::filesystem::path& folder) {
  write_atomically(folder / "junit.xml", junit_xml(results));
  write_atomically(folder / "summary.md", summary_markdown(results));

  // Each starts a gnuplot, and a few at a time keep the cores busy.
  constexpr std::size_t at_a_time = 4;
  std::vector<std::future<DrawnFigure>> drawings;
  for (const Figure& figure : results.figures) {
    if (drawings.size() >= at_a_time) drawings[drawings.size() - at_a_time].wait();
    drawings.push_back(
        std::async(std::launch::async, write_figure, std::cref(figure), folder / "figures"));
  }
  std::vector<DrawnFigure> drawn;
  std::vector<std::string> problems;
  for (std::future<DrawnFigure>& drawing : drawings) {
    const std::string& problem = drawn.emplace_back(drawing.get()).problem;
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
