#pragma once

#include <numbers>

#include "engine/model/kernel.hpp"

namespace sdpd {

inline constexpr double pi_h3 =
    std::numbers::pi * smoothing_length * smoothing_length * smoothing_length;
inline constexpr double pi_h5 = pi_h3 * smoothing_length * smoothing_length;

/// The cubic spline of Liu, Liu and Lam, J. Comput. Appl. Math. 155, 263 (2003).
class CubicKernel final : public Kernel {
 public:
  static constexpr double weight_scale = 8 / pi_h3;
  static constexpr double gradient_scale = 48 / pi_h5;

  double weight(double distance) const override {
    const double q = distance / smoothing_length;
    if (q >= 1) return 0;
    return weight_scale * (q <= 0.5 ? 1 - 6 * q * q * (1 - q) : 2 * (1 - q) * (1 - q) * (1 - q));
  }

  double gradient_factor(double distance) const override {
    const double q = distance / smoothing_length;
    if (q >= 1) return 0;
    return gradient_scale * (q <= 0.5 ? 2 - 3 * q : (1 - q) * (1 - q) / q);
  }
};

/// Lucy, Astron. J. 82, 1013 (1977).
class LucyKernel final : public Kernel {
 public:
  static constexpr double weight_scale = 105 / (16 * pi_h3);
  static constexpr double gradient_scale = 315 / (4 * pi_h5);

  double weight(double distance) const override {
    const double q = distance / smoothing_length;
    return q >= 1 ? 0 : weight_scale * (1 + 3 * q) * (1 - q) * (1 - q) * (1 - q);
  }

  double gradient_factor(double distance) const override {
    const double q = distance / smoothing_length;
    return q >= 1 ? 0 : gradient_scale * (1 - q) * (1 - q);
  }
};

}  // namespace sdpd
