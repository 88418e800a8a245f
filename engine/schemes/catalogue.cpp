#include "engine/registry.hpp"
#include "engine/schemes/scheme.hpp"

namespace sdpd {
namespace {

Registry<Scheme>& schemes() {
  const Step half_kick = [](System& system, double dt) { system.kick(dt / 2); };
  static Registry<Scheme> registry(
      "scheme", {{"shardlow",
                  {"shardlow",
                   {half_kick, [](System& system, double dt) { system.drift(dt); }, half_kick,
                    [](System& system, double dt) { system.sweep(dt); }}}}});
  return registry;
}

}  // namespace

std::vector<std::string> scheme_names() { return schemes().names(); }

Scheme make_scheme(std::string_view name) { return schemes().find(name); }

}  // namespace sdpd
