#pragma once

#include <numbers>

#include "engine/model/kernel.hpp"

namespace sdpd {

/// W and F are these scales times functions of r/h.
struct KernelScales {
  double support, weight, gradient;

  KernelScales(double h, double weight_factor, double gradient_factor)
      : support(h),
        weight(weight_factor / (std::numbers::pi * h * h * h)),
        gradient(gradient_factor / (std::numbers::pi * h * h * h * h * h)) {}
};

/// The cubic spline of Liu, Liu and Lam, J. Comput. Appl. Math. 155, 263 (2003).
struct CubicKernel final : Kernel {
  KernelScales scale;

  explicit CubicKernel(double support) : scale(support, 8, 48) {}

  double weight(double distance) const override {
    const double q = distance / scale.support;
    if (q >= 1) return 0;
    return scale.weight * (q <= 0.5 ? 1 - 6 * q * q * (1 - q) : 2 * (1 - q) * (1 - q) * (1 - q));
  }

  double gradient_factor(double distance) const override {
    const double q = distance / scale.support;
    if (q >= 1) return 0;
    return scale.gradient * (q <= 0.5 ? 2 - 3 * q : (1 - q) * (1 - q) / q);
  }
};

/// Lucy, Astron. J. 82, 1013 (1977).
struct LucyKernel final : Kernel {
  KernelScales scale;

  explicit LucyKernel(double support) : scale(support, 105.0 / 16, 315.0 / 4) {}

  double weight(double distance) const override {
    const double q = distance / scale.support;
    return q >= 1 ? 0 : scale.weight * (1 + 3 * q) * (1 - q) * (1 - q) * (1 - q);
  }

  double gradient_factor(double distance) const override {
    const double q = distance / scale.support;
    return q >= 1 ? 0 : scale.gradient * (1 - q) * (1 - q);
  }
};

/// The C2 function of Wendland, Adv. Comput. Math. 4, 389 (1995).
struct WendlandKernel final : Kernel {
  KernelScales scale;

  explicit WendlandKernel(double support) : scale(support, 21.0 / 2, 210) {}

  double weight(double distance) const override {
    const double q = distance / scale.support, square = (1 - q) * (1 - q);
    return q >= 1 ? 0 : scale.weight * (1 + 4 * q) * square * square;
  }

  double gradient_factor(double distance) const override {
    const double q = distance / scale.support;
    return q >= 1 ? 0 : scale.gradient * (1 - q) * (1 - q) * (1 - q);
  }
};

}  // namespace sdpd
