#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/table.hpp"
#include "studies/harness/verdicts/quantity_names.hpp"

// The stored references, as docs/formats.md describes them.

namespace sdpd {

/// Where a baseline comes from.
struct BaselineOrigin {
  std::string scheme;
  std::vector<std::string> tiers;  ///< the runs that ask for it, as `run_name` gives them
  double replicas = 0;
  std::string seed;
  std::string commit;
};

/// One of the runs that a baseline rests on.
struct RecordedRun {
  std::string key;  ///< as its experiment has it
  /// Its values of the keys in which the row's runs differ. The row's parameters have the others.
  ParameterTexts parameters;
};

/// Rises with each release that asks for rows which older copies of the references lack.
inline constexpr int current_edition = 6;

struct ReferenceRow {
  std::string quantity;
  ParameterTexts parameters;
  std::string claim;
  Relation relation = Relation::within;
  Estimate value;
  std::string unit;
  double tolerance = 0;  ///< absolute
  std::optional<double> quick_tolerance;
  std::string tolerance_reason;
  std::string source;
  std::string known_difference;
  std::vector<Cause> causes;  ///< of the known difference
  BaselineOrigin origin;
  int edition = 1;                ///< the first that had it
  std::vector<RecordedRun> runs;  ///< of a baseline; none in a row from before edition 5
  /// The cells of the columns that a user has added to a file of baselines.
  std::map<std::string, std::string> own_cells;
};

/// The reference data installed with this program, or those of the source it was built from.
std::filesystem::path default_references();

enum class FolderKind {
  whole_copy,  ///< of all the references, which it replaces
  additions,   ///< to those that came with the program, such as published values
  gate,        ///< a user's baselines. A folder that is empty or missing counts as one.
};

inline constexpr const char* gate_file = "gate.toml";

FolderKind kind_of_folder(const std::filesystem::path& references);

/// Such as "paper/gamma-law.csv", relative to the folder of references.
std::filesystem::path reference_file_name(ReferenceKind kind, std::string_view study);

/// Throws an InputError if it is too large, or not marked `# format_version: 1`.
Table read_reference_table(const std::filesystem::path& file);

/// No rows if there is no such file. Throws an InputError that names file, line and cause.
std::vector<ReferenceRow> read_references(const std::filesystem::path& file, ReferenceKind kind);

/// The content of a file of baselines, with the comments and added columns of `replaced`.
std::string baseline_text(const std::vector<ReferenceRow>& rows,
                          const std::optional<Table>& replaced = {});

// A folder that lacks one of the next three files gets the one that came with this program.

std::vector<Claim> read_claims(const std::filesystem::path& references);

/// "G1.a" into "G1" and "a". Any other id has no part.
std::pair<std::string, std::string> split_claim(const std::string& id);

QuantityNames read_quantity_names(const std::filesystem::path& references);

/// The states at which the paper's values judge a study. Each lists values for some keys; the other
/// keys have their defaults. A study that neither file lists has the default state.
std::vector<ParameterTexts> read_conditions(const std::filesystem::path& references,
                                            std::string_view study);

}  // namespace sdpd
