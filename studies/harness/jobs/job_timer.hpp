#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>

#include "studies/harness/jobs/job.hpp"

namespace sdpd {

/// Expects a job's processor time from a few steps. A step's cost need not be proportional to the
/// number of particles, so one box is timed for each factor of four in that, and in the density.
class JobTimer {
 public:
  double seconds_of(const Job& job);

  /// In seconds.
  struct Costs {
    double start = 0, step = 0, observation = 0;
  };
  enum class Runs { of_a_few_steps, of_any_length };
  /// Of a box of this fluid and size. The first of its kind is timed, on the runs that `start`
  /// gives.
  Costs costs_in(const Integrator& integrator, const Case& fluid, Vec3 box, double particles,
                 Runs runs, const std::function<Run()>& start);

 private:
  struct Timed {
    double particles = 1;
    Costs costs;
  };

  std::set<std::string> started_;
  std::map<std::string, Timed> boxes_;
  std::map<std::string, double> probes_;
};

}  // namespace sdpd
