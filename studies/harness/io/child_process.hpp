#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

/// A child stayed silent for too long, or the user interrupted the wait for it.
class Stall : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Whether a child is denied this NAME=value. A program that is linked with MPI would take it for
/// its own place in a launcher's job, which is this process's, and abort. OMPI_MCA_btl and its like
/// stay.
bool is_of_a_launcher(std::string_view variable);

/// What `ChildProcess::last_words` start with. Stored results have it too.
inline constexpr const char* last_words_lead = ". Its standard error ends: ";

/// A program in a new folder, whose standard output is read line by line. Neither it, nor what it
/// starts, nor the folder outlives this object or this process, however that ends.
class ChildProcess {
 public:
  /// Makes the folder inside `parent`. A line may take as long as `patience`.
  ChildProcess(const std::filesystem::path& parent, std::chrono::duration<double> patience);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  const std::filesystem::path& folder() const { return folder_; }
  /// Ends the program and leaves the folder, with the start and end of its standard error in
  /// stderr.txt.
  void keep_folder();

  enum class Input { empty, prompts };
  /// The first word is an absolute path, or a name on the PATH. Throws std::system_error if that
  /// does not start.
  void start(std::vector<std::string> words, Input input = Input::empty);
  bool has_started() const { return guard_ > 0; }
  /// Sends a line to its standard input, and forgets what it has written to its standard error.
  void prompt();

  /// Without its end, and valid until the next call. Nothing at the end of the output, or for a
  /// last line that lacks its end. Throws Stall, or std::invalid_argument for an endless line.
  std::optional<std::string_view> next_line();
  std::size_t lines_read() const { return lines_read_; }
  /// Like `next_line`, and fewer at the end of the output.
  std::string_view next_bytes(std::size_t count);

  bool has_ended_output() const { return has_ended_output_; }
  /// All that is left of its output, once it has exited. Throws std::runtime_error if it fails or
  /// prints over a megabyte.
  std::string whole_output();

  /// Waits for the program to exit. Throws Stall.
  bool has_succeeded();
  /// After that wait: the processor time of the program, and of those that it waited for.
  double processor_seconds() const { return processor_seconds_; }
  /// The same wait, and how it ended in words.
  std::string ending();
  /// The last lines of its standard error, as a sentence to add to a message; empty if none.
  std::string last_words();

 private:
  void end();
  /// Appends to the buffer, unless the output has ended.
  bool read_more(std::chrono::nanoseconds& waited);
  /// Reads what has come of its standard error, without waiting.
  void take_errors();
  /// Whether the output became readable within a short while, which counts in `waited`.
  bool wait_a_while(int descriptor, std::chrono::milliseconds a_while,
                    std::chrono::nanoseconds& waited);

  std::filesystem::path folder_;
  std::chrono::duration<double> patience_;
  bool keeps_folder_ = false, has_ended_output_ = false;
  int status_ = 0;
  double processor_seconds_ = 0;
  pid_t guard_ = 0, child_ = 0;
  int lifeline_ = -1, input_ = -1, unread_input_ = -1, output_ = -1, error_pipe_ = -1;
  std::string buffer_, errors_;
  std::size_t taken_ = 0, lines_read_ = 0;
};

/// What a command prints, run without a shell in a scratch folder; nothing unless it succeeds.
std::optional<std::string> output_of(std::vector<std::string> words);

}  // namespace sdpd
