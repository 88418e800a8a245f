#include "studies/harness/io/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <system_error>

#include <fstream>
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

std::error_code last_error() { return {errno, std::generic_category()}; }

std::error_code write_to_disk(const std::filesystem::path& file, std::string_view content) {
  const int descriptor = ::open(file.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (descriptor < 0) return last_error();
  std::error_code error;
  while (!content.empty() && !error) {
    const ssize_t written = ::write(descriptor, content.data(), content.size());
    if (written >= 0) {
      content.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno != EINTR) {
      error = last_error();
    }
  }
  // Some file systems report a full disk only here.
  if (!error && ::fsync(descriptor) != 0) error = last_error();
  if (::close(descriptor) != 0 && !error) error = last_error();
  return error;
}

}  // namespace

void write_atomically(const std::filesystem::path& file, std::string_view content) {
  static std::atomic<unsigned> serial = 0;
  std::filesystem::path temporary = file;
  temporary += fmt::format(".{}-{}.tmp", ::getpid(), serial++);

  std::error_code error;
  if (file.has_parent_path()) std::filesystem::create_directories(file.parent_path(), error);
  if (!error) error = write_to_disk(temporary, content);
  if (!error) std::filesystem::rename(temporary, file, error);
  if (error) {
    std::error_code ignored;
    std::filesystem::remove(temporary, ignored);
    throw InputError(fmt::format("cannot write {}: {}", file.string(), error.message()));
  }
}

std::filesystem::path installed_path(const std::filesystem::path& relative) {
  const std::filesystem::path program = std::filesystem::canonical("/proc/self/exe");
  return std::filesystem::weakly_canonical(program.parent_path().parent_path() / relative);
}

std::optional<std::string> bytes_in(const std::filesystem::path& file) {
  constexpr std::uintmax_t byte_limit = std::uintmax_t{1} << 31;
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  if (error || size > byte_limit) return std::nullopt;
  std::string bytes(size, '\0');
  std::ifstream stream(file, std::ios::binary);
  if (!stream.read(bytes.data(), static_cast<std::streamsize>(size))) return std::nullopt;
  return bytes;
}

}  // namespace sdpd
