#include "engine/plugin.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <set>

namespace sdpd {

void load_plugin(const std::filesystem::path& library) {
  const auto refusal = [&](std::string_view cause) {
    return std::invalid_argument(fmt::format("plugin {}: {}", library.string(), cause));
  };
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(library, ignored)) throw refusal("there is no such file");
  // Lazy binding lets a plugin of another version load far enough to say so. The path is absolute
  // because a bare name would be looked up among the system's libraries.
  void* handle = dlopen(std::filesystem::absolute(library).c_str(), RTLD_LAZY | RTLD_LOCAL);
  if (handle == nullptr) throw refusal(fmt::format("it does not load: {}", dlerror()));

  auto* interface = reinterpret_cast<int (*)()>(dlsym(handle, "sdpd_plugin_interface"));
  auto* add_all = reinterpret_cast<void (*)()>(dlsym(handle, "sdpd_plugin_register"));
  if (interface == nullptr) throw refusal("it has no SDPD_PLUGIN block");
  if (interface() != plugin_interface_version || add_all == nullptr) {
    throw refusal(fmt::format("it was built for interface version {}, and this is {}; rebuild it",
                              interface(), plugin_interface_version));
  }

  static std::set<void*> loaded;
  if (loaded.contains(handle)) return;
  try {
    add_all();
  } catch (const std::exception& error) {
    throw refusal(fmt::format("its SDPD_PLUGIN block threw: {}", error.what()));
  } catch (...) {
    throw refusal("its SDPD_PLUGIN block threw");
  }
  loaded.insert(handle);
}

}  // namespace sdpd
