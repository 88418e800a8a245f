#pragma once

#include <functional>
#include <map>
#include <string>

#include "studies/harness/jobs/job.hpp"

namespace sdpd {

/// Expects a job's time from a few steps in each box that it uses, since a step's cost need not be
/// proportional to the number of particles.
class JobTimer {
 public:
  double seconds_of(const Job& job);

  /// In seconds.
  struct Costs {
    double start = 0, step = 0, observation = 0;
  };
  /// Of a box of this fluid and size, timed once on the runs that `start` gives.
  const Costs& costs_in(const Integrator& integrator, const Case& fluid, Vec3 box, double particles,
                        const std::function<Run()>& start);

 private:
  std::map<std::string, Costs> boxes_;
  std::map<std::string, double> probes_;
};

}  // namespace sdpd
