#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace sdpd {

inline constexpr std::size_t most_input_bytes = std::size_t{2} << 30;
inline constexpr std::size_t most_input_lines = 50'000'000;

/// Throws the InputError that states these limits.
[[noreturn]] void refuse_size(const std::string& source);

/// The bytes as UTF-8 with \n line ends, whatever their byte-order mark, encoding and line ends.
/// Bytes that are neither UTF-8, UTF-16 nor UTF-32 are taken as Windows-1252.
std::string decoded(std::string bytes, const std::string& source);

/// The file, unpacked if it is gzipped, and `decoded`.
std::string read_text(const std::filesystem::path& file);
/// The same for a kind of file that has a lower limit.
std::string read_text(const std::filesystem::path& file, std::size_t byte_limit);

inline constexpr const char* standard_input_name = "standard input";
std::string read_standard_input();

/// Without the blanks, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);

/// Trimmed and in lower case, with one space for each run of blanks, hyphens and underscores.
std::string folded(std::string_view name);

/// In quotes, shortened and without control characters, for a message.
std::string excerpt(std::string_view text);

/// Walks through a text line by line.
class Lines {
 public:
  explicit Lines(std::string_view text) : text_(text) {}

  /// Moves to the next line; false at the end.
  bool next();
  /// Makes the current line reach to `end`, for a record that spans several.
  void extend_to(std::size_t end);

  std::string_view line() const { return text_.substr(begin_, end_ - begin_); }
  std::size_t offset() const { return begin_; }
  std::size_t number() const { return number_; }
  /// Whether the text stops inside this line, as when its writer crashed.
  bool is_unfinished() const { return end_ == text_.size(); }

 private:
  std::string_view text_;
  std::size_t begin_ = 0, end_ = 0, number_ = 0, inner_breaks_ = 0;
};

}  // namespace sdpd
