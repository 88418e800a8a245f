#pragma once

namespace sdpd {

/// The law of an ideal-gas particle's internal energy, in units of kB·T.
struct GammaLaw {
  double shape;  ///< the heat capacity over kB; also the mean and the variance

  double skewness() const;
  double density(double energy) const;
  /// The chance of lying below the mean plus so many standard deviations.
  double share_below(double deviations) const;
  /// The mean of (sample variance)/(sample mean)² over particles that share a fixed total energy.
  double relative_variance(double particles) const { return particles / (particles * shape + 1); }
};

}  // namespace sdpd
