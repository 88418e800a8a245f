#include "studies/check/sample.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "studies/check/analysis.hpp"
#include "studies/check/estimators/settling.hpp"
#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/fit.hpp"

namespace sdpd::checking {
namespace {

/// Fewer frames than this show too little of their correlation in time.
constexpr std::size_t frames_enough_for_a_series = 50;

std::vector<std::size_t> frame_ends_of(const EngineOutput& file) {
  if (file.frame_starts.empty()) return {};
  std::vector ends(file.frame_starts.begin() + 1, file.frame_starts.end());
  ends.push_back(file.table.rows());
  return ends;
}

/// The rows of each frame, out of those from the start of frame `first` on.
std::vector<std::span<const double>> frames_in(std::span<const double> values,
                                               std::span<const std::size_t> ends,
                                               std::size_t first) {
  std::vector<std::span<const double>> frames;
  for (std::size_t frame = first; frame < ends.size(); ++frame) {
    frames.push_back(values.first(ends[frame] - (frame > 0 ? ends[frame - 1] : 0)));
    values = values.subspan(frames.back().size());
  }
  return frames;
}

std::vector<double> means_of(const std::vector<std::span<const double>>& frames) {
  std::vector<double> means(frames.size());
  std::ranges::transform(frames, means.begin(), mean_of);
  return means;
}

/// The error of a single frame, which bounds that of the mean however correlated the frames are.
Estimate single_frame_error(const std::vector<std::span<const double>>& frames) {
  const Estimate among_rows = mean_of_independent(frames.back());
  const double among_frames = std::sqrt(variance_of(means_of(frames)));
  return {0, std::fmax(among_rows.std_error, among_frames), among_rows.degrees_of_freedom};
}

/// A series too short for an honest error gets a rough one, on a single degree of freedom.
SeriesMean series_mean(std::span<const double> series) {
  SeriesMean result = correlated_mean(series);
  if (std::isfinite(result.mean.std_error)) return result;
  const double variance =
      variance_of(series) * result.autocorrelation_time / static_cast<double>(series.size());
  if (variance > 0) result.mean = {result.mean.value, std::sqrt(variance), 1};
  return result;
}

}  // namespace

Sample::Sample(const Column& column, std::optional<std::size_t> skip)
    : values_(column_values(column.table(), column.index)),
      frame_ends_(frame_ends_of(*column.file)) {
  const auto frames = frames_in(values_, frame_ends_, 0);
  const auto is_one_value = [](std::span<const double> frame) {
    return std::ranges::count(frame, frame.front()) == std::ssize(frame);
  };
  if (has_frames() && std::ranges::all_of(frames, is_one_value)) {
    rows_ = std::exchange(frame_ends_, {});
    for (std::size_t frame = 0; frame < rows_.size(); ++frame)
      values_[frame] = values_[--rows_[frame]];
    values_.resize(rows_.size());
  } else {
    frame_means_ = means_of(frames);
  }
  skipped_history_ = skip ? *skip : equilibration_length(history());
  require_remainder(column.table(), skipped_history_, history().size());
  skipped_rows_ =
      has_frames() && skipped_history_ > 0 ? frame_ends_[skipped_history_ - 1] : skipped_history_;
  slow_mode_ = slow_mode_allowance(history().subspan(skipped_history_));
}

std::size_t Sample::row_of(std::size_t value) const {
  return rows_.empty() ? skipped_rows_ + value : rows_[skipped_rows_ + value];
}

SeriesMean Sample::mean(const std::function<double(double)>& function) const {
  std::vector<double> mapped(values().size());
  std::ranges::transform(values(), mapped.begin(), std::cref(function));
  if (!has_frames()) return slow_mode_.applied_to(series_mean(mapped));

  const auto frames = frames_in(mapped, frame_ends_, skipped_history_);
  SeriesMean result = slow_mode_.applied_to(series_mean(means_of(frames)));
  if (frames.size() < frames_enough_for_a_series) result.mean = single_frame_error(frames);
  result.mean.value = mean_of(mapped);
  return result;
}

Pool::Pool(std::span<const Column> columns, std::optional<std::size_t> skip)
    : column_label_(columns.front().title()) {
  for (const Column& column : columns) {
    const Sample& sample = samples_.emplace_back(column, skip);
    const std::string& source = column.table().source();
    std::ranges::copy(column.notes, std::back_inserter(notes_));
    const double resolution = resolution_of(column, sample.values());
    if (std::sqrt(variance_of(sample.values())) < resolution / 3) {
      // A program prints a bare 0 only for an exact one.
      if (resolution != 1 || mean_of(sample.values()) != 0)
        coarse_digit_ = std::max(coarse_digit_, resolution);
      notes_.push_back(
          fmt::format("{} is printed to {:.2g}, which hides its scatter; if it is rounded, the "
                      "mean may be off by half of that",
                      column.place(), resolution));
    }
    const std::size_t length = sample.history().size(), skipped = sample.skipped_history();
    if (sample.has_frames() && length - skipped < frames_enough_for_a_series) {
      notes_.push_back(fmt::format(
          "{}: with {} frame(s), the error is that of one frame of independent particles", source,
          length - skipped));
    }
  }
  check_settling(columns, skip);
}

void Pool::check_settling(std::span<const Column> columns, std::optional<std::size_t> skip) {
  // Runs of one length are judged by their average, which shows what they share more clearly and
  // raises no more false alarms than one run.
  std::map<std::size_t, std::vector<std::size_t>> runs_by_length;
  for (std::size_t i = 0; i < samples_.size(); ++i) {
    runs_by_length[samples_[i].history().size()].push_back(i);
  }
  const MissRate false_alarms{readout_miss_rate.value / 2 /
                              static_cast<double>(runs_by_length.size())};
  for (const auto& [length, runs] : runs_by_length) {
    Runs histories;
    std::size_t cuts = 0;
    for (const std::size_t run : runs) {
      // Rows that the user leaves out are no evidence: they may be of another stage.
      histories.push_back(samples_[run].history().subspan(skip.value_or(0)));
      if (!skip) cuts += samples_[run].skipped_history();
    }
    const Course course = course_of(average_of(histories), cuts / runs.size(), false_alarms);
    if (course == Course::settled) continue;
    has_settled_ = false;
    notes_.push_back(fmt::format(
        "{}{}: {}", columns[runs.front()].table().source(),
        runs.size() > 1 ? fmt::format(", averaged with {} more run(s)", runs.size() - 1) : "",
        course == Course::moving
            ? "the series has not settled: it may still be drifting or relaxing. Run longer, or "
              "give --skip if you know where equilibrium starts"
            : "the series has not settled: a few excursions decide its mean. Run longer"));
  }
}

std::size_t Pool::size() const {
  std::size_t total = 0;
  for (const Sample& sample : samples_) total += sample.values().size();
  return total;
}

std::size_t Pool::skipped_rows() const {
  std::size_t total = 0;
  for (const Sample& sample : samples_) total += sample.skipped_rows();
  return total;
}

SeriesMean Pool::mean(const std::function<double(double)>& function) const {
  std::vector<Estimate> means;
  std::vector<double> sizes, times, doubts;
  for (const Sample& sample : samples_) {
    const SeriesMean own = sample.mean(function);
    means.push_back(own.mean);
    times.push_back(own.autocorrelation_time);
    doubts.push_back(1 / sample.slow_mode().most_freedom);
    sizes.push_back(static_cast<double>(sample.values().size()));
  }
  Estimate mean = mean_of_runs(means, sizes);
  // The runs would share a slow mode, so the doubt about one does not average out over them.
  mean.degrees_of_freedom = std::min(mean.degrees_of_freedom, 1 / mean_of(doubts));
  if (!has_settled_) mean.degrees_of_freedom = 0;
  return {mean, mean_of(times)};
}

Estimate mean_of_runs(std::span<const Estimate> runs, std::span<const double> weights) {
  if (runs.size() == 1) return runs.front();
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  double mean = runs.front().value;
  std::vector<Estimate> shares;
  std::vector<FitPoint> points;
  std::vector<double> values;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    mean += weights[i] / total * (runs[i].value - runs.front().value);
    shares.push_back(weights[i] / total * runs[i]);
    points.push_back({0, runs[i]});
    values.push_back(runs[i].value);
  }
  const Estimate combined = with_combined_error(mean, shares);
  if (std::ranges::none_of(runs, is_barely_known) &&
      fit_polynomial(points, 0).p_value >= readout_miss_rate.value) {
    return combined;
  }
  Estimate scatter = mean_of_independent(values);
  // Short runs that happen to agree exactly say nothing about their error.
  if (scatter.std_error == 0) return combined;
  scatter.value = mean;
  return scatter;
}

}  // namespace sdpd::checking
