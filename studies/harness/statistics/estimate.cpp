#include "studies/harness/statistics/estimate.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/harness/io/number.hpp"
#include "studies/harness/statistics/distributions.hpp"

namespace sdpd {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

}  // namespace

Estimate with_combined_error(double value, std::span<const Estimate> contributions) {
  double error = 0;
  for (const Estimate& part : contributions) {
    if (std::isnan(part.std_error)) return {value, not_a_number};
    error = std::hypot(error, part.std_error);
  }
  if (error == 0 || std::isinf(error)) return {value, error};
  double inverse_freedom = 0;
  for (const Estimate& part : contributions) {
    if (part.std_error == 0) continue;
    inverse_freedom += std::pow(part.std_error / error, 4) / part.degrees_of_freedom;
  }
  return {value, error, inverse_freedom > 0 ? 1 / inverse_freedom : infinity};
}

Estimate operator+(const Estimate& a, const Estimate& b) {
  return with_combined_error(a.value + b.value, std::array{a, b});
}

Estimate operator-(const Estimate& a, const Estimate& b) {
  return with_combined_error(a.value - b.value, std::array{a, b});
}

Estimate operator/(const Estimate& a, const Estimate& b) {
  const double ratio = a.value / b.value;
  if (std::isinf(b.std_error)) return {ratio, infinity};
  return with_combined_error(ratio, std::array{(1 / b.value) * a, (ratio / b.value) * b});
}

Estimate operator*(double factor, const Estimate& a) {
  return {factor * a.value, factor == 0 ? 0 : std::abs(factor) * a.std_error, a.degrees_of_freedom};
}

Estimate exponential(const Estimate& a) {
  return {std::exp(a.value), std::exp(a.value) * a.std_error, a.degrees_of_freedom};
}

Estimate logarithm_of_size(const Estimate& a) {
  return {std::log(std::abs(a.value)), a.std_error / std::abs(a.value), a.degrees_of_freedom};
}

Estimate propagate(std::span<const Estimate> inputs,
                   const std::function<double(std::span<const double>)>& function) {
  std::vector<double> at;
  at.reserve(inputs.size());
  for (const Estimate& input : inputs) at.push_back(input.value);
  std::vector<Estimate> contributions;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const Estimate& input = inputs[i];
    if (input.std_error == 0) continue;
    if (!std::isfinite(input.std_error)) {
      contributions.push_back(input);
      continue;
    }
    // Far above round-off, yet small enough not to cross zero, where many functions end.
    const double size = input.value == 0 ? input.std_error : std::abs(input.value);
    const double step = std::clamp(1e-2 * input.std_error, 1e-9 * size, 1e-3 * size);
    at[i] = input.value + step;
    const double above = function(at);
    at[i] = input.value - step;
    const double below = function(at);
    at[i] = input.value;
    contributions.push_back((above - below) / (2 * step) * input);
  }
  return with_combined_error(function(at), contributions);
}

double mean_of(std::span<const double> values) {
  if (values.empty()) return not_a_number;
  // The second pass removes the round-off of the first.
  double mean = values.front();
  for (int pass = 0; pass < 2; ++pass) {
    double excess = 0;
    for (const double value : values) excess += value - mean;
    mean += excess / static_cast<double>(values.size());
  }
  return mean;
}

double variance_of(std::span<const double> values) {
  if (values.size() < 2) return not_a_number;
  const double mean = mean_of(values);
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return squares / static_cast<double>(values.size() - 1);
}

Estimate mean_of_independent(std::span<const double> values) {
  if (values.size() < 2) return {mean_of(values), infinity};
  const auto count = static_cast<double>(values.size());
  return {mean_of(values), std::sqrt(variance_of(values) / count), count - 1};
}

Estimate jackknife(const std::vector<std::vector<double>>& rows,
                   const std::function<double(std::span<const double>)>& of_means) {
  if (rows.empty()) return {not_a_number, infinity};
  std::vector<double> means(rows.front().size());
  std::vector<double> per_row(rows.size());
  for (std::size_t column = 0; column < means.size(); ++column) {
    for (std::size_t row = 0; row < rows.size(); ++row) per_row[row] = rows[row].at(column);
    means[column] = mean_of(per_row);
  }
  const double value = of_means(means);
  if (rows.size() < 2) return {value, infinity};

  const auto others = static_cast<double>(rows.size() - 1);
  std::vector<double> without_row(means.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < means.size(); ++column) {
      without_row[column] = means[column] + (means[column] - rows[row][column]) / others;
    }
    per_row[row] = of_means(without_row);
  }
  const double error = others * mean_of_independent(per_row).std_error;
  // A function that some row's absence takes out of its domain is not resolved by these rows.
  if (std::isnan(error)) return {value, infinity, others};
  return {value, error, others};
}

double half_width(const Estimate& estimate, MissRate miss_rate) {
  if (estimate.degrees_of_freedom == 0) return infinity;
  if (estimate.std_error == 0 || !std::isfinite(estimate.std_error)) return estimate.std_error;
  return estimate.std_error *
         student_upper_quantile(miss_rate.value / 2, estimate.degrees_of_freedom);
}

std::string plus_minus(const Estimate& estimate) {
  return plus_minus(estimate.value, estimate.std_error);
}

}  // namespace sdpd
