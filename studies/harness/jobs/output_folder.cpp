#include "studies/harness/jobs/output_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/ownership.hpp"

namespace sdpd {
namespace {

/// A kill during a write leaves its temporary file behind.
void remove_unfinished_jobs(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder / "jobs", ignored)) {
    const std::filesystem::path& file = entry.path();
    if (file.extension() == ".tmp" && may_replace(file)) {
      std::filesystem::remove(file, ignored);
    }
  }
}

}  // namespace

FolderLock::FolderLock(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (!error && ::access(folder.c_str(), W_OK) == 0) {
    descriptor_ = ::open((folder / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  }
  if (descriptor_ < 0) {
    if (!error) error.assign(errno, std::generic_category());
    throw InputError(
        fmt::format("cannot write to the output folder {}: {}", folder.string(), error.message()));
  }
  // Some cluster file systems have no locks. Each file is still written atomically there.
  if (::flock(descriptor_, LOCK_EX | LOCK_NB) == 0) {
    remove_unfinished_jobs(folder);
  } else if (errno == EWOULDBLOCK) {
    ::close(descriptor_);
    throw InputError(fmt::format(
        "the output folder {} is in use by another run; wait for it, or choose another with --out",
        folder.string()));
  }
}

FolderLock::~FolderLock() { ::close(descriptor_); }

}  // namespace sdpd
