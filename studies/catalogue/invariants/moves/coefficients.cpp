#include "engine/observables.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"

namespace sdpd::invariants {
namespace {

void record_coefficients(const Case& /*parameters*/, Run& run, Samples& samples) {
  if (run.step > 0) return;
  const Observables lattice = observe(run.system);
  samples["lattice_pressure"] = {lattice.pressure};
  samples["lattice_density"] = {lattice.mean_density};
  samples["lattice_energy"] = {lattice.total_energy};
}

}  // namespace

const Protocol coefficients_protocol{.name = "coefficients", .observe = record_coefficients};

}  // namespace sdpd::invariants
