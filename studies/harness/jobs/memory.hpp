#pragma once

#include <span>

#include "studies/harness/jobs/job.hpp"

namespace sdpd {

/// How many of the `threads` can run these jobs within `memory_bytes`, beside the samples that all
/// of them leave. Throws an InputError that names the remedy if not even one can.
int threads_that_fit(std::span<const Job> jobs, int threads, double memory_bytes);

}  // namespace sdpd
