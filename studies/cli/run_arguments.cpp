#include "studies/cli/run_arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "studies/harness/integrators/outside/engine.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/progress.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/run/plugin_studies.hpp"
#include "studies/harness/study/case_file.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/particle_model.hpp"
#include "studies/harness/study/request.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

/// Moves the assignments of the scheme's own parameters into its name, so that jobs and baselines
/// tell its variants apart.
std::string with_own_settings(std::string scheme, std::vector<std::string>& assignments) {
  const Scheme::Parameters own = scheme_called(scheme).parameters;
  std::erase_if(assignments, [&](const std::string& assignment) {
    const std::vector<std::string> sides = parts_of(assignment, "=");
    if (sides.size() != 2 || !own.contains(sides[0])) return false;
    scheme += fmt::format(":{}={}", sides[0], sides[1]);
    return true;
  });
  return scheme;
}

/// Lets an engine import sdpd_engine. A copy that is already on the user's path comes first.
void offer_python_module() {
  const char* const own = std::getenv("PYTHONPATH");
  std::vector<std::string> folders = parts_of(own != nullptr ? own : "", ":");
  std::erase(folders, "");
  folders.push_back(installed_path("share/sdpd/python"));
  ::setenv("PYTHONPATH", joined(folders, ":").c_str(), 1);
}

/// The integrator decides the model, and the model which keys may be set.
void settle_model(RunOptions& options) {
  const Integrator& integrator = *options.dynamics.integrator;
  const std::string model = integrator.solved_model();
  for (const auto& [key, text] : options.settings) {
    if (is_key_of(model, key) && (key != "model" || text == model)) continue;
    throw InputError(
        fmt::format("{}={}: {} solves {}, and this belongs to another model{} (docs/usage.md)", key,
                    text, integrator.title(), model, options.engine ? "" : "; set model"));
  }
  if (model == Case{}.model) {
    options.settings.erase("model");
    return;
  }
  if (options.engine && options.against.value_or(integrator.name()) != integrator.name()) {
    throw InputError(
        fmt::format("--against: the references of a scheme are of sdpd, and {} solves {}",
                    integrator.title(), model));
  }
  options.settings.merge(ParameterTexts(particle_model(model).default_settings));
}

}  // namespace

Option RunArguments::studies_option() {
  return {"[STUDY...]",
          "Studies from `sdpd list`, or what they make, such as figure-5; all by default",
          into(studies)};
}

Option RunArguments::case_option() {
  return {"[CASE]", "A TOML file of parameters, which --set overrides", into(case_file)};
}

Option RunArguments::tier_option() {
  return {"--tier NAME", "quick (the default), ci or paper",
          [this](const std::string& name) { options.tier = tier_called(name); }};
}

Option RunArguments::seed_option() {
  return {"--seed N", "Selects the noise; 1 by default", into(options.dynamics.seed)};
}

Option RunArguments::set_option() {
  return {"--set KEY=VALUE...",
          "Changes a parameter: " + joined(key_names(), ", ") + ", or the scheme's own",
          into(assignments)};
}

Option RunArguments::scheme_option() {
  return {"--scheme NAME", "The integrator: " + joined(scheme_names(), ", ") + ", or a plugin's",
          into(scheme)};
}

Option RunArguments::against_option() {
  return {"--against NAME", "Judges by the stored references of this scheme",
          into(options.against)};
}

Option RunArguments::plugin_option() {
  return {"--plugin LIB", "A library with more schemes, kernels, equations of state or studies",
          into(options.plugin)};
}

Option RunArguments::engine_option() {
  return {"--engine COMMAND", "Your own program, to run in place of the built-in engine",
          into(options.engine)};
}

Option RunArguments::references_option() {
  return {"--references DIR",
          "A gate, or reference data in place of those that came with the program",
          into(options.references)};
}

Option RunArguments::threads_option() {
  return {"--threads N", "Jobs side by side; one a core by default",
          [this](const std::string& text) {
            constexpr int thread_limit = 4096;
            into(threads)(text);
            if (threads > thread_limit) {
              throw InputError(fmt::format("{} is past the limit of {}", threads, thread_limit));
            }
          }};
}

Option RunArguments::out_option() {
  return {"--out DIR", fmt::format("The output folder; {} by default", out.string()), into(out)};
}

Option RunArguments::all_option() {
  return {"--all", "Prints every check and note",
          [this](const std::string&) { shown = Shown::everything; }};
}

RunOptions RunArguments::resolve(const Studies& offered,
                                 const std::optional<std::filesystem::path>& output_folder) const {
  RunOptions resolved = options;
  // The program of one study runs that study, whatever a plugin adds.
  const bool is_of_one_study = offered.size() == 1 && studies.empty();
  resolved.studies =
      studies_called(is_of_one_study ? std::vector{std::string(offered.front()->name)} : studies,
                     offered, resolved.plugin);
  if (studies.empty() && !is_of_one_study) resolved.selection = Selection::all;
  if (resolved.plugin) {
    resolved.plugin_studies = static_cast<int>(studies_of_plugin(*resolved.plugin).size());
  }
  std::vector<std::string> of_the_case = assignments;
  if (resolved.engine && scheme != default_scheme)
    throw InputError("--engine has a scheme of its own; drop --scheme");
  const std::string own_scheme = with_own_settings(scheme, of_the_case);
  resolved.settings = parse_settings(of_the_case);
  if (case_file) resolved.settings.merge(read_case_file(*case_file));
  resolved.settings.merge(ParameterTexts(options.settings));
  if (resolved.engine) {
    offer_python_module();
    resolved.dynamics.integrator = std::make_shared<OutsideEngine>(
        *resolved.engine,
        output_folder ? *output_folder / "engine" : std::filesystem::temp_directory_path(),
        resolved.settings);
  } else {
    resolved.dynamics.integrator = integrator_called(own_scheme, resolved.settings);
  }
  const std::vector<std::string> kernels = resolved.dynamics.integrator->listed_kernels();
  if (!kernels.empty() && std::ranges::count(kernels, Case{}.kernel) == 0) {
    resolved.settings.try_emplace("kernel", kernels.front());
  }
  // No study chooses another fluid than these.
  const std::vector<std::string> usual = {Case{}.eos, argon_case().eos, tait_case().eos},
                                 fluids = resolved.dynamics.integrator->listed_fluids();
  if (fluids.size() == 1 && std::ranges::count(usual, fluids.front()) == 0) {
    resolved.settings.try_emplace("eos", fluids.front());
  }
  settle_model(resolved);
  return resolved;
}

PoolOptions RunArguments::pool_options(const RunOptions& resolved) const {
  PoolOptions pool{
      .threads = threads,
      .store = JobStore(out, code_identity(resolved.plugin, *resolved.dynamics.integrator))};
  if (const char* const text = std::getenv("SDPD_CHECKPOINT_SECONDS")) {
    double seconds = 0;
    try {
      into(seconds)(text);
      if (seconds <= 0) throw InputError("must be positive");
    } catch (const InputError& error) {
      throw InputError(fmt::format("SDPD_CHECKPOINT_SECONDS: {}", error.what()));
    }
    pool.checkpoint_interval = Seconds(seconds);
  }
  return pool;
}

void RunArguments::print_verdicts(const Results& results) const {
  fmt::print("{}",
             terminal_text(results, shown, takes_decoration(stdout) ? Colour::on : Colour::off));
}

ExitStatus RunArguments::publish(Results results, const std::string& command) const {
  results.provenance.command = command;
  // The verdicts show even if the disk then refuses the report.
  print_verdicts(results);
  for (const std::string& problem : write_report(results, out)) {
    fmt::print("{}", wrapped("note: " + problem));
  }
  fmt::print("Report: {}\n", (out / "index.html").string());
  return exit_status(results);
}

}  // namespace sdpd
