#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

// Every function here reports an unreadable or unwritable file as an InputError.

/// Writes results.json, junit.xml, summary.md, index.html, README.md and figures/, with only what
/// is `publishable`. Returns notes on what could not be made, for the caller to print.
std::vector<std::string> write_report(const Results& results, const std::filesystem::path& folder);

/// The same for the folder that the results were read from. Its results.json changes only if it is
/// not publishable.
std::vector<std::string> render_report(const Results& results, const std::filesystem::path& folder);

/// Throws InputError if those two would replace a file of the user's.
void require_room_for_report(const std::filesystem::path& folder);

/// Whether a report may give way to any other, if the jobs behind it stay in its folder.
enum class Renewal { also_if_jobs_stay, only_by_its_own_commands };

/// Before the work on a new report: throws InputError if that would replace a file of the user's,
/// or an earlier report with checks that the new one's `rerun_commands` do not make again.
void require_renewable(const std::filesystem::path& folder,
                       const std::set<std::string>& rerun_commands, Renewal renewal);

/// The results.json of a folder.
Results read_results(const std::filesystem::path& folder);

/// The results of several runs as one. A study of a later run replaces the same study of an earlier
/// one. It refuses runs of different tiers or schemes, and to lose anything that gates. Only the
/// run at `renewed`, whose folder takes the report, gives that up, and only to the same command.
Results joined_results(const std::vector<Results>& runs, std::optional<std::size_t> renewed = {});

enum class Colour { off, on };
enum class Shown { summary, everything };

/// Why the run does not pass, a line for each study, what a pass is worth, and last the verdict.
std::string terminal_text(const Results& results, Shown shown, Colour colour);

/// The evidence of one check: value, reference, both errors, distance, tolerance and rerun command.
std::string describe(const Check& check);

struct DrawnFigure {
  std::string svg;      ///< empty if it could not be drawn
  std::string problem;  ///< why not, why it has another `id`, or what hides its data
  std::string id;       ///< that names its files
};

/// The id itself, or with a number if a file of the figure would replace a user's.
std::string unclaimed_id(const std::string& wanted, const std::filesystem::path& folder);

/// Writes <id>.csv and <id>.gp into `folder` and, where gnuplot is installed, <id>.svg and
/// <id>.pdf, under its `unclaimed_id`.
DrawnFigure write_figure(const Figure& figure, const std::filesystem::path& folder);

}  // namespace sdpd
