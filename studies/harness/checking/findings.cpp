#include "studies/harness/checking/findings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace sdpd::checking {
namespace {

constexpr double least_trusted_freedom = 4;

std::string label_of(std::string key) {
  std::ranges::replace(key, '_', ' ');
  return key;
}

std::string shown(const std::string& text) {
  std::string printable = text;
  std::ranges::replace_if(
      printable, [](unsigned char c) { return c < ' '; }, ' ');
  return printable;
}

std::string shown(std::size_t count) { return std::to_string(count); }

std::string shown(double number) {
  return std::isfinite(number) ? fmt::format("{:.10g}", number) : "unknown";
}

/// With the digits that an error of this size leaves meaningful, and one more.
std::string rounded(double value, double error) {
  if (!(error > 0) || !std::isfinite(error) || !std::isfinite(value)) return shown(value);
  const double digits =
      3 + std::floor(std::log10(std::max(std::abs(value), error))) - std::floor(std::log10(error));
  return fmt::format("{:.{}g}", value, static_cast<int>(std::clamp(digits, 4.0, 17.0)));
}

std::string shown(const Estimate& estimate) {
  if (!std::isfinite(estimate.value)) return "unknown";
  const double error = estimate.std_error;
  return fmt::format("{} ± {}", rounded(estimate.value, error),
                     std::isfinite(error) ? fmt::format("{:.3g}", error) : "unknown");
}

std::string shown(const Field& field) {
  return std::visit([](const auto& value) { return shown(value); }, field.value);
}

std::string interval_text(const Estimate& estimate, double reach) {
  if (!std::isfinite(reach) || !std::isfinite(estimate.value)) return "unbounded";
  return fmt::format("{} to {}", rounded(estimate.value - reach, estimate.std_error),
                     rounded(estimate.value + reach, estimate.std_error));
}

std::size_t characters(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], characters(row[i]));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      text.append(row[i]).append(widths[i] - characters(row[i]) + 2, ' ');
    }
    text.append(row.back()).append("\n");
  }
  return text;
}

std::string summary_text(const Record& summary) {
  std::vector<std::vector<std::string>> rows;
  for (const Field& field : summary) {
    std::string text = shown(field);
    const auto* estimate = std::get_if<Estimate>(&field.value);
    if (estimate != nullptr && std::isfinite(estimate->value + estimate->std_error)) {
      text += fmt::format("  ({:g}% interval {})", 100 * (1 - miss_rate.value),
                          interval_text(*estimate, half_width(*estimate, miss_rate)));
    }
    rows.push_back({label_of(field.key), text});
  }
  return aligned(rows);
}

std::string listing_text(const Listing& listing) {
  if (listing.records.empty()) return "";
  std::vector<std::vector<std::string>> rows(1);
  for (const Field& field : listing.records.front()) rows[0].push_back(label_of(field.key));
  for (const Record& record : listing.records) {
    rows.emplace_back();
    for (const Field& field : record) rows.back().push_back(shown(field));
  }
  return aligned(rows).insert(0, "\n");
}

std::string judgement_text(const Judgement& judgement) {
  const Comparison& comparison = judgement.comparison;
  const Estimate deviation = comparison.measured - comparison.reference;
  const double reference = comparison.reference.value;
  std::string text = fmt::format("{}: {} against {}, tolerance {:.6g}\n  deviation {}",
                                 name_of(judgement.verdict), label_of(judgement.quantity),
                                 shown(reference), comparison.tolerance, shown(deviation));
  if (reference != 0 && std::isfinite(deviation.value)) {
    text += fmt::format(" ({:+.3g}%)", 100 * deviation.value / std::abs(reference));
  }
  return fmt::format("{}, interval {}\n", text,
                     interval_text(deviation, judgement.interval_half_width));
}

}  // namespace

bool is_barely_known(const Estimate& estimate) {
  return std::isinf(estimate.std_error) ||
         (estimate.std_error > 0 && estimate.degrees_of_freedom < least_trusted_freedom);
}

void Findings::judge_all(std::vector<Judgement> unjudged) {
  judgements = std::move(unjudged);
  for (Judgement& judgement : judgements) {
    const MissRate share{miss_rate.value / static_cast<double>(judgements.size())};
    const Estimate& measured = judgement.comparison.measured;
    judgement.interval_half_width = half_width(measured, share);
    judgement.verdict = judge(judgement.comparison, share);
    if (is_barely_known(measured)) judgement.verdict = Verdict::inconclusive;
  }
}

ExitStatus Findings::status() const {
  std::vector<Verdict> verdicts(judgements.size());
  std::ranges::transform(judgements, verdicts.begin(), &Judgement::verdict);
  return exit_status(verdicts);
}

std::string as_text(const Findings& findings) {
  std::string text = summary_text(findings.summary);
  for (const Listing& listing : findings.listings) text += listing_text(listing);
  if (!findings.notes.empty() || !findings.judgements.empty()) text += '\n';
  for (const std::string& note : findings.notes) text += fmt::format("note: {}\n", shown(note));
  for (const Judgement& judgement : findings.judgements) text += judgement_text(judgement);
  return text;
}

std::vector<double> thinned(std::span<const double> values) {
  constexpr std::size_t most_points = 2000;
  const std::size_t stride = values.size() / most_points + 1;
  std::vector<double> kept;
  for (std::size_t i = 0; i < values.size(); i += stride) kept.push_back(values[i]);
  return kept;
}

}  // namespace sdpd::checking
