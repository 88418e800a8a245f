#pragma once

namespace sdpd {

/// The processor time of this thread, and of all programs that this process has started, with those
/// that they have started, whether they still run or not. Other work on the machine does not count.
double seconds_with_descendants();

}  // namespace sdpd
