#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace sdpd {

/// The records of jobs in one folder, by names of 16 characters. Each is written as a file of its
/// own, and small ones that have ended are gathered into packs, so that the files stay few.
/// Several threads may use it.
class JobFiles {
 public:
  explicit JobFiles(std::filesystem::path folder) : folder_(std::move(folder)) {}

  struct Copy {
    std::filesystem::path file;
    std::string bytes;
  };
  /// Every record of that name, sound or not; the one in its own file first.
  std::vector<Copy> read(const std::string& name);
  /// One that `read` could not follow to its end, and so may hide any record.
  std::optional<std::filesystem::path> damaged_pack();
  /// Throws InputError if the disk refuses, and leaves the earlier record as it was.
  void write(const std::string& name, std::string_view bytes);
  /// Shows each record that this object has neither read nor written, with its name.
  void for_each_unused(const std::function<void(const std::string&, const std::string&)>& look);
  /// Counts the record as read.
  void keep(const std::string& name);
  /// Deletes the records that this object has neither read nor written, and returns their number.
  std::size_t prune();

 private:
  struct Place {
    std::filesystem::path pack;
    std::uint64_t offset, size;

    std::string bytes() const;
  };
  using Records = std::map<std::string, std::string>;

  std::filesystem::path own_file(const std::string& name) const;
  std::vector<std::filesystem::path> files_ending_in(std::string_view extension) const;
  void survey();
  void index(const std::filesystem::path& pack);
  std::filesystem::path write_pack(const Records& records);
  void pack_loose_files();

  std::filesystem::path folder_;
  std::mutex mutex_;  // guards what follows
  bool surveyed_ = false;
  std::set<std::string> loose_, used_;
  std::set<std::filesystem::path> damaged_packs_;
  std::multimap<std::string, Place> packed_;
};

}  // namespace sdpd
