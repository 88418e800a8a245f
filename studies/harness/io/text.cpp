#include "studies/harness/io/text.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <fstream>
#include <optional>
#include <system_error>
#include <utility>

#include "studies/harness/io/binary_formats.hpp"
#include "studies/harness/io/gzip.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// The iconv name of a UTF-16 or UTF-32 text, from its mark or from the zeros in its ASCII.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.size() < 4) return nullptr;
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return "UTF-16LE";
  if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return "UTF-16BE";
  return nullptr;
}

std::optional<std::string> to_utf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text;
  std::array<char, 1 << 16> buffer;
  char* input = bytes.data();
  std::size_t input_left = bytes.size();
  bool valid = true;
  while (valid && input_left > 0) {
    char* output = buffer.data();
    std::size_t output_left = buffer.size();
    valid =
        iconv(converter, &input, &input_left, &output, &output_left) != SIZE_MAX || errno == E2BIG;
    text.append(buffer.data(), output);
  }
  iconv_close(converter);
  return valid ? std::optional(std::move(text)) : std::nullopt;
}

void refuse_binary(std::string_view text, const std::string& source) {
  const std::size_t zero = text.find('\0');
  if (zero == std::string_view::npos) return;
  throw InputError(fmt::format("{}:{}: not text (a zero byte); unpack it, or export it as CSV",
                               source, 1 + std::ranges::count(text.substr(0, zero), '\n')));
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

std::string decode(std::string bytes, const std::string& source) {
  const char* wide = wide_encoding(bytes);
  unsigned char all_bits = 0;
  for (const char byte : bytes) all_bits |= static_cast<unsigned char>(byte);
  if (wide != nullptr || all_bits > 0x7F) {
    auto text = to_utf8(bytes, wide != nullptr ? wide : "UTF-8");
    if (!text && wide == nullptr) text = to_utf8(bytes, "WINDOWS-1252");
    if (!text && wide == nullptr) text = to_utf8(bytes, "ISO-8859-1");  // has every byte
    if (!text) throw InputError(source + ": unknown or damaged text encoding; save it as UTF-8");
    bytes = std::move(*text);
  }
  if (bytes.size() > most_input_bytes) refuse_size(source);
  while (bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // DOS's end-of-file mark
  unify_line_ends(bytes);
  refuse_binary(bytes, source);
  return bytes;
}

void require_within(std::size_t byte_limit, std::uintmax_t size, const std::string& source) {
  if (size <= byte_limit) return;
  if (byte_limit == most_input_bytes) refuse_size(source);
  throw InputError(
      fmt::format("{}: past the limit of {} bytes for such a file", source, byte_limit));
}

std::string read_all(std::istream& stream, const std::string& source, std::size_t expected_size,
                     std::size_t byte_limit) {
  std::array<char, 1 << 16> buffer;
  const auto read = [&] {
    stream.read(buffer.data(), buffer.size());
    if (stream.bad()) throw InputError(source + ": reading failed");
    return std::string_view(buffer.data(), static_cast<std::size_t>(stream.gcount()));
  };
  std::string bytes;
  bytes.reserve(expected_size);
  std::size_t lines = 0;
  const auto take = [&](std::string_view chunk) {
    if (bytes.empty()) {
      refuse_binary_format(chunk, source);
      if (wide_encoding(chunk) == nullptr) refuse_binary(chunk, source);
    }
    lines += std::max(std::ranges::count(chunk, '\n'), std::ranges::count(chunk, '\r'));
    if (lines > most_input_lines) refuse_size(source);
    require_within(byte_limit, bytes.size() + chunk.size(), source);
    bytes += chunk;
  };
  std::string_view chunk = read();
  if (is_gzip(chunk)) {
    unpack_gzip([&] { return chunk.empty() ? read() : std::exchange(chunk, {}); }, take, source);
  }
  for (; !chunk.empty(); chunk = read()) take(chunk);
  return decode(std::move(bytes), source);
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
  std::ifstream stream(file, std::ios::binary);
  if (!stream) {
    const std::string cause = std::generic_category().message(errno);
    throw InputError(fmt::format("{}: cannot be read: {}", file.string(), cause));
  }
  return read_all(stream, file.string(), error ? 0 : size, byte_limit);
}

std::string read_text(std::istream& stream, const std::string& source) {
  return read_all(stream, source, 0, most_input_bytes);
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
