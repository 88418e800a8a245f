#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>

#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

/// The bytes of a scratch file, which is then removed; empty if there is none.
std::string take(const fs::path& file) {
  std::string bytes = bytes_in(file).value_or("");
  std::error_code ignored;
  fs::remove(file, ignored);
  return bytes;
}

enum class Gnuplot { succeeded, failed, missing };

/// Runs the figure's script in `folder`, without a shell. Its files are named after `stem`.
Gnuplot run_gnuplot(const fs::path& folder, const std::string& id, const std::string& stem) {
  std::array<std::string, 5> words = {"gnuplot", "--default-settings", "-e",
                                      fmt::format("stem = '{}'", stem), "./" + id + ".gp"};
  std::array<char*, words.size() + 1> arguments{};
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  const std::string log = stem + ".log";

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, log.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0666);
  posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, "gnuplot", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return error == ENOENT ? Gnuplot::missing : Gnuplot::failed;

  int status = 0;
  while (::waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return Gnuplot::failed;
  }
  return status == 0 ? Gnuplot::succeeded : Gnuplot::failed;
}

std::string last_line(std::string_view text) {
  text = text.substr(0, text.find_last_not_of("\n ") + 1);
  return one_line(text.substr(text.rfind('\n') + 1));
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
  const auto file = [&](std::string_view suffix) { return (folder / figure.id) += suffix; };
  write_atomically(file(".csv"), figure_csv(figure));
  write_atomically(file(".gp"), figure_script(figure));

  const std::string stem = fmt::format("{}.{}.tmp", figure.id, ::getpid());
  const Gnuplot outcome = run_gnuplot(folder, figure.id, stem);
  const std::string log = take(folder / (stem + ".log"));
  const std::string svg = take(folder / (stem + ".svg"));
  const std::string pdf = take(folder / (stem + ".pdf"));
  // gnuplot does not notice a full disk, so look for the end of each file.
  if (outcome == Gnuplot::succeeded && svg.find("</svg>") != std::string::npos &&
      pdf.find("%%EOF") != std::string::npos) {
    write_atomically(file(".svg"), svg);
    write_atomically(file(".pdf"), pdf);
    return {.svg = svg};
  }
  // Drawings of an earlier run would pass for these data.
  std::error_code ignored;
  fs::remove(file(".svg"), ignored);
  fs::remove(file(".pdf"), ignored);
  if (outcome == Gnuplot::missing) {
    return {.problem =
                "gnuplot is not installed, so the figures have only their CSV and script. "
                "Install it and run `sdpd report` on the folder to draw them."};
  }
  return {.problem = fmt::format("gnuplot could not draw {}: {}", figure.id,
                                 log.empty() ? "its output is incomplete" : last_line(log))};
}

}  // namespace sdpd
