#include "studies/harness/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <future>

#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/ownership.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/publishable.hpp"

namespace sdpd {
namespace {

std::vector<std::string> sentences_of(std::string_view text) {
  std::vector<std::string> sentences;
  for (std::size_t end = 0; (end = text.find(". ")) != std::string_view::npos;) {
    sentences.emplace_back(text.substr(0, end + 1));
    text.remove_prefix(end + 2);
  }
  sentences.emplace_back(text);
  return sentences;
}

std::vector<std::string> write_renderings(const Results& results,
                                          const std::filesystem::path& folder) {
  write_atomically(folder / "junit.xml", junit_xml(results));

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
  const Renderings renderings = renderings_of(results, drawn);
  write_atomically(folder / "summary.md", renderings.summary_markdown);
  write_atomically(folder / "index.html", renderings.page_html);
  if (const auto readme = folder / "README.md"; !may_replace(readme)) {
    problems.push_back(readme.string() + " was not written by sdpd, so it is left as it is");
  } else {
    write_atomically(readme, renderings.whole_markdown);
  }
  return problems;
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

void require_room_for_report(const std::filesystem::path& folder) {
  for (const char* name : {"index.html", "junit.xml", "summary.md"})
    require_replaceable(folder / name);
  if (std::error_code absent; !std::filesystem::is_directory(folder / "figures", absent))
    require_replaceable(folder / "figures");
}

void require_renewable(const std::filesystem::path& folder,
                       const std::set<std::string>& rerun_commands, Renewal renewal) {
  require_replaceable(folder / "results.json");
  require_room_for_report(folder);
  std::error_code absent;
  if (!std::filesystem::exists(folder / "results.json", absent)) return;
  const Results earlier = read_results(folder);
  if (renewal == Renewal::also_if_jobs_stay && earlier.runs.empty() &&
      std::filesystem::exists(folder / "jobs", absent)) {
    return;
  }
  std::set<std::string> renewed;
  for (const std::string& command : rerun_commands) renewed.insert(publishable(command));
  for (const Check& check : earlier.checks) {
    if (renewed.contains(publishable(check.rerun_command))) continue;
    throw InputError(fmt::format(
        "{} holds the results of `{}`, which would be lost. Choose another --out, or keep them by "
        "naming that folder among those that `sdpd report` joins",
        folder.string(), check.rerun_command));
  }
}

std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder) {
  require_room_for_report(folder);
  const Results shown = publishable(results);
  write_atomically(folder / "results.json", results_json(shown));
  return write_renderings(shown, folder);
}

std::vector<std::string> render_report(const Results& results,
                                       const std::filesystem::path& folder) {
  require_room_for_report(folder);
  const Results shown = publishable(results);
  if (const std::string json = results_json(shown); json != results_json(results))
    write_atomically(folder / "results.json", json);
  return write_renderings(shown, folder);
}

}  // namespace sdpd
