#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/columns.hpp"
#include "studies/check/estimators/slow_mode.hpp"
#include "studies/harness/statistics/series.hpp"

namespace sdpd::checking {

/// One file's column. Rows that share a step form a frame, such as the particles of a dump. A
/// value that all rows of each frame repeat is one sample a frame.
class Sample {
 public:
  Sample(const Column& column, std::optional<std::size_t> skip);

  /// Those after the skipped ones.
  std::span<const double> values() const { return std::span(values_).subspan(skipped_rows_); }
  std::size_t skipped_rows() const { return skipped_rows_; }
  /// The table's row of one of the `values`.
  std::size_t row_of(std::size_t value) const;
  /// What changes in time, from the first row on: the values, or the means of the frames.
  std::span<const double> history() const { return has_frames() ? frame_means_ : values_; }
  std::size_t skipped_history() const { return skipped_history_; }
  bool has_frames() const { return !frame_ends_.empty(); }
  const SlowModeAllowance& slow_mode() const { return slow_mode_; }

  /// The mean of a function of the values. The autocorrelation time is in rows or frames.
  SeriesMean mean(const std::function<double(double)>& function) const;

 private:
  std::vector<double> values_, frame_means_;
  std::vector<std::size_t> frame_ends_;
  std::vector<std::size_t> rows_;  ///< of the values, if each stands for a frame
  std::size_t skipped_rows_ = 0, skipped_history_ = 0;
  SlowModeAllowance slow_mode_;
};

/// The samples of independent runs, taken together.
class Pool {
 public:
  Pool(std::span<const Column> columns, std::optional<std::size_t> skip);

  const std::vector<Sample>& samples() const { return samples_; }
  const std::string& column_label() const { return column_label_; }
  /// The readers' notes, and those on equilibration.
  const std::vector<std::string>& notes() const { return notes_; }
  std::size_t size() const;
  std::size_t skipped_rows() const;
  /// The worth of the last printed digit where that hides the scatter, and else 0.
  double coarse_digit() const { return coarse_digit_; }
  /// Unless the runs have settled, its error is on no degrees of freedom and allows no verdict.
  SeriesMean mean(const std::function<double(double)>& function) const;

 private:
  void check_settling(std::span<const Column> columns, std::optional<std::size_t> skip);

  std::vector<Sample> samples_;
  std::string column_label_;
  std::vector<std::string> notes_;
  double coarse_digit_ = 0;
  bool has_settled_ = true;
};

/// The weighted mean of independent runs. If they disagree beyond their errors, or barely know
/// them, the error comes from their scatter.
Estimate mean_of_runs(std::span<const Estimate> runs, std::span<const double> weights);

}  // namespace sdpd::checking
