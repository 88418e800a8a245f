#include "studies/harness/run/gate.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <toml++/toml.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <set>
#include <sstream>

#include "studies/harness/io/files.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/verdicts/references.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

constexpr std::uintmax_t gate_byte_limit = 1'000'000;

bool is_same_guard(const Guard& a, const Guard& b) {
  return a.integrator == b.integrator && a.study == b.study && a.run == b.run;
}

/// A file of the user's project is stored from the gate's folder, so that a clone finds it. A bare
/// name of a program, or a path outside the project, stays as it is.
std::string stored_path(const fs::path& path, const fs::path& folder) {
  const fs::path absolute =
      fs::weakly_canonical(fs::absolute(path).parent_path()) / path.filename();
  const fs::path from_gate =
      absolute.lexically_relative(fs::weakly_canonical(fs::absolute(folder)));
  const bool is_outside =
      path.is_absolute() && *absolute.lexically_relative(fs::current_path()).begin() == "..";
  if (is_outside || (!path.has_parent_path() && !fs::exists(path))) return path.string();
  return (from_gate.has_parent_path() ? from_gate : "." / from_gate).string();
}

fs::path found_path(const fs::path& stored, const fs::path& folder) {
  if (!stored.has_parent_path() || stored.is_absolute()) return stored;
  const fs::path path = (fs::weakly_canonical(fs::absolute(folder)) / stored).lexically_normal();
  return "." / path.lexically_relative(fs::current_path());
}

Guard guard_from(const toml::node& node, const fs::path& folder) {
  const toml::node_view<const toml::node> table{node};
  const auto needed = [&](const char* key) {
    if (const auto text = table[key].value<std::string>()) return *text;
    throw InputError(fmt::format("the guard has no {}", key));
  };
  Guard guard{needed("integrator"), needed("study"), needed("run")};
  if (!guard.tier()) throw InputError("the guard names no tier");
  settings_in(guard.run);
  const toml::array* const baselines = table["baselines"].as_array();
  if (baselines == nullptr) throw InputError("the guard has no list of baselines");
  for (const toml::node& name : *baselines) guard.baselines.push_back(name.value_or(std::string()));
  if (const auto path = table["plugin"].value<std::string>())
    guard.plugin = found_path(*path, folder);
  if (const auto path = table["engine"].value<std::string>())
    guard.engine = found_path(*path, folder);
  return guard;
}

std::vector<Guard> recorded_guards(const fs::path& folder) {
  const fs::path file = folder / gate_file;
  if (std::error_code ignored; !fs::exists(file, ignored)) return {};
  const std::string text = read_text(file, gate_byte_limit);
  std::size_t line = 1;
  try {
    const toml::table table = toml::parse(text);
    if (table["format_version"].value<int>() != 1)
      throw InputError("format_version must be 1, the only one that this sdpd reads");
    const toml::array* const listed = table["guard"].as_array();
    const std::size_t count = listed == nullptr ? 0 : listed->size();
    // A guard without baselines would otherwise vanish without a trace.
    if (table["guards"].value<std::size_t>() != count)
      throw InputError(
          fmt::format("it has {0} guards; if that is meant, write `guards = {0}`", count));
    std::vector<Guard> guards;
    for (std::size_t i = 0; i < count; ++i) {
      line = (*listed)[i].source().begin.line;
      guards.push_back(guard_from((*listed)[i], folder));
    }
    return guards;
  } catch (const toml::parse_error& error) {
    throw InputError(
        fmt::format("{}:{}: {}", file.string(), error.source().begin.line, error.description()));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}:{}: {}", file.string(), line, error.what()));
  }
}

void add_inferred_guards(const fs::path& file, std::vector<Guard>& guards) {
  for (const ReferenceRow& row : read_references(file, ReferenceKind::baseline)) {
    for (const std::string& run :
         row.origin.tiers.empty() ? std::vector<std::string>{""} : row.origin.tiers) {
      const Guard its{.integrator = row.origin.scheme,
                      .study = file.stem(),
                      .run = run,
                      .source = Guard::Source::inferred};
      auto guard =
          std::ranges::find_if(guards, [&](const Guard& one) { return is_same_guard(one, its); });
      if (guard == guards.end()) guard = guards.insert(guard, its);
      if (guard->source == Guard::Source::inferred) guard->baselines.push_back(baseline_name(row));
    }
  }
}

/// The file's lines of comment, or a first one for a new file.
std::string comments_in(const fs::path& file) {
  if (!fs::exists(file))
    return "# What this gate guards. sdpd writes this file, and keeps lines that start with #.\n";
  std::string comments;
  for (const std::string& line : parts_of(read_text(file, gate_byte_limit), "\n")) {
    if (line.starts_with('#')) comments += line + '\n';
  }
  return comments;
}

}  // namespace

std::string baseline_name(const ReferenceRow& row) {
  return row.quantity + (row.parameters.contains("K") ? "/K=" + row.parameters.at("K") : "");
}

// The lock is on the folder itself, so that no file of it lands in the user's repository.
FolderTurn::FolderTurn(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (!error) descriptor_ = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor_ < 0) {
    if (!error) error.assign(errno, std::generic_category());
    throw InputError(fmt::format("cannot make {}: {}", folder.string(), error.message()));
  }
  ::flock(descriptor_, LOCK_EX);
}

FolderTurn::~FolderTurn() { ::close(descriptor_); }

Gate Gate::read(const fs::path& folder) {
  Gate gate{folder, recorded_guards(folder)};
  std::set<fs::path> files;
  std::error_code missing;
  for (const auto& entry : fs::directory_iterator(folder / "baselines", missing)) {
    if (entry.path().extension() == ".csv") files.insert(entry.path());
  }
  for (const fs::path& file : files) add_inferred_guards(file, gate.guards);
  return gate;
}

std::vector<Guard> Gate::of(const std::string& integrator, std::string_view study) const {
  std::vector<Guard> own = guards;
  std::erase_if(own, [&](const Guard& guard) {
    return guard.integrator != integrator || (!study.empty() && guard.study != study);
  });
  return own;
}

std::optional<Tier> Guard::tier() const {
  return run.empty() ? std::nullopt : std::optional(tier_called(parts_of(run, "/").front()));
}

std::vector<std::string> Gate::lost_baselines(const Guard& guard) const {
  const auto file = folder / reference_file_name(ReferenceKind::baseline, guard.study);
  std::vector<std::string> lost =
      guard.source == Guard::Source::recorded ? guard.baselines : std::vector<std::string>();
  for (const ReferenceRow& row : read_references(file, ReferenceKind::baseline)) {
    const auto found = std::ranges::find(lost, baseline_name(row));
    if (row.origin.scheme == guard.integrator && is_made_for(row, guard.run) && found != lost.end())
      lost.erase(found);
  }
  return lost;
}

void Gate::record(const Guard& guard) {
  auto same =
      std::ranges::find_if(guards, [&](const Guard& one) { return is_same_guard(one, guard); });
  if (same == guards.end()) same = guards.insert(same, guard);
  *same = guard;
  toml::array listed;
  for (Guard one : guards) {
    if (one.run.empty()) continue;
    // The guards of an older gate are recorded once it is known where their integrator is.
    if (one.source == Guard::Source::inferred) {
      if (one.integrator != guard.integrator) continue;
      std::tie(one.plugin, one.engine) = std::tie(guard.plugin, guard.engine);
    }
    toml::array baselines;
    for (const std::string& name : one.baselines) baselines.push_back(name);
    toml::table table{{"integrator", one.integrator},
                      {"study", one.study},
                      {"run", one.run},
                      {"baselines", baselines}};
    if (one.plugin) table.insert("plugin", stored_path(*one.plugin, folder));
    if (one.engine) table.insert("engine", stored_path(*one.engine, folder));
    listed.push_back(table);
  }
  std::ostringstream text;
  text << comments_in(folder / gate_file)
       << toml::table{{"format_version", 1}, {"guards", std::ssize(listed)}, {"guard", listed}}
       << '\n';
  write_atomically(folder / gate_file, text.str());
}

}  // namespace sdpd
