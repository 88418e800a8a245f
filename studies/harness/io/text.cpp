#include "studies/harness/io/text.hpp"

#include <fmt/format.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <span>
#include <system_error>
#include <utility>

#include "studies/harness/io/binary_formats.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

constexpr std::size_t chunk_bytes = 1 << 16;

using GzipFile = std::unique_ptr<gzFile_s, int (*)(gzFile)>;

/// The form of Unicode that ICU sees. Its guesses among code pages rest on the letters of a
/// language, which a table of numbers lacks, so all of those count as Windows-1252.
std::string encoding_of(std::string_view sample) {
  constexpr int mere_possibility = 10;
  UErrorCode error = U_ZERO_ERROR;
  const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&error));
  ucsdet_setText(detector.getAlias(), sample.data(), static_cast<int>(sample.size()), &error);
  int count = 0;
  const UCharsetMatch** const matches = ucsdet_detectAll(detector.getAlias(), &count, &error);
  for (const UCharsetMatch* match : std::span(matches, static_cast<std::size_t>(count))) {
    std::string name = ucsdet_getName(match, &error);
    if (name.starts_with("UTF") && ucsdet_getConfidence(match, &error) > mere_possibility)
      return name;
  }
  return "windows-1252";
}

/// Logged numbers pack about tenfold. This refuses a bomb long before it fills the memory.
void require_plausible_ratio(gzFile file, std::size_t unpacked, const std::string& source) {
  constexpr std::size_t most_ratio = 200, always_allowed_MiB = 32;
  const auto packed = static_cast<std::size_t>(gzoffset(file));  // all ones for a pipe
  if (unpacked <= always_allowed_MiB << 20 || unpacked / most_ratio <= packed) return;
  throw InputError(fmt::format(
      "{}: past {} MiB, gzip data may unpack to at most {} times their size; unpack it with zcat",
      source, always_allowed_MiB, most_ratio));
}

void require_within(std::size_t byte_limit, std::uintmax_t size, const std::string& source) {
  if (size <= byte_limit) return;
  if (byte_limit == most_input_bytes) refuse_size(source);
  throw InputError(
      fmt::format("{}: past the limit of {} bytes for such a file", source, byte_limit));
}

std::string read_all(const GzipFile& file, const std::string& source, std::size_t expected_size,
                     std::size_t byte_limit) {
  if (!file) {
    throw InputError(source + ": cannot be read: " + std::generic_category().message(errno));
  }
  std::array<char, chunk_bytes> buffer;
  std::string bytes;
  bytes.reserve(expected_size);
  std::size_t lines = 0;
  int error = Z_OK;
  while (error == Z_OK) {
    const int size = gzread(file.get(), buffer.data(), buffer.size());
    gzerror(file.get(), &error);  // The next read may forget that the data were cut short.
    if (size <= 0) break;
    const std::string_view chunk(buffer.data(), static_cast<std::size_t>(size));
    if (bytes.empty()) decoded(std::string(chunk), source);  // A binary file is refused unread.
    lines += std::max(std::ranges::count(chunk, '\n'), std::ranges::count(chunk, '\r'));
    if (lines > most_input_lines) refuse_size(source);
    require_within(byte_limit, bytes.size() + chunk.size(), source);
    require_plausible_ratio(file.get(), bytes.size(), source);
    bytes += chunk;
  }
  if (error == Z_OK) return decoded(std::move(bytes), source);
  if (error == Z_ERRNO) throw InputError(source + ": reading failed");
  throw InputError(fmt::format("{}: the gzip data are {}; zcat unpacks what there is", source,
                               error == Z_BUF_ERROR ? "cut short" : "damaged"));
}

}  // namespace

void refuse_size(const std::string& source) {
  throw InputError(
      fmt::format("{}: too large: the limit is {} GiB and {} million lines; thin it or split it",
                  source, most_input_bytes >> 30, most_input_lines / 1'000'000));
}

std::string read_text(const std::filesystem::path& file) {
  return read_text(file, most_input_bytes);
}

std::string read_text(const std::filesystem::path& file, std::size_t byte_limit) {
  std::error_code error;
  if (std::filesystem::is_directory(file, error)) {
    throw InputError(file.string() + ": is a folder, not a file");
  }
  const std::uintmax_t size = std::filesystem::file_size(file, error);  // a pipe has none
  if (!error) require_within(byte_limit, size, file.string());
  return read_all({gzopen(file.c_str(), "rbe"), gzclose}, file.string(), error ? 0 : size,
                  byte_limit);
}

std::string read_standard_input() {
  return read_all({gzdopen(::dup(STDIN_FILENO), "rb"), gzclose}, standard_input_name, 0,
                  most_input_bytes);
}

std::string decoded(std::string bytes, const std::string& source) {
  refuse_binary_format(bytes, source);
  // Only bytes outside ASCII tell encodings apart. UTF-16 and UTF-32 have zeros from the start.
  const auto is_ascii = [](unsigned char byte) { return byte <= 0x7F; };
  const auto start = static_cast<std::size_t>(
      bytes.find('\0') < 4 ? 0 : std::ranges::find_if_not(bytes, is_ascii) - bytes.begin());
  constexpr std::size_t sample_bytes = 1024;
  std::string sample = bytes.substr(start, sample_bytes);
  // ICU would excuse the file's last byte as a character of UTF-8 that is cut short.
  if (sample.size() < sample_bytes) sample += '\n';
  const std::string encoding = start == bytes.size() ? "UTF-8" : encoding_of(sample);
  if (encoding != "UTF-8") {
    const icu::UnicodeString text(bytes.data(), static_cast<int>(bytes.size()), encoding.c_str());
    bytes.clear();
    if (text.isBogus() || text.toUTF8String(bytes).size() > most_input_bytes) refuse_size(source);
  }
  while (bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // DOS's end-of-file mark
  if (bytes.find('\r') != std::string::npos) {
    boost::replace_all(bytes, "\r\n", "\n");
    std::ranges::replace(bytes, '\r', '\n');
  }
  const std::size_t zero = bytes.find('\0');
  if (zero == std::string::npos) return bytes;
  throw InputError(fmt::format("{}:{}: not text (a zero byte); unpack it, or export it as CSV",
                               source, 1 + std::ranges::count(bytes.substr(0, zero), '\n')));
}

std::string_view trimmed(std::string_view text) {
  constexpr std::array blanks{" "sv, "\t"sv, "\n"sv, "\u00A0"sv, "\u202F"sv, "\u200B"sv, utf8_mark};
  const auto is_plain = [](char c) { return c > ' ' && c < '\x7F'; };
  while (!text.empty() && !(is_plain(text.front()) && is_plain(text.back()))) {
    const std::size_t before = text.size();
    for (const std::string_view blank : blanks) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
    if (text.size() == before) break;
  }
  return text;
}

std::string folded(std::string_view name) {
  std::string result;
  for (const char c : trimmed(name)) {
    if (" \t\n_-"sv.find(c) == std::string_view::npos) {
      result += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    } else if (!result.ends_with(' ')) {
      result += ' ';
    }
  }
  return result;
}

std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;  // a whole character
  std::string shown(text.substr(0, length));
  std::ranges::replace_if(
      shown, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return fmt::format("\"{}{}\"", shown, length < text.size() ? "..." : "");
}

bool Lines::next() {
  const std::size_t begin = number_ == 0 ? 0 : end_ + 1;
  if (begin >= text_.size()) return false;
  begin_ = begin;
  end_ = std::min(text_.find('\n', begin_), text_.size());
  number_ += 1 + inner_breaks_;
  inner_breaks_ = 0;
  return true;
}

void Lines::extend_to(std::size_t end) {
  if (end <= end_) return;
  inner_breaks_ += std::ranges::count(text_.substr(end_, end - end_), '\n');
  end_ = end;
}

}  // namespace sdpd
