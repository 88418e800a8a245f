#include "engine/registry.hpp"
#include "engine/schemes/built_in.hpp"

namespace sdpd {
namespace {

std::vector<Step> verlet_then(Step dissipation) {
  return {kick(half), drift(whole), kick(half), std::move(dissipation)};
}

Registry<Scheme>& schemes() {
  static Registry<Scheme> registry = [] {
    Registry<Scheme> built_in("scheme", {});
    for (const Scheme& scheme : std::initializer_list<Scheme>{
             {"shardlow", verlet_then(sweep(whole))},
             {"strang",
              {sweep(half), kick(half), drift(whole), kick(half),
               sweep(half, PairOrder::backward)}},
             {"ser", verlet_then(reinject_energy)},
             {"metropolis", verlet_then(metropolis_sweep)},
             {"constant-sigma", verlet_then(constant_sigma_sweep)},
             {"espanol-revenga", verlet_then(entropy_euler_maruyama)},
             {"sph", verlet_then(sweep(whole, viscous_update)), ThermalNoise::absent}}) {
      built_in.add(scheme.name, scheme);
    }
    return built_in;
  }();
  return registry;
}

}  // namespace

void add_scheme(Scheme scheme) {
  std::string name = scheme.name;
  schemes().add(std::move(name), std::move(scheme));
}

std::vector<std::string> scheme_names() { return schemes().names(); }

Scheme make_scheme(std::string_view name) { return schemes().find(name); }

}  // namespace sdpd
