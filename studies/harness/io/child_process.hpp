#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace sdpd {

/// A child stayed silent for too long, or the user interrupted the wait for it.
class Stall : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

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
  /// `program` is an absolute path. Throws std::system_error if it does not start.
  void start(const std::filesystem::path& program, std::string argument,
             Input input = Input::empty);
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
  /// What followed the last whole line.
  std::string_view unfinished_line() const { return buffer_; }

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

}  // namespace sdpd
