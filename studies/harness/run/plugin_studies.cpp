#include "studies/harness/run/plugin_studies.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <map>

#include "studies/harness/run/study_of_averages.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

/// What the plugin has added through the header that defines this function, if it includes that.
template <class Listed>
std::span<const Listed> listed_by(void* plugin, const char* function) {
  auto* const list = reinterpret_cast<void* (*)()>(dlsym(plugin, function));
  if (list == nullptr) return {};
  return *static_cast<const std::vector<Listed>*>(list());
}

Study as_study(const Study& own) {
  if (!own.plan || !own.measure) throw InputError("needs the functions plan and measure");
  return own;
}

Study as_study(const PluginStudy& own) { return study_of_averages(own); }

std::vector<Study> studies_in(void* plugin, const std::filesystem::path& library) {
  std::vector<Study> studies;
  const auto add = [&](const auto& own) {
    try {
      if (!is_plain_name(own.name, "-")) throw InputError("needs a name of letters, digits and -");
      Study& study = studies.emplace_back(as_study(own));
      study.origin = StudyOrigin::plugin;
      if (!study.references.empty()) study.references = library.parent_path() / study.references;
    } catch (const InputError& error) {
      throw InputError(
          fmt::format("plugin {}: the study '{}' {}", library.string(), own.name, error.what()));
    }
  };
  for (const auto& own : listed_by<PluginStudy>(plugin, "sdpd_plugin_studies")) add(own);
  for (const auto& own : listed_by<Study>(plugin, "sdpd_plugin_full_studies")) add(own);
  return studies;
}

}  // namespace

std::vector<const Study*> studies_of_plugin(const std::filesystem::path& library) {
  try {
    load_plugin(library);
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  void* const plugin = dlopen(std::filesystem::absolute(library).c_str(), RTLD_LAZY | RTLD_NOLOAD);
  static std::map<void*, std::vector<Study>> kept;
  if (!kept.contains(plugin)) kept.emplace(plugin, studies_in(plugin, library));
  std::vector<const Study*> studies;
  for (const Study& study : kept.at(plugin)) studies.push_back(&study);
  return studies;
}

}  // namespace sdpd
