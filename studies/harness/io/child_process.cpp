#include "studies/harness/io/child_process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <system_error>
#include <utility>
#include <vector>

#include "studies/harness/io/interruption.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

using namespace std::chrono_literals;

constexpr const char* error_file = "stderr.txt";

/// It leads the child's process group. Only this process can write to its input, so that ends when
/// this process dies, even by SIGKILL.
constexpr const char* guard_script = R"(read -r _; rm -rf -- "$0"; kill -s KILL 0)";

[[noreturn]] void refuse(int error, const std::string& what) {
  throw std::system_error(error, std::generic_category(), what);
}

/// The end to read, and the end to write.
std::array<int, 2> new_pipe() {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) refuse(errno, "cannot make a pipe");
  return ends;
}

/// In `folder` and the process `group`, with this process's end of a pipe as its `stream`.
pid_t spawn(std::vector<std::string> words, const std::filesystem::path& folder, pid_t group,
            int pipe_end, int stream) {
  posix_spawn_file_actions_t files;
  ::posix_spawn_file_actions_init(&files);
  ::posix_spawn_file_actions_addchdir_np(&files, folder.c_str());
  ::posix_spawn_file_actions_adddup2(&files, pipe_end, stream);
  ::posix_spawn_file_actions_addopen(&files, stream == STDIN_FILENO ? STDOUT_FILENO : STDIN_FILENO,
                                     "/dev/null", O_RDWR, 0);
  ::posix_spawn_file_actions_addopen(&files, STDERR_FILENO, error_file, O_WRONLY | O_CREAT, 0666);
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  ::posix_spawnattr_setpgroup(&attributes, group);

  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  pid_t started = 0;
  const int error =
      ::posix_spawn(&started, arguments[0], &files, &attributes, arguments.data(), environ);
  ::posix_spawn_file_actions_destroy(&files);
  ::posix_spawnattr_destroy(&attributes);
  ::close(pipe_end);
  if (error != 0) refuse(error, "cannot start " + words[0]);
  return started;
}

}  // namespace

ChildProcess::ChildProcess(const std::filesystem::path& parent,
                           std::chrono::duration<double> patience)
    : patience_(patience) {
  std::filesystem::create_directories(parent);
  std::string name = std::filesystem::absolute(parent) / "sdpd-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr)
    refuse(errno, "cannot make a folder in " + parent.string());
  folder_ = name;
}

ChildProcess::~ChildProcess() {
  end();
  std::error_code ignored;
  if (!keeps_folder_) std::filesystem::remove_all(folder_, ignored);
}

void ChildProcess::keep_folder() {
  end();
  keeps_folder_ = true;
}

void ChildProcess::end() {
  if (guard_ > 0) ::kill(-guard_, SIGKILL);
  if (child_ > 0) ::kill(child_, SIGKILL);  // It may have left the group.
  for (pid_t* process : {&guard_, &child_}) {
    if (*process > 0) ::waitpid(std::exchange(*process, 0), nullptr, 0);
  }
  for (int* descriptor : {&lifeline_, &output_}) {
    if (*descriptor >= 0) ::close(std::exchange(*descriptor, -1));
  }
}

void ChildProcess::start(const std::filesystem::path& program, std::string argument) {
  const auto lifeline = new_pipe();
  lifeline_ = lifeline[1];
  guard_ = spawn({"/bin/sh", "-c", guard_script, folder_}, folder_, 0, lifeline[0], STDIN_FILENO);
  const auto output = new_pipe();
  output_ = output[0];
  child_ = spawn({program, std::move(argument)}, folder_, guard_, output[1], STDOUT_FILENO);
}

// Waits are summed, not read off a clock, so a suspended run does not pass for a hung one.
bool ChildProcess::wait_a_while(int descriptor, std::chrono::milliseconds a_while,
                                std::chrono::milliseconds& waited) const {
  if (DeferredInterruption::pending()) throw Stall("it was interrupted");
  if (waited >= patience_) {
    throw Stall(
        fmt::format("it hangs: nothing came of it for {:g} s (patience_s)", patience_.count()));
  }
  pollfd watched{.fd = descriptor, .events = POLLIN};
  if (::poll(&watched, 1, static_cast<int>(a_while.count())) > 0) return true;
  waited += a_while;
  return false;
}

std::optional<std::string_view> ChildProcess::next_line() {
  constexpr std::size_t longest_line = 1 << 16;
  std::chrono::milliseconds waited{};
  std::size_t end = 0;
  while ((end = buffer_.find('\n', taken_)) == std::string::npos) {
    buffer_.erase(0, std::exchange(taken_, 0));
    if (buffer_.size() > longest_line) {
      throw std::invalid_argument(
          fmt::format("a line is past the limit of {} bytes", longest_line));
    }
    while (!wait_a_while(output_, 100ms, waited)) {
    }
    std::array<char, longest_line> chunk;
    const ssize_t size = ::read(output_, chunk.data(), chunk.size());
    has_ended_output_ = size <= 0;
    if (has_ended_output_) return std::nullopt;
    buffer_.append(chunk.data(), static_cast<std::size_t>(size));
  }
  ++lines_read_;
  std::string_view line = std::string_view(buffer_).substr(taken_, end - taken_);
  taken_ = end + 1;
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

bool ChildProcess::has_succeeded() {
  std::chrono::milliseconds waited{};
  rusage usage{};
  while (child_ > 0 && ::wait4(child_, &status_, WNOHANG, &usage) == 0) {
    wait_a_while(-1, 1ms + waited / 100, waited);
  }
  for (const timeval& time : {usage.ru_utime, usage.ru_stime}) {
    processor_seconds_ +=
        static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
  }
  child_ = 0;
  return status_ == 0;
}

std::string ChildProcess::ending() {
  try {
    has_succeeded();
  } catch (const Stall& stall) {
    return stall.what();
  }
  return WIFSIGNALED(status_) ? fmt::format("it was ended by signal {}", WTERMSIG(status_))
                              : fmt::format("it exited with status {}", WEXITSTATUS(status_));
}

std::string ChildProcess::last_words() const {
  constexpr std::streamoff most_bytes = 600;
  std::ifstream stream(folder_ / error_file, std::ios::ate);
  stream.seekg(std::max<std::streamoff>(0, stream.tellg() - most_bytes));
  std::string text(most_bytes, ' ');
  stream.read(text.data(), most_bytes);
  // The cut may fall inside a character, and a report must be UTF-8.
  std::ranges::replace_if(
      text, [](unsigned char c) { return c != '\n' && (c < ' ' || c > '~'); }, ' ');
  std::vector<std::string> lines = parts_of(text, "\n");
  std::erase(lines, "");
  return lines.empty() ? "" : ". Its standard error ends: " + joined(lines, " | ");
}

}  // namespace sdpd
