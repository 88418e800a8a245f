#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

// Every function here reports an unreadable or unwritable file as an InputError.

/// Writes results.json, then everything that `render_report` does.
std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder);

/// Writes junit.xml, summary.md, index.html, README.md and figures/. Returns notes on what could
/// not be made, for the caller to print.
std::vector<std::string> render_report(const Results& results, const std::filesystem::path& folder);

/// The results.json of a folder.
Results read_results(const std::filesystem::path& folder);

enum class Colour { off, on };

/// For a terminal: one line a check, then the whole evidence of each that gates, the notes, and the
/// overall verdict.
std::string verdict_table(const Results& results, Colour colour);

/// The evidence of one check: value, reference, both errors, distance, tolerance and rerun command.
std::string describe(const Check& check);

struct DrawnFigure {
  std::string svg;      ///< empty if it could not be drawn
  std::string problem;  ///< why not
};

/// Writes <id>.csv and <id>.gp into `folder` and, where gnuplot is installed, <id>.svg and
/// <id>.pdf.
DrawnFigure write_figure(const Figure& figure, const std::filesystem::path& folder);

}  // namespace sdpd
