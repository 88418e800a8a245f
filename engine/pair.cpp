#include "engine/pair.hpp"

#include "engine/schemes/relaxation.hpp"

namespace sdpd {

Exchange shardlow_update(const Pair& pair, double duration) {
  return conserving_exchange(pair, paper_relaxation(pair, duration).impulse(pair));
}

}  // namespace sdpd
