#include "studies/harness/jobs/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

namespace sdpd {

bool takes_decoration(std::FILE* stream) {
  const char* const no_colour = std::getenv("NO_COLOR");
  const char* const terminal = std::getenv("TERM");
  return ::isatty(::fileno(stream)) != 0 && (no_colour == nullptr || *no_colour == '\0') &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

std::string duration_text(double seconds) {
  if (seconds < 9.95) return fmt::format("{:.1f} s", seconds);
  if (seconds < 180) return fmt::format("{:.0f} s", seconds);
  if (seconds < 5400) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.1f} h", seconds / 3600);
}

Progress::Progress(std::string title)
    : title_(std::move(title)), redraws_(takes_decoration(stderr)) {}

Progress::~Progress() { clear(); }

void Progress::show(double fraction_done) {
  const Clock::time_point now = Clock::now();
  const double elapsed = std::chrono::duration<double>(now - began_).count();
  // A log gets fewer lines as the run gets longer.
  const double interval = redraws_ ? 0.2 : std::clamp(elapsed / 2, 30.0, 300.0);
  if (std::chrono::duration<double>(now - shown_).count() < interval) return;
  shown_ = now;

  const double done = std::clamp(fraction_done, 0.0, 1.0);
  std::string line = fmt::format("{}: {:.0f}%", title_, 100 * done);
  if (done > 0) line += fmt::format(", about {} left", duration_text(elapsed * (1 - done) / done));
  if (redraws_) {
    constexpr int width = 20;
    const std::string bar(static_cast<std::size_t>(done * width), '#');
    std::fprintf(stderr, "\r[%-*s] %s\033[K", width, bar.c_str(), line.c_str());
    drawn_ = true;
  } else {
    std::fprintf(stderr, "%s\n", line.c_str());
  }
}

void Progress::clear() {
  if (drawn_) std::fputs("\r\033[K", stderr);
  drawn_ = false;
}

}  // namespace sdpd
