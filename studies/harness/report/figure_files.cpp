#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <system_error>

#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/ownership.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/publishable.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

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

std::string figure_csv(const Figure& figure) {
  std::string csv = "# format_version: 1\ncurve,panel,x,y,y_std_error,label,x_axis,y_axis\n";
  int number = 0;
  const auto add = [&](const Plot& plot, const std::string& panel) {
    for (const Curve& curve : plot.curves) {
      ++number;
      const std::string names =
          csv_line({one_line(curve.label), one_line(plot.x.label), one_line(plot.y.label)});
      for (std::size_t i = 0; i < std::min(curve.x.size(), curve.y.size()); ++i) {
        csv += fmt::format("{},{},{:.10g},{:.10g},{},{}", number, panel, curve.x[i], curve.y[i],
                           i < curve.y_error.size() ? fmt::format("{:.4g}", curve.y_error[i]) : "",
                           names);
      }
    }
  };
  for (std::size_t i = 0; i < figure.panels.size(); ++i) {
    const Panel& panel = figure.panels[i];
    const std::string letter(1, static_cast<char>('a' + i % 26));
    add(panel.plot, letter);
    if (panel.inset) add(*panel.inset, letter + "-inset");
  }
  return csv;
}

DrawnFigure write_figure(const Figure& figure, const fs::path& folder) {
  if (!is_figure_id(figure.id)) {
    throw InputError(fmt::format("'{}' cannot name a figure's files", one_line(figure.id)));
  }
  Figure shown = publishable(figure);
  shown.id = unclaimed_id(figure.id, folder);
  const auto file = [&](std::string_view suffix) { return (folder / shown.id) += suffix; };
  write_atomically(file(".csv"), figure_csv(shown));
  write_atomically(file(".gp"), sealed(figure_script(shown)));

  auto [svg, pdf, problem] = drawings_of(shown.id, folder);
  for (const auto& [suffix, bytes] : {std::pair{".svg", &svg}, {".pdf", &pdf}}) {
    if (std::error_code absent; bytes->empty()) {
      fs::remove(file(suffix), absent);  // A drawing of an earlier run would pass for these data.
    } else {
      write_atomically(file(suffix), *bytes);
    }
  }
  if (problem.empty() && shown.id != figure.id) {
    problem = fmt::format("{} is written as {}, since a file of that name is yours or was edited",
                          figure.id, file(".svg").string());
  }
  return {svg, problem, shown.id};
}

}  // namespace sdpd
