#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

namespace sdpd {

/// The paper's own figures and tables come first, in its order, whatever the order of the studies.
template <class Item>
std::vector<std::size_t> paper_order(const std::vector<Item>& items, std::string_view prefix) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < items.size(); ++i) order.push_back(i);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) {
    const std::string_view id = items[i].id;
    return std::pair(!id.starts_with(prefix), id.starts_with(prefix) ? id : "");
  });
  return order;
}

}  // namespace sdpd
