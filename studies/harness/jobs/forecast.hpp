#pragma once

#include <span>
#include <string>

#include "studies/harness/jobs/job_store.hpp"

namespace sdpd {

/// The time that these jobs take when each of the workers picks up the longest one left.
double makespan(std::vector<double> durations, int workers);

/// A line for each job with its expected processor time and what the store has of it, then the
/// total, without a line end.
std::string forecast(std::span<const Job> jobs, const JobStore& store, int workers);

}  // namespace sdpd
