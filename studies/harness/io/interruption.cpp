#include "studies/harness/io/interruption.hpp"

#include <atomic>
#include <csignal>
#include <cstdio>

namespace sdpd {
namespace {

std::atomic<int> deferred_signal = 0;

void set_handlers(void (*handler)(int)) {
  std::signal(SIGINT, handler);
  std::signal(SIGTERM, handler);
}

void defer_signal(int signal) {
  deferred_signal = signal;
  set_handlers(SIG_DFL);
}

}  // namespace

DeferredInterruption::DeferredInterruption() { set_handlers(defer_signal); }

DeferredInterruption::~DeferredInterruption() {
  set_handlers(SIG_DFL);
  if (!pending()) return;
  std::fputs("sdpd: interrupted; the same command resumes from here\n", stderr);
  std::raise(deferred_signal);
}

bool DeferredInterruption::pending() { return deferred_signal != 0; }

}  // namespace sdpd
