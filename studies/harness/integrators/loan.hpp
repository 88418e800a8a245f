#pragma once

#include <utility>

#include "studies/harness/study/integrator.hpp"

namespace sdpd {

/// Moves a run's state and a scheme into a Simulation, and back when the loan ends.
class Loan {
 public:
  Loan(Run& run, Scheme& scheme)
      : simulation{std::move(run.system), std::move(scheme), run.time_step, run.step},
        run_(run),
        scheme_(scheme) {}
  Loan(const Loan&) = delete;
  Loan& operator=(const Loan&) = delete;

  ~Loan() {
    run_.system = std::move(simulation.system);
    run_.time_step = simulation.time_step;
    run_.step = simulation.step;
    scheme_ = std::move(simulation.scheme);
  }

  Simulation simulation;

 private:
  Run& run_;
  Scheme& scheme_;
};

}  // namespace sdpd
