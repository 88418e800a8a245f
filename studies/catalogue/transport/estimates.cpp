// What the samples say. A coefficient is what a wave lost over the time integral of what drives the
// loss, which needs no fit and holds for a driven flow too.

#include <cmath>

#include "studies/catalogue/transport/study.hpp"
#include "studies/harness/statistics/wave_fit.hpp"

namespace sdpd::transport {
namespace {

// Both leave out the first interval, in which the particles fall in with the wave.

double loss(const std::vector<double>& series) { return series.at(1) - series.back(); }

double integral(const std::vector<double>& series, const Case& state) {
  double sum = 0;
  for (std::size_t n = 2; n < series.size(); ++n) sum += (series[n - 1] + series[n]) / 2;
  return sum * interval_of(state);
}

/// The ratio of the means of two numbers that each replica gives.
Estimate ratio(const Outcome& outcome, auto top, auto bottom) {
  std::vector<std::vector<double>> rows;
  for (const Samples& samples : outcome.replicas) rows.push_back({top(samples), bottom(samples)});
  return jackknife(rows, [](std::span<const double> means) { return means[0] / means[1]; });
}

auto loss_of(const char* name) {
  return [=](const Samples& samples) { return loss(samples.at(name)); };
}

auto integral_of(const char* name, const Case& state, double factor) {
  return [=](const Samples& samples) { return factor * integral(samples.at(name), state); };
}

auto momentum_lost(const Case& state) {
  return [=](const Samples& samples) {
    return loss(samples.at("shear")) + integral(samples.at("drive"), state);
  };
}

Estimate viscosity_from(const Outcome& flow, const char* rate) {
  const Case& state = flow.parameters();
  return ratio(flow, integral_of(rate, state, -1),
               integral_of("shear", state, std::pow(wavenumber(state), 2)));
}

}  // namespace

Estimate friction_viscosity(const Outcome& flow) { return viscosity_from(flow, "friction_rate"); }

Estimate pressure_viscosity(const Outcome& flow) { return viscosity_from(flow, "pressure_rate"); }

Estimate shear_modulus(const Outcome& flow) {
  const Case& state = flow.parameters();
  return ratio(flow, integral_of("pressure_rate", state, -1), [&](const Samples& samples) {
    const std::vector<double>& velocity = samples.at("shear");
    std::vector<double> displacement{0};
    for (std::size_t n = 1; n < velocity.size(); ++n)
      displacement.push_back(displacement.back() +
                             interval_of(state) * (velocity[n - 1] + velocity[n]) / 2);
    return std::pow(wavenumber(state), 2) * integral(displacement, state);
  });
}

Estimate pair_sum_viscosity(const Outcome& flow) {
  std::vector<double> means;
  for (const std::vector<double>& sums : flow.series("pair_sum")) means.push_back(mean_of(sums));
  return mean_of_independent(means);
}

Estimate shear_viscosity(const Outcome& flow) {
  const Case& state = flow.parameters();
  return ratio(flow, momentum_lost(state),
               integral_of("shear", state, std::pow(wavenumber(state), 2)));
}

Estimate momentum_balance(const Outcome& flow) {
  const Case& state = flow.parameters();
  return ratio(flow, momentum_lost(state), integral_of("shear_rate", state, -1));
}

Estimate conductivity(const Outcome& heat) {
  const Case& state = heat.parameters();
  return ratio(heat, loss_of("heat"),
               integral_of("temperature", state, std::pow(wavenumber(state), 2) / state.K));
}

Estimate energy_balance(const Outcome& heat) {
  return ratio(heat, loss_of("heat"), integral_of("heat_rate", heat.parameters(), -1));
}

Estimate longitudinal_viscosity(const Outcome& flow) {
  const Case& state = flow.parameters();
  const LinearWaves exact = linear_waves(asked_fluid(state));
  const double k = wavenumber(state), expected = exact.modes(k).sound_damping;
  return jackknife(flow.series("sound"), [&](std::span<const double> amplitude) {
    const double damping = fit_oscillation(amplitude, interval_of(state)).damping;
    return exact.longitudinal_viscosity + 2 * (damping - expected) / (k * k);
  });
}

double parabola(const Case& state, double z) {
  const Fluid fluid = asked_fluid(state);
  const double half = state.cells[2] / 2.0, height = z < half ? z : z - half;
  return (z < half ? 1 : -1) * fluid.body_force * height * (half - height) /
         (2 * fluid.shear_viscosity);
}

Estimate distance_from_parabola(const Outcome& flow) {
  const Case& state = flow.parameters();
  std::vector<double> exact(state.cells[2]);
  for (std::size_t n = 0; n < exact.size(); ++n)
    exact[n] = parabola(state, static_cast<double>(n) + 0.5);
  const double peak = parabola(state, state.cells[2] / 4.0);
  return jackknife(flow.series("profile"), [&](std::span<const double> profile) {
    double squares = 0;
    for (std::size_t n = 0; n < profile.size(); ++n) squares += std::pow(profile[n] - exact[n], 2);
    return std::sqrt(squares / static_cast<double>(exact.size())) / peak;
  });
}

double long_wave_structure_factor(const Case& state) {
  const LinearWaves waves = linear_waves(asked_fluid(state));
  // The particles' own motion adds ρT to the pressure.
  const double t = 1 / state.K;
  return t / (waves.sound_speed * waves.sound_speed / waves.heat_capacity_ratio + t);
}

}  // namespace sdpd::transport
