#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <system_error>

#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/ownership.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/publishable.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

struct Drawings {
  std::string svg, pdf, problem;
};

/// gnuplot works on copies, so that `folder` never holds half a drawing.
Drawings drawings_of(const std::string& id, const fs::path& folder) {
  ChildProcess gnuplot(folder, std::chrono::minutes(5));
  const auto own = [&](const char* suffix) { return gnuplot.folder() / (id + suffix); };
  try {
    for (const char* suffix : {".csv", ".gp"}) fs::copy_file(folder / (id + suffix), own(suffix));
    gnuplot.start({"gnuplot", "--default-settings", "./" + id + ".gp"});
    gnuplot.whole_output();
    Drawings drawings{bytes_in(own(".svg")).value_or(""), bytes_in(own(".pdf")).value_or("")};
    // gnuplot does not notice a full disk, so look for the end of each file.
    if (drawings.svg.find("</svg>") == std::string::npos ||
        drawings.pdf.find("%%EOF") == std::string::npos) {
      throw std::runtime_error("its output is incomplete");
    }
    return drawings;
  } catch (const std::runtime_error& error) {
    const auto* const refusal = dynamic_cast<const std::system_error*>(&error);
    if (refusal != nullptr && refusal->code() == std::errc::no_such_file_or_directory) {
      return {.problem =
                  "gnuplot is not installed, so the figures have only their CSV and script. "
                  "Install it and run `sdpd report` on the folder to draw them."};
    }
    return {.problem = fmt::format("gnuplot could not draw {0}: {1}. Run it on {0}.gp to see why",
                                   id, error.what())};
  }
}

}  // namespace

bool is_figure_id(std::string_view id) {
  return !id.empty() && std::ranges::all_of(id, [](unsigned char character) {
    return std::isalnum(character) != 0 || character == '-' || character == '_';
  });
}

/// A study names its figures only when it has run, which is too late to refuse.
std::string unclaimed_id(const std::string& wanted, const fs::path& folder) {
  std::string id = wanted;
  const auto is_free = [&](const char* suffix) { return may_replace(folder / (id + suffix)); };
  for (int number = 2; !std::ranges::all_of(std::array{".csv", ".gp", ".svg", ".pdf"}, is_free);
       ++number) {
    id = fmt::format("{}-{}", wanted, number);
  }
  return id;
}

DrawnFigure write_figure(const Figure& figure, const fs::path& folder) {
  if (!is_figure_id(figure.id)) {
    throw InputError(fmt::format("'{}' cannot name a figure's files", one_line(figure.id)));
  }
  Figure shown = publishable(figure);
  shown.id = unclaimed_id(figure.id, folder);
  const auto file = [&](std::string_view suffix) { return (folder / shown.id) += suffix; };
  const std::string data = figure_csv(shown);
  write_atomically(file(".csv"), data);
  const FigureScript script = figure_script(shown);
  write_atomically(file(".gp"), sealed(script.text, data));

  auto [svg, pdf, problem] = drawings_of(shown.id, folder);
  for (const auto& [suffix, bytes] : {std::pair{".svg", &svg}, {".pdf", &pdf}}) {
    if (std::error_code absent; bytes->empty()) {
      fs::remove(file(suffix), absent);  // A drawing of an earlier run would pass for these data.
    } else {
      write_atomically(file(suffix), *bytes);
    }
  }
  if (!problem.empty()) return {svg, problem, shown.id};
  std::vector<std::string> remarks;
  if (shown.id != figure.id) {
    remarks.push_back(
        fmt::format("{} is written as {}, since a file of that name is yours or was edited",
                    figure.id, file(".svg").string()));
  }
  if (!script.crowded_panels.empty()) {
    remarks.push_back(fmt::format("the legend or inset of {} ({}) hides data; move it in {}.gp",
                                  shown.id, joined(script.crowded_panels, ", "), shown.id));
  }
  return {svg, joined(remarks, "; "), shown.id};
}

}  // namespace sdpd
