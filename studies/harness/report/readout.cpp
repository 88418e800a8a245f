#include "studies/harness/report/readout.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include "studies/harness/io/number.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

std::string label_of(std::string key) {
  std::ranges::replace(key, '_', ' ');
  return key;
}

std::string shown(const std::string& text) { return text; }
std::string shown(std::size_t count) { return std::to_string(count); }
std::string shown(double number, int digits = 10) {
  return std::isfinite(number) ? number_text(number, digits) : "unknown";
}

std::string shown(const Estimate& estimate) {
  const auto [value, error, freedom] = estimate;
  if (!std::isfinite(value)) return shown(value);
  if (!std::isnormal(error)) return fmt::format("{} ± {}", shown(value), shown(error));
  return plus_minus(value, error, std::numeric_limits<double>::max_digits10);
}

std::string shown(const Entry& entry) {
  return std::visit([](const auto& value) { return shown(value); }, entry.value);
}

std::string with_interval(const Estimate& estimate) {
  const double reach = half_width(estimate, readout_miss_rate);
  if (!std::isfinite(estimate.value + reach)) return "";
  const double leading = reach > 0 ? std::log10(1 + std::abs(estimate.value) / reach) : 6;
  const int digits = static_cast<int>(std::min(4 + leading, 17.0));
  return fmt::format("  ({:g}% interval {} to {})", 100 * (1 - readout_miss_rate.value),
                     shown(estimate.value - reach, digits), shown(estimate.value + reach, digits));
}

}  // namespace

std::string readout_text(const Readout& readout, const Results& results) {
  TextRows rows;
  for (const Entry& entry : readout.summary) {
    const auto* estimate = std::get_if<Estimate>(&entry.value);
    rows.push_back({label_of(entry.key),
                    shown(entry) + (estimate != nullptr ? with_interval(*estimate) : "")});
  }
  std::string text = aligned(rows, "");
  for (const Listing& listing : readout.listings) {
    if (listing.records.empty()) continue;
    rows = {{}};
    for (const Entry& entry : listing.records.front()) rows[0].push_back(label_of(entry.key));
    for (const Record& record : listing.records) {
      rows.emplace_back();
      for (const Entry& entry : record) rows.back().push_back(shown(entry));
    }
    text += '\n' + aligned(rows, "");
  }
  if (!results.notes.empty() || !results.checks.empty()) text += '\n';
  for (const std::string& note : results.notes) text += fmt::format("note: {}\n", one_line(note));
  for (const Check& check : results.checks) text += describe(check);
  return text;
}

}  // namespace sdpd
