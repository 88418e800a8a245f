#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "studies/harness/io/xyz.hpp"
#include "studies/harness/study/outside/engine.hpp"

namespace sdpd {

/// Takes a simulation's steps in an outside engine, as `Simulation::outside`. One process serves
/// all the calls of the outlook, unless the state is changed between them. Throws EngineFailure.
class OutsideRun {
 public:
  OutsideRun(const OutsideEngine& engine, Case parameters, NoiseKey key);
  /// A copy has no process yet.
  OutsideRun(const OutsideRun& other) : OutsideRun(*other.engine_, other.parameters_, other.key_) {}
  OutsideRun& operator=(const OutsideRun&) = delete;

  void operator()(Simulation& simulation, std::int64_t steps);

 private:
  bool goes_on(Simulation& simulation, std::int64_t steps) const;
  void launch(Simulation& simulation);
  XyzFrame next_frame();
  void take_frame(Simulation& simulation);
  void await_the_end();

  const OutsideEngine* engine_;
  Case parameters_;  ///< its steps, thermo_every and dt are those asked of the process
  NoiseKey key_;
  std::shared_ptr<ChildProcess> process_;
  std::int64_t steps_done_ = 0;
  double piston_start_ = 0;
  std::vector<Particle> last_frame_;
};

}  // namespace sdpd
