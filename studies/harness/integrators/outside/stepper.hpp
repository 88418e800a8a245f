#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "studies/harness/integrators/outside/engine.hpp"
#include "studies/harness/io/xyz.hpp"

namespace sdpd {

class ChildProcess;

/// Takes a run's steps in an outside engine. One process serves all the announced calls, unless the
/// state is changed between them. Throws EngineBreakdown or EngineStall.
class OutsideStepper final : public Stepper {
 public:
  OutsideStepper(const OutsideEngine& engine, Case parameters, NoiseKey key)
      : engine_(&engine), parameters_(std::move(parameters)), key_(key) {}

  /// The copy has no process yet.
  std::unique_ptr<Stepper> copy() const override;
  void advance(Run& run, std::int64_t steps) override;
  void announce(Schedule schedule) override { schedule_ = schedule; }
  /// Of the runs that have ended. A process that serves is timed by the clock.
  double processor_seconds() const override { return processor_seconds_; }

 private:
  bool goes_on(Run& run, std::int64_t steps) const;
  void launch(Run& run);
  XyzFrame next_frame();
  XyzFrame due_text_frame();
  Readings readings_of(const XyzFrame& frame);
  void take_frame(Run& run);
  void await_the_end();

  const OutsideEngine* engine_;
  Case parameters_;  ///< its steps, thermo_every and dt are those asked of the process
  NoiseKey key_;
  std::shared_ptr<ChildProcess> process_;
  Schedule schedule_;
  std::optional<SecondLeg> second_leg_;  ///< as asked of the process
  std::int64_t steps_done_ = 0;
  double piston_start_ = 0, processor_seconds_ = 0;
  std::chrono::steady_clock::time_point prompted_;
  std::vector<Particle> last_frame_;
};

}  // namespace sdpd
