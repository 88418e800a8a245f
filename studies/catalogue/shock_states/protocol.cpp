#include "studies/catalogue/shock_states/protocol.hpp"

#include "studies/protocols/piston/mirrored_walls.hpp"
#include "studies/protocols/piston/protocol.hpp"

namespace sdpd::shock_states {
namespace {

/// Between two steps, this stands for the half kicks that end one and begin the next.
void kick_and_observe(const Case& parameters, Run& run, Samples& samples) {
  observe_front(parameters, run, samples);
  kick_by_mirrored_walls(run.system, run.step == 0 ? parameters.dt / 2 : parameters.dt);
}

}  // namespace

const Protocol mirrored_wall_protocol{.name = "mirrored_wall", .observe = kick_and_observe};

}  // namespace sdpd::shock_states
