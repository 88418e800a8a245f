#include "studies/harness/io/gzip.hpp"

#include <fmt/format.h>
#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <memory>
#include <new>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

/// Logged numbers pack about tenfold. This refuses a bomb long before it fills the memory.
void require_plausible_ratio(std::size_t packed, std::size_t unpacked, const std::string& source) {
  constexpr std::size_t most_ratio = 200, always_allowed_MiB = 32;
  if (unpacked <= always_allowed_MiB << 20 || unpacked <= most_ratio * packed) return;
  throw InputError(fmt::format(
      "{}: past {} MiB, gzip data may unpack to at most {} times their size; unpack it with zcat",
      source, always_allowed_MiB, most_ratio));
}

}  // namespace

bool is_gzip(std::string_view start) { return start.starts_with("\x1F\x8B"); }

void unpack_gzip(const std::function<std::string_view()>& next,
                 const std::function<void(std::string_view)>& take, const std::string& source) {
  constexpr int with_gzip_header = 16;
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + with_gzip_header) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, inflateEnd);
  std::array<char, 1 << 16> buffer;
  int status = Z_OK;
  std::size_t packed_bytes = 0, unpacked_bytes = 0;
  for (std::string_view packed = next(); !packed.empty(); packed = next()) {
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    packed_bytes += packed.size();
    do {
      if (status == Z_STREAM_END) {
        // A tape or a block device pads with zeros, and a restart appends another member.
        for (; stream.avail_in > 0 && *stream.next_in == 0; --stream.avail_in) ++stream.next_in;
        if (stream.avail_in == 0) break;
        inflateReset(&stream);
      }
      stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
      stream.avail_out = buffer.size();
      status = inflate(&stream, Z_NO_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
        throw InputError(source + ": damaged gzip data: " +
                         (stream.msg != nullptr ? stream.msg : zError(status)));
      }
      unpacked_bytes += buffer.size() - stream.avail_out;
      require_plausible_ratio(packed_bytes - stream.avail_in, unpacked_bytes, source);
      take({buffer.data(), buffer.size() - stream.avail_out});
    } while (stream.avail_in > 0 || (stream.avail_out == 0 && status != Z_STREAM_END));
  }
  if (status != Z_STREAM_END) {
    throw InputError(source + ": the gzip data are cut short; zcat unpacks what there is");
  }
}

}  // namespace sdpd
