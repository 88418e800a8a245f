#pragma once

#include "studies/harness/run/run_options.hpp"

namespace sdpd {

/// Of a run that starts now, on this machine. The wall time and threads are left to the caller.
Provenance provenance_of(const RunOptions& options);

}  // namespace sdpd
