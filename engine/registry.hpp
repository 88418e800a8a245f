#pragma once

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sdpd {

/// Named choices of one kind, in the order they were added. Add only before jobs start.
template <class Entry>
class Registry {
 public:
  Registry(std::string kind, std::vector<std::pair<std::string, Entry>> built_in)
      : kind_(std::move(kind)),
        entries_(std::move(built_in)),
        built_in_count_(std::ssize(entries_)) {}

  void add(std::string name, Entry entry) {
    if (has(name)) {
      throw std::invalid_argument(
          fmt::format("the {} name '{}' is taken; choose another", kind_, name));
    }
    entries_.emplace_back(std::move(name), std::move(entry));
  }

  std::vector<std::string> names() const {
    std::vector<std::string> all;
    all.reserve(entries_.size());
    for (const auto& entry : entries_) all.push_back(entry.first);
    return all;
  }

  bool has(std::string_view name) const {
    return std::ranges::any_of(entries_, [&](const auto& entry) { return entry.first == name; });
  }

  /// Whether it came through `add`, and not with the registry.
  bool was_added(std::string_view name) const {
    return std::ranges::any_of(entries_.begin() + built_in_count_, entries_.end(),
                               [&](const auto& entry) { return entry.first == name; });
  }

  const Entry& find(std::string_view name) const {
    for (const auto& entry : entries_) {
      if (entry.first == name) return entry.second;
    }
    throw std::invalid_argument(
        fmt::format("unknown {} '{}'; choose from {}", kind_, name, fmt::join(names(), ", ")));
  }

 private:
  std::string kind_;
  std::vector<std::pair<std::string, Entry>> entries_;
  std::ptrdiff_t built_in_count_;
};

}  // namespace sdpd
