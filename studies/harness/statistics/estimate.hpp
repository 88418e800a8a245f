#pragma once

#include <functional>
#include <limits>
#include <span>
#include <string>
#include <vector>

namespace sdpd {

/// A value with its standard error, itself estimated on `degrees_of_freedom`. An exact value has no
/// error; data too few to give an error have an infinite one; NaN data give a NaN value. An error
/// on no degrees of freedom is a guess, and bounds no interval.
struct Estimate {
  double value = 0;
  double std_error = 0;
  double degrees_of_freedom = std::numeric_limits<double>::infinity();
};

// Sums, differences and ratios of independent estimates, with Welch-Satterthwaite's degrees of
// freedom.
Estimate operator+(const Estimate& a, const Estimate& b);
Estimate operator-(const Estimate& a, const Estimate& b);
Estimate operator/(const Estimate& a, const Estimate& b);
Estimate operator*(double factor, const Estimate& a);

// To first order in the error.
Estimate exponential(const Estimate& a);
Estimate logarithm_of_size(const Estimate& a);

/// The total error of independent contributions: the values are ignored.
Estimate with_combined_error(double value, std::span<const Estimate> contributions);

/// Any smooth function of independent estimates, to first order in their errors.
Estimate propagate(std::span<const Estimate> inputs,
                   const std::function<double(std::span<const double>)>& function);

/// Exact for a constant series, and accurate for a large mean with tiny scatter. NaN if empty.
double mean_of(std::span<const double> values);

/// With the divisor n - 1. NaN for fewer than two values.
double variance_of(std::span<const double> values);

Estimate mean_of_independent(std::span<const double> values);

/// A smooth function of the column means of independent rows, with its jackknife error.
Estimate jackknife(const std::vector<std::vector<double>>& rows,
                   const std::function<double(std::span<const double>)>& of_means);

/// The chance that an interval misses the true value.
struct MissRate {
  double value;
};

/// Half the width of Student's two-sided interval.
double half_width(const Estimate& estimate, MissRate miss_rate);

/// The value with its standard error.
std::string plus_minus(const Estimate& estimate);

}  // namespace sdpd
