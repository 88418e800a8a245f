#include "studies/harness/io/ownership.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

/// How every release starts a kind of file.
struct Signature {
  std::string_view name;   ///< or the extension
  std::string_view start;  ///< its first bytes
  std::string_view mark;   ///< soon after those
};

constexpr Signature signatures[] = {
    {"results.json", "{", "\"provenance\""},
    {"junit.xml", "<?xml", "<testsuites name=\"sdpd\""},
    {"summary.md", "## SDPD validation", "**Is this code right?"},
    {"index.html", "<!DOCTYPE html>", "<title>SDPD validation</title>"},
    {"README.md", "<!-- Written by sdpd", ""},
    {"shard.toml", "", "\nplugin_code = "},
    {".csv", "# format_version: 1", "\ncurve,panel,x,y,"},
    {".gp", "# Draws ", "\nset datafile separator comma\n"},
    {".svg", "<?xml", "Produced by GNUPLOT"},
    {".pdf", "%PDF", ""}};

constexpr std::string_view seal_start =
    "# sdpd never replaces this script once it is edited. Seal: ";

constexpr std::string_view data_seal_start =
    "# sdpd never replaces the data once they are edited. Seal: ";

std::string seal_of_data(std::string_view data) {
  return fmt::format("{}{:016x}\n", data_seal_start, digest(data));
}

/// A figure's data have no comment line, so only the script beside them can vouch for them.
bool is_unedited_data(const fs::path& file) {
  const std::string script = bytes_in(fs::path(file).replace_extension(".gp")).value_or("");
  return script.find(data_seal_start) != std::string::npos &&
         script.find(seal_of_data(bytes_in(file).value_or(""))) != std::string::npos;
}

bool has_signature(const fs::path& file) {
  std::string head(1 << 15, '\0');
  std::ifstream(file, std::ios::binary).read(head.data(), std::ssize(head));
  return std::ranges::any_of(signatures, [&](const Signature& kind) {
    return (file.filename() == kind.name || file.extension() == kind.name) &&
           head.starts_with(kind.start) && head.find(kind.mark) != std::string::npos;
  });
}

std::string with_own_seal(std::string_view script) {
  return fmt::format("{}{}{:016x}\n", script, seal_start, digest(script));
}

/// The scripts of release 0.1 have no seal.
bool is_unedited(const std::string& script) {
  const std::size_t seal = script.find(seal_start);
  return seal == std::string::npos || script == with_own_seal(script.substr(0, seal));
}

/// A job's file may be damaged from its first byte, so it is known by the digest that names it.
bool is_named_as_a_job(const fs::path& file) {
  const std::string stem = file.stem();
  return (file.extension() == ".job" || file.extension() == ".pack") && stem.size() == 16 &&
         stem.find_first_not_of("0123456789abcdef") == std::string::npos;
}

}  // namespace

bool may_replace(const fs::path& file) {
  std::error_code absent;
  const fs::file_status status = fs::symlink_status(file, absent);
  if (!fs::is_regular_file(status)) return !fs::exists(status);
  const fs::path extension = file.extension();
  // What `write_atomically` leaves of a job if it is killed.
  if (extension == ".tmp") return is_named_as_a_job(file.stem().stem());
  if (is_named_as_a_job(file)) return true;
  if (!has_signature(file)) return extension == ".csv" && is_unedited_data(file);
  if (extension == ".gp") return is_unedited(bytes_in(file).value_or(""));
  if (extension != ".svg" && extension != ".pdf") return true;
  // gnuplot wrote it, and only the script beside it tells for whom.
  const fs::path script = fs::path(file).replace_extension(".gp");
  return fs::exists(script, absent) && may_replace(script);
}

void require_replaceable(const fs::path& file) {
  if (may_replace(file)) return;
  throw InputError(fmt::format(
      "{} was not written by sdpd, and would be lost; move it, or choose another output folder",
      file.string()));
}

void require_unused(const fs::path& file) {
  std::error_code no_regular_file;
  if (fs::file_size(file, no_regular_file) == 0 || no_regular_file) return;
  throw InputError(file.string() + " exists, and would be lost; delete it, or choose another name");
}

std::string sealed(std::string_view script, std::string_view data) {
  return with_own_seal(std::string(script) + seal_of_data(data));
}

}  // namespace sdpd
