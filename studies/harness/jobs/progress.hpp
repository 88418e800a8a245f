#pragma once

#include <chrono>
#include <cstdio>
#include <string>

namespace sdpd {

/// Whether colour and redrawn lines suit the stream: it is a terminal and NO_COLOR is unset.
bool takes_decoration(std::FILE* stream);

/// Such as "42 s", "6 min" or "2.1 h".
std::string duration_text(double seconds);

/// Progress and time left on standard error: a bar on a terminal, else a line now and then.
class Progress {
 public:
  explicit Progress(std::string title);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  /// Cheap to call often.
  void show(double fraction_done);
  /// Makes room for other output.
  void clear();

 private:
  using Clock = std::chrono::steady_clock;

  std::string title_;
  bool redraws_;
  bool drawn_ = false;
  Clock::time_point began_ = Clock::now();
  Clock::time_point shown_ = began_;
};

}  // namespace sdpd
