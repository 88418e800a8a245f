#pragma once

namespace sdpd {

// Degrees of freedom may be fractional or infinite. Arguments out of range give NaN.

/// The value that Student's t exceeds with the given chance.
double student_upper_quantile(double chance, double degrees_of_freedom);

/// The chance that Fisher's F exceeds `ratio`.
double fisher_upper_tail(double ratio, double numerator_freedom, double denominator_freedom);

/// The value that χ² exceeds with the given chance.
double chi_squared_upper_quantile(double chance, double degrees_of_freedom);

/// The rate at which so few events would come with the given chance (Clopper and Pearson).
double binomial_upper_bound(int events, int trials, double chance);

}  // namespace sdpd
