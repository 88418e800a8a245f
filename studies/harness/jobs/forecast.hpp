#pragma once

#include <span>
#include <string>

#include "studies/harness/jobs/job_store.hpp"

namespace sdpd {

/// The time that these jobs take when each of the workers picks up the longest one left.
double makespan(std::vector<double> durations, int workers);

/// A line for each job with its expected time and what the store has of it, then the total, without
/// a line end. The times rest on a few steps in each of the jobs' boxes.
std::string forecast(std::span<const Job> jobs, const JobStore& store, int workers);

}  // namespace sdpd
