#pragma once

namespace sdpd {

/// While one exists, a first Ctrl-C or SIGTERM is put off so that jobs can be saved. Its destructor
/// then ends the process by that signal. A second signal ends it at once.
class DeferredInterruption {
 public:
  DeferredInterruption();
  DeferredInterruption(const DeferredInterruption&) = delete;
  DeferredInterruption& operator=(const DeferredInterruption&) = delete;
  ~DeferredInterruption();

  static bool pending();
};

}  // namespace sdpd
