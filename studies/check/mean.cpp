#include <cmath>

#include "studies/check/checks.hpp"
#include "studies/check/estimators/reblocking.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd::checking {
namespace {

void add_reblocking(const Sample& sample, Analysis& analysis) {
  const std::vector<BlockLevel> levels =
      reblock(sample.history().subspan(sample.skipped_history()));
  Listing listing{"reblocking"};
  for (const BlockLevel& level : levels) {
    listing.records.push_back({{"level", listing.records.size()},
                               {"blocks", level.blocks},
                               {"mean", level.mean},
                               {"variance", level.variance},
                               {"std_error", level.std_error},
                               {"error_of_std_error", level.error_of_std_error}});
  }
  analysis.readout.listings.push_back(listing);
  const auto optimal = optimal_level(levels);
  analysis.readout.summary.push_back({"optimal_block_level", std::nan("")});
  if (optimal) analysis.readout.summary.back().value = *optimal;
}

Figure figure_of(const Pool& pool, double mean, std::optional<double> expected) {
  const Sample& first = pool.samples().front();
  Plot plot{.x = {first.has_frames() ? "Frame" : "Row"}, .y = {pool.column_label()}};
  for (const Sample& sample : pool.samples()) {
    std::vector<double> rows(sample.history().size());
    for (std::size_t row = 0; row < rows.size(); ++row) rows[row] = static_cast<double>(row + 1);
    plot.curves.push_back({"", Mark::line, static_cast<int>(plot.curves.size()), thinned(rows),
                           thinned(sample.history())});
  }
  const std::vector ends{static_cast<double>(first.skipped_history() + 1),
                         static_cast<double>(first.history().size())};
  plot.curves.push_back({"mean", Mark::line, std::nullopt, ends, {mean, mean}});
  if (expected) {
    plot.curves.push_back(
        {"expected", Mark::dashed_line, std::nullopt, ends, {*expected, *expected}});
  }
  return {"check-mean", "Mean", "The mean is drawn over the samples that it uses.", {{plot}}};
}

}  // namespace

Analysis check_mean(std::span<const EngineOutput> files, const MeanRequest& request) {
  if (request.expected.has_value() != request.tolerance.has_value()) {
    throw InputError("a verdict needs both --expect and --tolerance");
  }
  const std::vector<Column> columns = chosen_columns(files, request.selection);
  const Pool pool(columns, request.selection.skip);
  const auto [mean, autocorrelation_time] = pool.mean(std::identity());
  Analysis analysis{
      {{{"column", pool.column_label()},
        {"skipped", pool.skipped_rows()},
        {"samples", pool.size()},
        {"mean", mean},
        {"autocorrelation_time", autocorrelation_time}}},
      {.figures = {figure_of(pool, mean.value, request.expected)}, .notes = pool.notes()}};
  if (files.size() == 1) add_reblocking(pool.samples().front(), analysis);
  analysis.state_unit_and_normalisation(columns);
  if (is_barely_known(mean)) analysis.findings.notes.emplace_back(too_short_note);
  if (request.expected && request.tolerance) {
    const double expected = *request.expected, tolerance = request.tolerance->around(expected);
    std::string doubt = analysis.cross_check(columns.front(), mean, expected, tolerance);
    // A tolerance of 0 asks about the numbers as they are printed.
    const double margin = std::abs(std::abs(mean.value - expected) - tolerance);
    if (tolerance > 0 && margin < pool.coarse_digit() / 2) doubt = too_few_digits_note;
    analysis.expect("mean", mean, expected, tolerance, doubt);
  }
  return analysis;
}

}  // namespace sdpd::checking
