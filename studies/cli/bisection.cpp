#include "studies/cli/bisection.hpp"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <string_view>

namespace sdpd {

int run_for_git(int argc, char** argv, const std::function<int()>& program) {
  if (std::count(argv, argv + argc, std::string_view("--bisect")) == 0) return program();
  const pid_t child = ::fork();
  if (child == 0) {
    ::prctl(PR_SET_PDEATHSIG, SIGTERM);
    return program();
  }
  int ending = 0;
  if (child < 0 || ::waitpid(child, &ending, 0) != child) return untestable_commit;
  if (WIFEXITED(ending)) return WEXITSTATUS(ending) <= 1 ? WEXITSTATUS(ending) : untestable_commit;
  std::fprintf(stderr, "sdpd: the run ended with the signal: %s\n", ::strsignal(WTERMSIG(ending)));
  constexpr std::array crashes = {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP};
  return std::ranges::count(crashes, WTERMSIG(ending)) > 0 ? 1 : untestable_commit;
}

}  // namespace sdpd
