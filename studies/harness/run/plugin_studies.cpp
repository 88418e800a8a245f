#include "studies/harness/run/plugin_studies.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "studies/harness/statistics/series.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/plugin.hpp"

namespace sdpd {
namespace {

/// A plugin's study in the harness's terms. It points into itself and into the plugin.
class Adapter {
 public:
  explicit Adapter(const PluginStudy& own)
      : own_(own),
        protocol_name_("plugin-" + own.name),
        protocol_{protocol_name_, [this](const Case& /*parameters*/, Simulation& simulation,
                                         Samples& samples) { record(simulation, samples); }},
        study_{.name = own.name,
               .summary = own.summary,
               .plan = [this](const Request& request) { return plan(request); },
               .measure = [this](const Request&, Outcomes outcomes) { return measure(outcomes); },
               .needs = Needs::nothing} {}
  Adapter(const Adapter&) = delete;
  Adapter& operator=(const Adapter&) = delete;

  const Study& study() const { return study_; }

 private:
  void record(Simulation& simulation, Samples& samples) const {
    if (simulation.step == 0 && own_.prepare) own_.prepare(simulation);
    for (const auto& average : own_.averages)
      samples[average.name].push_back(average.sample(simulation));
  }

  std::vector<Experiment> plan(const Request& request) const {
    Case state{.steps = 2000, .thermo_every = 2};
    for (const auto& [key, text] : own_.settings) apply_setting(state, key, text);
    return {{&protocol_, request.apply(state, {}),
             own_.replicas * ByTier<int>{1, 4, 16}[request.tier], Baselines::none}};
  }

  Findings measure(Outcomes outcomes) const {
    Findings findings;
    for (const auto& average : own_.averages) {
      findings.measurements.push_back(
          {average.name,
           {0},
           "",
           equilibrium_mean(outcomes[0].series(average.name)),
           Theory{{average.expected(model_of(outcomes[0].parameters()))},
                  {average.tolerance, "stated by the plugin"},
                  average.law}});
    }
    return findings;
  }

  const PluginStudy& own_;
  std::string protocol_name_;
  Protocol protocol_;
  Study study_;
};

/// Names end up in the ids of checks and in commands.
bool is_plain_name(std::string_view name, char joiner) {
  return !name.empty() && name.front() != joiner && std::ranges::all_of(name, [&](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == joiner;
  });
}

/// Empty if nothing is.
std::string what_is_wrong(const PluginStudy& study) {
  constexpr int replica_limit = 100'000;
  if (!is_plain_name(study.name, '-')) return "needs a name of letters, digits and -";
  if (study.replicas < 1 || study.replicas > replica_limit) {
    return fmt::format("needs from 1 to {} replicas", replica_limit);
  }
  if (study.averages.empty()) return "has no averages";
  std::set<std::string> names;
  for (const auto& average : study.averages) {
    if (!is_plain_name(average.name, '_') || !names.insert(average.name).second) {
      return fmt::format("needs another name for '{}', of letters, digits and _", average.name);
    }
    if (!average.sample || !average.expected || !(average.tolerance > 0)) {
      return fmt::format("needs a sample, an expected value and a tolerance for '{}'",
                         average.name);
    }
  }
  return "";
}

}  // namespace

std::vector<const Study*> studies_of_plugin(const std::filesystem::path& library) {
  try {
    load_plugin(library);
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  void* const handle = dlopen(std::filesystem::absolute(library).c_str(), RTLD_LAZY | RTLD_NOLOAD);
  auto* const listed = reinterpret_cast<void* (*)()>(dlsym(handle, "sdpd_plugin_studies"));
  if (listed == nullptr) return {};

  static std::map<const PluginStudy*, Adapter> adapters;
  std::vector<const Study*> studies;
  for (const PluginStudy& own : *static_cast<const std::vector<PluginStudy>*>(listed())) {
    if (const std::string wrong = what_is_wrong(own); !wrong.empty()) {
      throw InputError(
          fmt::format("plugin {}: the study '{}' {}", library.string(), own.name, wrong));
    }
    studies.push_back(&adapters.try_emplace(&own, own).first->second.study());
  }
  return studies;
}

}  // namespace sdpd
