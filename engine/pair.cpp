#include "engine/pair.hpp"

#include "engine/passes/passes.hpp"
#include "engine/schemes/built_in.hpp"

namespace sdpd {

Exchange shardlow_update(const Pair& pair, double duration) {
  const Exchange exchange = papers_update(pair, duration);
  return pair.conductance == 0 ? exchange : exchange.passing(pair.conducted_heat(duration));
}

void sweep_plainly(State& state, double duration, PairOrder order) {
  sweep_pairs(state, duration, order, conducting(state.model, papers_update));
}

}  // namespace sdpd
