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
      : kind_(std::move(kind)), entries_(std::move(built_in)) {}

  void add(std::string name, Entry entry) {
    if (std::erase(yielding_, name) > 0) {
      std::erase_if(entries_, [&](const auto& old) { return old.first == name; });
      yielded_.push_back(name);
    }
    if (has(name)) {
      throw std::invalid_argument(fmt::format("the {} name '{}' is taken", kind_, name));
    }
    entries_.emplace_back(std::move(name), std::move(entry));
  }

  /// For a built-in choice whose name an older plugin may have taken. The plugin's replaces it.
  void add_yielding(std::string name, Entry entry) {
    add(name, std::move(entry));
    yielding_.push_back(std::move(name));
  }

  bool has_yielded(std::string_view name) const { return std::ranges::count(yielded_, name) > 0; }

  std::vector<std::string> names() const {
    std::vector<std::string> all;
    all.reserve(entries_.size());
    for (const auto& entry : entries_) all.push_back(entry.first);
    return all;
  }

  bool has(std::string_view name) const {
    return std::ranges::any_of(entries_, [&](const auto& entry) { return entry.first == name; });
  }

  bool is_taken(std::string_view name) const {
    return has(name) && std::ranges::count(yielding_, name) == 0;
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
  std::vector<std::string> yielding_, yielded_;
};

}  // namespace sdpd
