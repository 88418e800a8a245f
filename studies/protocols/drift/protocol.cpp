#include "studies/protocols/drift/protocol.hpp"

#include "engine/observables.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

void record_energy(const Case& /*parameters*/, Simulation& simulation, Samples& samples) {
  samples["energy"].push_back(observe(simulation.system).total_energy);
}

void melt_and_record(const Case& parameters, Simulation& simulation, Samples& samples) {
  if (simulation.step == 0) melt(parameters, simulation);
  record_energy(parameters, simulation, samples);
}

}  // namespace

const Protocol melted_drift_protocol{
    .name = "melted_drift", .observe = melt_and_record, .copy_steps = melting_steps};
const Protocol lattice_drift_protocol{.name = "lattice_drift", .observe = record_energy};

}  // namespace sdpd
