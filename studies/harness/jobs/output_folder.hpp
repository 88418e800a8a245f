#pragma once

#include <filesystem>

namespace sdpd {

inline constexpr const char* default_output_folder = "sdpd-results";

/// The sole right to write to an output folder, until this object or its process ends.
class FolderLock {
 public:
  /// Creates the folder. Throws InputError if it cannot be written, or another run holds it.
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_ = -1;
};

}  // namespace sdpd
