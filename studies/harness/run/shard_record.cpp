#include "studies/harness/run/shard_record.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <sstream>

#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {
namespace {

ShardRecord record_from(const toml::table& table, const RunOptions& given) {
  if (table["format_version"].value<int>() != 1) {
    throw InputError("format_version must be 1, the only one this sdpd reads");
  }
  const auto optional = [&](std::string_view key) { return table[key].value<std::string>(); };
  const auto needed = [&](std::string_view key) {
    if (const auto text = optional(key)) return *text;
    throw InputError(fmt::format("{} is missing", key));
  };
  const auto list = [&](std::string_view key) {
    const toml::array* const array = table[key].as_array();
    if (array == nullptr) throw InputError(fmt::format("{} is missing", key));
    std::vector<std::string> texts;
    for (const toml::node& item : *array) texts.push_back(item.value_or(std::string()));
    return texts;
  };
  const auto seed = parse_exactly<std::uint64_t>(needed("seed"));
  if (!seed) throw InputError("seed is not a whole number");
  for (const auto& [key, path] : {std::pair{"plugin", given.plugin}, {"engine", given.engine}}) {
    if (!optional(key) || path) continue;
    throw InputError(
        fmt::format("the shard was run with the {0} {1}; name it with --{0}", key, needed(key)));
  }
  const ParameterTexts settings = parse_settings(list("set"));
  const auto integrator = optional("engine") ? given.dynamics.integrator
                                             : integrator_called(needed("scheme"), settings);
  return {.shard = shard_from(needed("shard")),
          .options = {.studies = studies_called(list("studies"), given.studies, std::nullopt),
                      .tier = tier_called(needed("tier")),
                      .settings = settings,
                      .dynamics = {.integrator = integrator, .seed = *seed},
                      .against = optional("against"),
                      .plugin = optional("plugin"),
                      .references = optional("references"),
                      .engine = optional("engine"),
                      .plugin_studies = given.plugin_studies},
          .identity = {needed("code"), needed("instruction_set"), needed("plugin_code")}};
}

}  // namespace

std::string Shard::text() const { return fmt::format("{}/{}", index, count); }

Shard shard_from(std::string_view text) {
  constexpr int shard_limit = 100'000;
  const std::vector<std::string> sides = parts_of(text, "/");
  const Shard shard{parse_exactly<int>(sides.front()).value_or(0),
                    parse_exactly<int>(sides.back()).value_or(0)};
  if (sides.size() != 2 || shard.index < 1 || shard.index > shard.count ||
      shard.count > shard_limit) {
    throw InputError(fmt::format("'{}' is not I/N with 1 <= I <= N <= {}", text, shard_limit));
  }
  return shard;
}

std::filesystem::path shard_file(const std::filesystem::path& folder) {
  return folder / "shard.toml";
}

void write_shard_record(const ShardRecord& record, const std::filesystem::path& folder) {
  const RunOptions& options = record.options;
  toml::array studies, settings;
  for (const Study* study : options.studies) studies.push_back(std::string(study->name));
  for (const auto& setting : options.settings) settings.push_back(settings_text({setting}));
  toml::table table{{"format_version", 1},
                    {"shard", record.shard.text()},
                    {"studies", studies},
                    {"tier", name_of(options.tier)},
                    {"set", settings},
                    {"scheme", options.dynamics.integrator->name()},
                    {"seed", std::to_string(options.dynamics.seed)},  // TOML's integers are signed
                    {"code", record.identity.code},
                    {"instruction_set", record.identity.instruction_set},
                    {"plugin_code", record.identity.plugin}};
  if (options.against) table.insert("against", *options.against);
  if (options.plugin) table.insert("plugin", options.plugin->string());
  if (options.engine) table.insert("engine", options.engine->string());
  if (options.references) table.insert("references", options.references->string());
  std::ostringstream text;
  text << table << '\n';
  write_atomically(shard_file(folder), text.str());
}

ShardRecord read_shard_record(const std::filesystem::path& folder, const RunOptions& given) {
  constexpr std::uintmax_t byte_limit = 32'768;
  const std::filesystem::path file = shard_file(folder);
  const std::string text = read_text(file, byte_limit);
  try {
    return record_from(toml::parse(text), given);
  } catch (const toml::parse_error& error) {
    throw InputError(
        fmt::format("{}:{}: {}", file.string(), error.source().begin.line, error.description()));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", file.string(), error.what()));
  }
}

}  // namespace sdpd
