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

/// Of its standard error, this much is kept from the start and as much from the end.
constexpr std::size_t kept_error_bytes = 1 << 15;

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

/// In `folder` and the process `group`. It gets the pipes' `ends` as its standard input, output and
/// error, with /dev/null for -1, and this process closes them.
pid_t spawn(std::vector<std::string> words, const std::filesystem::path& folder, pid_t group,
            std::array<int, 3> ends) {
  posix_spawn_file_actions_t files;
  ::posix_spawn_file_actions_init(&files);
  ::posix_spawn_file_actions_addchdir_np(&files, folder.c_str());
  for (int stream = 0; const int end : ends) {
    if (end < 0) {
      ::posix_spawn_file_actions_addopen(&files, stream++, "/dev/null", O_RDWR, 0);
    } else {
      ::posix_spawn_file_actions_adddup2(&files, end, stream++);
    }
  }
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  ::posix_spawnattr_setpgroup(&attributes, group);

  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  std::vector<char*> variables;
  for (char** variable = environ; *variable != nullptr; ++variable) {
    if (!is_of_a_launcher(*variable)) variables.push_back(*variable);
  }
  variables.push_back(nullptr);
  pid_t started = 0;
  const int error = ::posix_spawnp(&started, arguments[0], &files, &attributes, arguments.data(),
                                   variables.data());
  ::posix_spawn_file_actions_destroy(&files);
  ::posix_spawnattr_destroy(&attributes);
  for (const int end : ends) {
    if (end >= 0) ::close(end);
  }
  if (error != 0) refuse(error, "cannot start " + words[0]);
  return started;
}

}  // namespace

bool is_of_a_launcher(std::string_view variable) {
  constexpr std::array beginnings{
      "PMI_",           "PMIX_",         "OMPI_COMM_WORLD_", "OMPI_UNIVERSE_SIZE=",
      "OMPI_APP_CTX_",  "OMPI_MCA_ess",  "OMPI_MCA_orte_",   "OMPI_MCA_pmix=",
      "PRTE_LAUNCHED=", "MPI_LOCAL",     "HYDI_CONTROL_FD=", "SLURM_STEP",
      "SLURM_PROCID=",  "SLURM_LOCALID="};
  return std::ranges::any_of(beginnings,
                             [&](const char* one) { return variable.starts_with(one); });
}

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
  std::ofstream(folder_ / "stderr.txt") << errors_;
}

void ChildProcess::end() {
  if (guard_ > 0) ::kill(-guard_, SIGKILL);
  if (child_ > 0) ::kill(child_, SIGKILL);  // It may have left the group.
  for (pid_t* process : {&guard_, &child_}) {
    if (*process > 0) ::waitpid(std::exchange(*process, 0), nullptr, 0);
  }
  take_errors();
  for (int* descriptor : {&lifeline_, &input_, &unread_input_, &output_, &error_pipe_}) {
    if (*descriptor >= 0) ::close(std::exchange(*descriptor, -1));
  }
}

void ChildProcess::start(std::vector<std::string> words, Input input) {
  const auto lifeline = new_pipe();
  lifeline_ = lifeline[1];
  guard_ = spawn({"/bin/sh", "-c", guard_script, folder_}, folder_, 0, {lifeline[0], -1, -1});
  const auto output = new_pipe();
  output_ = output[0];
  const auto errors = new_pipe();
  error_pipe_ = errors[0];
  ::fcntl(error_pipe_, F_SETFL, O_NONBLOCK);
  const auto prompts = input == Input::prompts ? new_pipe() : std::array{-1, -1};
  input_ = prompts[1];
  // With a reader that stays, a prompt to a program that has died raises no SIGPIPE.
  if (input == Input::prompts) unread_input_ = ::fcntl(prompts[0], F_DUPFD_CLOEXEC, 0);
  child_ = spawn(std::move(words), folder_, guard_, {prompts[0], output[1], errors[1]});
}

void ChildProcess::prompt() {
  take_errors();
  errors_.clear();
  constexpr std::string_view line = "run\n";
  if (::write(input_, line.data(), line.size()) < 0) refuse(errno, "cannot write to the program");
}

void ChildProcess::take_errors() {
  if (error_pipe_ < 0) return;
  std::array<char, 1 << 16> chunk;  // all that a pipe holds
  const ssize_t size = ::read(error_pipe_, chunk.data(), chunk.size());
  if (size == 0) ::close(std::exchange(error_pipe_, -1));
  if (size <= 0) return;
  errors_.append(chunk.data(), static_cast<std::size_t>(size));
  if (errors_.size() <= 2 * kept_error_bytes) return;
  errors_.replace(kept_error_bytes, errors_.size() - 2 * kept_error_bytes, "\n[left out]\n");
}

// No wait counts for longer than was asked, so a suspended run does not pass for a hung one.
bool ChildProcess::wait_a_while(int descriptor, std::chrono::milliseconds a_while,
                                std::chrono::nanoseconds& waited) {
  if (DeferredInterruption::pending()) throw Stall("it was interrupted");
  if (waited >= patience_) {
    throw Stall(
        fmt::format("it hangs: nothing came of it for {:g} s (patience_s)", patience_.count()));
  }
  std::array<pollfd, 2> watched{{{descriptor, POLLIN, 0}, {error_pipe_, POLLIN, 0}}};
  const auto began = std::chrono::steady_clock::now();
  ::poll(watched.data(), watched.size(), static_cast<int>(a_while.count()));
  if (watched[1].revents != 0) take_errors();
  waited += std::min<std::chrono::nanoseconds>(std::chrono::steady_clock::now() - began, a_while);
  return watched[0].revents != 0;
}

bool ChildProcess::read_more(std::chrono::nanoseconds& waited) {
  while (!wait_a_while(output_, 100ms, waited)) {
  }
  std::array<char, 1 << 16> chunk;
  const ssize_t size = ::read(output_, chunk.data(), chunk.size());
  has_ended_output_ = size <= 0;
  if (!has_ended_output_) buffer_.append(chunk.data(), static_cast<std::size_t>(size));
  return !has_ended_output_;
}

std::string_view ChildProcess::next_bytes(std::size_t count) {
  std::chrono::nanoseconds waited{};
  if (buffer_.size() - taken_ < count) buffer_.erase(0, std::exchange(taken_, 0));
  while (buffer_.size() - taken_ < count && read_more(waited)) {
  }
  const std::string_view bytes = std::string_view(buffer_).substr(taken_, count);
  taken_ += bytes.size();
  return bytes;
}

std::optional<std::string_view> ChildProcess::next_line() {
  constexpr std::size_t longest_line = 1 << 16;
  std::chrono::nanoseconds waited{};
  std::size_t end = 0;
  while ((end = buffer_.find('\n', taken_)) == std::string::npos) {
    buffer_.erase(0, std::exchange(taken_, 0));
    if (buffer_.size() > longest_line) {
      throw std::invalid_argument(
          fmt::format("a line is past the limit of {} bytes", longest_line));
    }
    if (!read_more(waited)) return std::nullopt;
  }
  ++lines_read_;
  std::string_view line = std::string_view(buffer_).substr(taken_, end - taken_);
  taken_ = end + 1;
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

std::string ChildProcess::whole_output() {
  constexpr std::size_t byte_limit = 1'000'000;
  std::string output(next_bytes(byte_limit));
  if (!has_ended_output_)
    throw std::runtime_error(fmt::format("its output is past the limit of {} bytes", byte_limit));
  if (!has_succeeded()) throw std::runtime_error(ending());
  return output;
}

bool ChildProcess::has_succeeded() {
  std::chrono::nanoseconds waited{};
  rusage usage{};
  while (child_ > 0 && ::wait4(child_, &status_, WNOHANG, &usage) == 0) {
    wait_a_while(-1, 1ms + std::chrono::floor<std::chrono::milliseconds>(waited / 100), waited);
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

std::string ChildProcess::last_words() {
  constexpr std::size_t most_bytes = 600;
  take_errors();
  std::string text = errors_.substr(errors_.size() - std::min(errors_.size(), most_bytes));
  // The cut may fall inside a character, and a report must be UTF-8.
  std::ranges::replace_if(
      text, [](unsigned char c) { return c != '\n' && (c < ' ' || c > '~'); }, ' ');
  std::vector<std::string> lines = parts_of(text, "\n");
  std::erase(lines, "");
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  return lines.empty() ? "" : last_words_lead + joined(lines, " | ");
}

std::optional<std::string> output_of(std::vector<std::string> words) try {
  ChildProcess process(std::filesystem::temp_directory_path(), 5min);
  process.start(std::move(words));
  return process.whole_output();
} catch (const std::runtime_error&) {
  return std::nullopt;
}

}  // namespace sdpd
