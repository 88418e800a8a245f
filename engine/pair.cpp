#include "engine/pair.hpp"

#include "engine/passes/passes.hpp"
#include "engine/schemes/relaxation.hpp"

namespace sdpd {

Exchange shardlow_update(const Pair& pair, double duration) {
  return conserving_exchange(pair, paper_relaxation(pair, duration).impulse(pair));
}

void sweep_plainly(State& state, double duration, PairOrder order) {
  const auto update = [](const Pair& pair, double time) { return shardlow_update(pair, time); };
  sweep_pairs(state, duration, order, detail::by_columns(update));
}

}  // namespace sdpd
