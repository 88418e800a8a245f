#pragma once

#include <cmath>

#include "engine/pair.hpp"

namespace sdpd {

/// The exact solution of dv = −2γ v dt + 2σ dB over a time: v′ = (1 − loss)·v + 2·noise·G.
struct OrnsteinUhlenbeck {
  double loss;
  double noise;

  OrnsteinUhlenbeck(double gamma, double sigma_squared, double duration)
      : loss(-std::expm1(-2 * gamma * duration)),
        noise(
            std::sqrt(sigma_squared * (gamma == 0 ? duration : loss * (2 - loss) / (4 * gamma)))) {}
};

/// A pair's relative velocity over a time, with its coefficients frozen.
struct Relaxation {
  OrnsteinUhlenbeck parallel, perpendicular;

  Vec3 impulse(const Pair& pair) const {
    const auto kick = [&](const OrnsteinUhlenbeck& process) {
      return process.noise * pair.gaussian - (0.5 * process.loss) * pair.relative_velocity();
    };
    return pair.parallel_part(kick(parallel)) + pair.perpendicular_part(kick(perpendicular));
  }
};

/// γ and σ² per unit of a pair's friction.
struct FluctuationDissipation {
  double gamma;
  double sigma_squared;
};

/// σ is fixed at the value that the paper's has at a temperature, and γ follows from it.
inline FluctuationDissipation fixed_noise_coefficients(const Pair& pair, Temperature temperature) {
  const auto undamped = [](const ThermoState& at) { return 1 - 1 / at.heat_capacity; };
  const ThermoState &a = pair.i.thermo, &b = pair.j.thermo;
  return {temperature.value * (undamped(a) * b.temperature + undamped(b) * a.temperature) /
              (2 * a.temperature * b.temperature),
          2 * temperature.value};
}

/// The model's own: the paper's in SDPD, and those of a fixed noise in DPD and DPDE.
inline FluctuationDissipation paper_coefficients(const Pair& pair) {
  const FluctuationDissipation fixed = fixed_noise_coefficients(pair, {pair.noise_temperature});
  const bool is_fixed = pair.noise_temperature != 0;
  return {is_fixed ? fixed.gamma : 1 - pair.friction_correction(),
          is_fixed ? fixed.sigma_squared : 4 * pair.reduced_temperature()};
}

inline Relaxation relaxation(const Pair& pair, FluctuationDissipation per_friction,
                             double duration) {
  const auto process = [&](double friction) {
    return OrnsteinUhlenbeck(friction * per_friction.gamma, friction * per_friction.sigma_squared,
                             duration);
  };
  return {process(pair.friction.parallel), process(pair.friction.perpendicular)};
}

inline Relaxation paper_relaxation(const Pair& pair, double duration) {
  return relaxation(pair, paper_coefficients(pair), duration);
}

}  // namespace sdpd
