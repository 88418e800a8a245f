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

/// The results of several runs as one. A study of a later run replaces the same study of an earlier
/// one. Runs of different tiers or schemes are refused.
Results joined_results(const std::vector<Results>& runs);

enum class Colour { off, on };
enum class Shown { what_did_not_pass, every_check };

/// For a terminal: a line a check, the notes, the whole evidence of each check that gates, a line a
/// study and the overall verdict.
std::string verdict_table(const Results& results, Shown shown, Colour colour);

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
