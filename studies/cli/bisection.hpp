#pragma once

#include <functional>

namespace sdpd {

/// For `git bisect run`, which takes 0 for good, 125 for a commit that cannot be tested, any other
/// status under 128 for bad, and ends at a higher one.
inline constexpr int untestable_commit = 125;

/// Runs the program. With --bisect among the arguments, it does so in a process of its own, and
/// gives 0 for a pass, 1 for a failure or a crash of the code, and 125 for anything else.
int run_for_git(int argc, char** argv, const std::function<int()>& program);

}  // namespace sdpd
