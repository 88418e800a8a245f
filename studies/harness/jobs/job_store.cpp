#include "studies/harness/jobs/job_store.hpp"

#include <fmt/format.h>

#include "engine/instruction_set.hpp"
#include "studies/harness/integrators/outside/engine.hpp"
#include "studies/harness/integrators/outside/failure.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/jobs/build_info.hpp"

namespace sdpd {
namespace {

std::string hexadecimal_digest(std::string_view bytes) {
  return fmt::format("{:016x}", digest(bytes));
}

/// For a protocol whose source the build did not find, any change to the program counts.
std::string code_of(const Job& job) {
  if (job.dynamics.plugin_study) return std::string(build_info().plugin_protocols);
  std::string code;
  for (const ProtocolIdentity& known : build_info().protocols) {
    if (known.name == job.protocol->name) code += known.code;
  }
  if (!code.empty()) return code;
  static const std::string program = hexadecimal_digest(bytes_in("/proc/self/exe").value());
  return program;
}

}  // namespace

std::string CodeIdentity::text(const Job& job) const {
  return fmt::format("code={} protocol={} plugin={}", code, code_of(job), plugin);
}

CodeIdentity code_identity(const std::optional<std::filesystem::path>& plugin,
                           const Integrator& integrator) {
  CodeIdentity identity{std::string(build_info().code_identity), instruction_set(), "none"};
  if (plugin) {
    const std::optional<std::string> bytes = bytes_in(*plugin);
    if (!bytes) throw InputError("cannot read the plugin " + plugin->string());
    identity.plugin = hexadecimal_digest(*bytes);
  }
  if (const std::string own = integrator.identity(); !own.empty()) {
    identity.plugin += fmt::format("+{}+{}", own, build_info().outside_driver);
  }
  if (const auto* engine = dynamic_cast<const OutsideEngine*>(&integrator))
    identity.environment = " environment=" + engine->environment();
  return identity;
}

JobStore::JobStore(const std::filesystem::path& output_folder, CodeIdentity identity)
    : files_(std::make_shared<JobFiles>(output_folder / "jobs")), identity_(std::move(identity)) {}

JobStore::Found JobStore::load(const Job& job) const {
  Found found;
  for (const auto& [file, bytes] : files_->read(hexadecimal_digest(key_of(job)))) {
    std::optional<JobRecord> record = decode_job(bytes);
    if (record && record->name.starts_with(key_of(job) + identity_.environment))
      return {.state = std::move(record->state)};
    if (record && record->name.starts_with(key_of(job))) continue;
    found.damage = file.string() + " is truncated or corrupt, so its job is recomputed";
  }
  if (const auto pack = files_->damaged_pack(); pack && found.damage.empty()) {
    found.damage =
        pack->string() +
        " is truncated or corrupt, so the jobs lost with it are recomputed; --prune deletes it";
  }
  return found;
}

void JobStore::save(const Job& job, const JobState& state) const {
  const std::string key = key_of(job), name = key + identity_.environment;
  const JobState broken{.stage = Stage::broken,
                        .breakdown = without_engine_output(state.breakdown),
                        .seconds = state.seconds};
  files_->write(hexadecimal_digest(key),
                encode_job(name, state.stage == Stage::broken ? broken : state));
}

JobStore::Unused JobStore::unused_but_usable(const Integrator& integrator) const {
  Unused unused;
  files_->for_each_unused([&](const std::string& name, const std::string& bytes) {
    const std::optional<JobRecord> record = decode_job(bytes);
    const auto has = [&](std::string_view key, const std::string& value) {
      return record && record->name.find(fmt::format(" {}={} ", key, value)) != std::string::npos;
    };
    if (!has("code", identity_.code)) return;
    // A built-in scheme also runs with the kernels and fluids of other plugins, or with none.
    const bool is_of_own_code = identity_.plugin != "none" && integrator.name() != default_scheme;
    if (is_of_own_code && has("scheme", integrator.name()) && !has("plugin", identity_.plugin) &&
        !has("plugin", "none"))
      return;
    unused.names.push_back(name);
    unused.seconds += record->state.seconds;
  });
  return unused;
}

void JobStore::keep(const Unused& jobs) const {
  for (const std::string& name : jobs.names) files_->keep(name);
}

std::string JobStore::key_of(const Job& job) const {
  return fmt::format("{} {} instruction_set={}", job_name(job), identity_.text(job),
                     identity_.instruction_set);
}

}  // namespace sdpd
