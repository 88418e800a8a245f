#include "studies/harness/jobs/job_state.hpp"

#include <bit>
#include <cstring>
#include <stdexcept>

#include "studies/harness/io/digest.hpp"

// Format 1: the signature line, then the fields in the order of encode_job, then the digest of all
// that. Numbers are little-endian, and each list starts with its length as 64 bits.

namespace sdpd {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::string_view job_signature = "sdpd job, format_version 1\n";
/// The time that a job took is stored as one more list of samples.
constexpr std::string_view seconds_list = "(seconds)";

template <class Number>
void put_number(std::string& bytes, Number number) {
  bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
}

template <class List>
void put_list(std::string& bytes, const List& list) {
  put_number<std::uint64_t>(bytes, list.size());
  bytes.append(reinterpret_cast<const char*>(list.data()), list.size() * sizeof list[0]);
}

/// Throws std::out_of_range at the end of the bytes.
struct FieldReader {
  std::string_view rest;

  template <class Number>
  Number number() {
    Number value;
    copy_to(&value, sizeof value);
    return value;
  }

  template <class List>
  List list() {
    using Item = typename List::value_type;
    const auto length = number<std::uint64_t>();
    if (length > rest.size() / sizeof(Item)) throw std::out_of_range("cut short");
    List items(length, Item{});
    if (length != 0) copy_to(items.data(), length * sizeof(Item));
    return items;
  }

  void copy_to(void* destination, std::size_t size) {
    if (size > rest.size()) throw std::out_of_range("cut short");
    std::memcpy(destination, rest.data(), size);
    rest.remove_prefix(size);
  }
};

JobRecord read_fields(FieldReader& reader) {
  JobRecord record{.name = reader.list<std::string>()};
  record.state.stage = reader.number<Stage>();
  record.state.step = reader.number<std::int64_t>();
  record.state.breakdown = reader.list<std::string>();
  record.state.system = reader.list<std::vector<std::byte>>();
  for (auto left = reader.number<std::uint64_t>(); left > 0; --left) {
    const auto name = reader.list<std::string>();
    record.state.samples[name] = reader.list<std::vector<double>>();
  }
  if (const auto time = record.state.samples.extract(std::string(seconds_list))) {
    record.state.seconds = time.mapped().at(0);
  }
  return record;
}

}  // namespace

std::string encode_job(std::string_view name, const JobState& state) {
  std::string bytes(job_signature);
  put_list(bytes, name);
  put_number(bytes, state.stage);
  put_number(bytes, state.step);
  put_list(bytes, state.breakdown);
  put_list(bytes, state.system);
  put_number<std::uint64_t>(bytes, state.samples.size() + (state.seconds > 0 ? 1 : 0));
  if (state.seconds > 0) {
    put_list(bytes, seconds_list);
    put_list(bytes, std::vector{state.seconds});
  }
  for (const auto& [series, values] : state.samples) {
    put_list(bytes, series);
    put_list(bytes, values);
  }
  put_number(bytes, digest(bytes));
  return bytes;
}

std::optional<JobRecord> decode_job(std::string_view bytes) {
  if (!bytes.starts_with(job_signature)) return std::nullopt;
  try {
    FieldReader reader{bytes.substr(job_signature.size())};
    JobRecord record = read_fields(reader);
    const std::uint64_t expected = digest(bytes.substr(0, bytes.size() - reader.rest.size()));
    if (reader.number<std::uint64_t>() == expected && reader.rest.empty()) return record;
    return std::nullopt;
  } catch (const std::out_of_range&) {
    return std::nullopt;
  }
}

}  // namespace sdpd
