#include "studies/harness/jobs/job_files.hpp"
#include <fmt/format.h>
#include <fstream>
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/ownership.hpp"
#include "studies/harness/jobs/job_state.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

// A pack is this line, then for each record a line "name size" and its bytes. Each record has its
// own checksum, so damage costs no more than the jobs from there on.
constexpr std::string_view pack_signature = "sdpd jobs, format_version 1";
constexpr std::size_t records_a_pack = 256;
/// Larger jobs are few, and not worth copying.
constexpr std::size_t most_packed_bytes = 256'000;

}  // namespace

std::string JobFiles::Place::bytes() const {
  std::string record(size, '\0');
  std::ifstream stream(pack, std::ios::binary);
  stream.seekg(static_cast<std::streamoff>(offset))
      .read(record.data(), static_cast<std::streamsize>(size));
  return record;
}

fs::path JobFiles::own_file(const std::string& name) const { return folder_ / (name + ".job"); }

std::vector<fs::path> JobFiles::files_ending_in(std::string_view extension) const {
  std::vector<fs::path> files;
  std::error_code no_folder;
  for (const auto& entry : fs::directory_iterator(folder_, no_folder)) {
    if (entry.path().extension() == extension && may_replace(entry.path()))
      files.push_back(entry.path());
  }
  return files;
}

void JobFiles::survey() {
  if (surveyed_) return;
  surveyed_ = true;
  for (const fs::path& file : files_ending_in(".job")) loose_.insert(file.stem());
  for (const fs::path& file : files_ending_in(".pack")) index(file);
}

void JobFiles::index(const fs::path& pack) {
  std::ifstream stream(pack, std::ios::binary);
  std::string line;
  bool is_sound = std::getline(stream, line) && line == pack_signature;
  while (is_sound && std::getline(stream, line)) {
    const std::size_t blank = line.find(' ');
    const auto size = parse_exactly<std::uint64_t>(line.substr(blank + 1));
    is_sound = size && *size <= most_packed_bytes;
    if (!size || !is_sound) break;
    packed_.emplace(line.substr(0, blank),
                    Place{pack, static_cast<std::uint64_t>(stream.tellg()), *size});
    stream.seekg(static_cast<std::streamoff>(*size), std::ios::cur);
  }
  if (is_sound) {
    damaged_packs_.erase(pack);
  } else {
    damaged_packs_.insert(pack);
  }
}

std::optional<fs::path> JobFiles::damaged_pack() {
  const std::lock_guard lock(mutex_);
  return damaged_packs_.empty() ? std::nullopt : std::optional(*damaged_packs_.begin());
}

fs::path JobFiles::write_pack(const Records& records) {
  if (records.empty()) return {};
  std::string content = fmt::format("{}\n", pack_signature);
  for (const auto& [name, bytes] : records)
    content += fmt::format("{} {}\n{}", name, bytes.size(), bytes);
  fs::path pack = folder_ / fmt::format("{:016x}.pack", digest(content));
  write_atomically(pack, content);
  index(pack);
  return pack;
}

/// A file goes only once its pack is on the disk.
void JobFiles::pack_loose_files() {
  while (loose_.size() >= records_a_pack) {
    Records records;
    while (!loose_.empty() && records.size() < records_a_pack) {
      const std::string name = loose_.extract(loose_.begin()).value();
      std::error_code no_size;
      if (fs::file_size(own_file(name), no_size) > most_packed_bytes) continue;
      std::string bytes = bytes_in(own_file(name)).value_or("");
      const std::optional<JobRecord> record = decode_job(bytes);
      if (record && record->state.ended()) records.emplace(name, std::move(bytes));
    }
    write_pack(records);
    std::error_code harmless;
    for (const auto& [name, bytes] : records) fs::remove(own_file(name), harmless);
  }
}

std::vector<JobFiles::Copy> JobFiles::read(const std::string& name) {
  const std::lock_guard lock(mutex_);
  survey();
  used_.insert(name);
  std::vector<Copy> copies;
  if (std::error_code ignored; fs::exists(own_file(name), ignored)) {
    copies.push_back({own_file(name), bytes_in(own_file(name)).value_or("")});
  }
  for (auto [place, end] = packed_.equal_range(name); place != end; ++place) {
    copies.push_back({place->second.pack, place->second.bytes()});
  }
  return copies;
}

void JobFiles::write(const std::string& name, std::string_view bytes) {
  write_atomically(own_file(name), bytes);
  const std::lock_guard lock(mutex_);
  survey();
  used_.insert(name);
  loose_.insert(name);
  pack_loose_files();
}

void JobFiles::for_each_unused(
    const std::function<void(const std::string&, const std::string&)>& look) {
  const std::lock_guard lock(mutex_);
  survey();
  for (const fs::path& file : files_ending_in(".job")) {
    if (!used_.contains(file.stem())) look(file.stem(), bytes_in(file).value_or(""));
  }
  for (const auto& [name, place] : packed_) {
    if (!used_.contains(name)) look(name, place.bytes());
  }
}

void JobFiles::keep(const std::string& name) {
  const std::lock_guard lock(mutex_);
  used_.insert(name);
}

std::size_t JobFiles::prune() {
  const std::lock_guard lock(mutex_);
  survey();
  std::size_t pruned = 0;
  for (const fs::path& file : files_ending_in(".job")) {
    if (!used_.contains(file.stem()) && fs::remove(file)) ++pruned;
  }
  for (const fs::path& pack : files_ending_in(".pack")) {
    Records kept;
    std::size_t unused = 0;
    for (const auto& [name, place] : packed_) {
      if (place.pack != pack) continue;
      if (used_.contains(name)) {
        kept.emplace(name, place.bytes());
      } else {
        ++unused;
      }
    }
    if (damaged_packs_.erase(pack) == 0 && unused == 0) continue;
    std::erase_if(packed_, [&](const auto& entry) { return entry.second.pack == pack; });
    // A pack is named by its content, so one that is mended may keep its name.
    if (write_pack(kept) != pack) fs::remove(pack);
    pruned += unused;
  }
  return pruned;
}

}  // namespace sdpd
