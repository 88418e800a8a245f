#include "studies/protocols/piston/estimates.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "studies/harness/statistics/fit.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/protocols/piston/protocol.hpp"
#include "studies/theory/navier_stokes_shock.hpp"

namespace sdpd {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// A density profile between two uniform states.
struct Shape {
  std::vector<double> z, density;
  double behind = 0, ahead = 0;

  double share_of_jump(double value) const { return (value - ahead) / (behind - ahead); }

  /// Followed from the fluid at rest, so that oscillations behind the front do not count.
  double crossing(double share) const {
    for (std::size_t i = z.size(); i > 1; --i) {
      const double before = share_of_jump(density[i - 1]), here = share_of_jump(density[i - 2]);
      if (here >= share) return std::lerp(z[i - 1], z[i - 2], (share - before) / (here - before));
    }
    return not_a_number;
  }

  double width() const { return crossing(0.25) - crossing(0.75); }

  double overshoot() const {
    return density.empty() ? not_a_number : share_of_jump(std::ranges::max(density)) - 1;
  }
};

/// From a row of `profile_rows`, or their mean. Slices that no particle visited are left out.
Shape shape_of(std::span<const double> row, double start) {
  const auto mean_density = [&row] {
    const double mean = row[UniformSum::particles] / row[UniformSum::volume];
    row = row.subspan(UniformSum::size);
    return mean;
  };
  Shape shape{.behind = mean_density(), .ahead = mean_density()};
  const std::size_t slices = row.size() / 2;
  for (std::size_t i = 0; i < slices; ++i) {
    if (row[i] < 1e-6) continue;
    shape.z.push_back(start + (static_cast<double>(i) + 0.5) * slice_width);
    shape.density.push_back(row[slices + i] / row[i]);
  }
  return shape;
}

std::vector<std::vector<double>> profile_rows(const Outcome& outcome) {
  std::vector<std::vector<double>> rows;
  for (const Samples& samples : outcome.replicas) {
    std::vector<double>& row = rows.emplace_back();
    for (const char* name : {"behind", "ahead", "slice_particles", "slice_density"}) {
      row.insert(row.end(), samples.at(name).begin(), samples.at(name).end());
    }
  }
  return rows;
}

Estimate slice_density(const Outcome& outcome, std::size_t slice) {
  std::vector<std::vector<double>> rows;
  rows.reserve(outcome.replicas.size());
  for (const Samples& samples : outcome.replicas) {
    rows.push_back({samples.at("slice_density")[slice], samples.at("slice_particles")[slice]});
  }
  return jackknife(rows, [](std::span<const double> sums) { return sums[0] / sums[1]; });
}

ShockState in_si(const ShockState& reduced, const ReducedUnits& units) {
  return {units.speed_m_s() * reduced.velocity, units.density_kg_m3 * reduced.density,
          units.pressure_Pa() * reduced.pressure, units.temperature_K() * reduced.temperature};
}

PistonProblem problem_of(const Case& parameters) {
  const double speed_m_s = si_units(units_of(parameters)).speed_m_s;
  return {{1}, {1 / parameters.K}, parameters.piston_velocity_m_s.value_or(0) / speed_m_s};
}

/// From the series whose names start with `prefix`.
ShockState state_in(const Outcome& outcome, const std::string& prefix, SpeedReading reading) {
  std::vector<double> velocities;
  for (const Samples& samples : outcome.replicas) {
    const auto &times = samples.at(prefix + "time"), &fronts = samples.at(prefix + "front");
    std::vector<double> ratios(times.size());
    std::ranges::transform(fronts, times, ratios.begin(), std::divides{});
    velocities.push_back(reading == SpeedReading::slope ? fit_line(times, fronts).slope
                                                        : mean_of(ratios));
  }
  const auto behind = outcome.series(prefix + "behind");
  const auto ratio = [&](UniformSum::Index amount, UniformSum::Index base) {
    return jackknife(behind,
                     [&](std::span<const double> sums) { return sums[amount] / sums[base]; });
  };
  return in_si({mean_of_independent(velocities), ratio(UniformSum::particles, UniformSum::volume),
                ratio(UniformSum::pressure_volume, UniformSum::volume),
                ratio(UniformSum::temperature, UniformSum::particles)},
               units_of(outcome.parameters()));
}

}  // namespace

ShockState measured_state(const Outcome& outcome) {
  return state_in(outcome, "", SpeedReading::slope);
}

ShockState state_by_papers_front(const Outcome& outcome, SpeedReading reading) {
  return state_in(outcome, "papers_", reading);
}

Estimate temperature_from_energy(const Outcome& outcome) {
  const Case& parameters = outcome.parameters();
  const auto equation = model_of(parameters).equation_of_state;
  const Temperature start = lattice_of(parameters).temperature;
  const Estimate reduced = jackknife(outcome.series("behind"), [&](std::span<const double> sums) {
    const double count = sums[UniformSum::particles];
    const double flow = sums[UniformSum::velocity] / count;
    const double motion = (sums[UniformSum::speed_squared] / count - flow * flow) / 2;
    // The particles came with 3kT/2 of motion, which the shock did not give them.
    const double energy = sums[UniformSum::energy] / count + motion - 1.5 * start.value;
    return equation->with_energy({count / sums[UniformSum::volume]}, {energy}, start).temperature;
  });
  return units_of(parameters).temperature_K() * reduced;
}

Estimate unbalanced_energy(const Outcome& outcome) {
  const double interval =
      outcome.parameters().dt * static_cast<double>(outcome.parameters().thermo_every);
  std::vector<double> shares;
  for (const Samples& samples : outcome.replicas) {
    const auto &power = samples.at("far_work"), &balance = samples.at("balance"),
               &energy = samples.at("energy");
    // The lattice starts pressed against the walls, and leaving them shifts the energy once.
    const std::size_t first = power.size() / 4;
    double work = 0;
    for (std::size_t k = first + 1; k < power.size(); ++k)
      work += interval * (power[k - 1] + power[k]) / 2;
    shares.push_back((balance.back() - balance[first] - work) / (energy.back() - energy[first]));
  }
  return mean_of_independent(shares);
}

ShockProfile measured_profile(const Outcome& outcome) {
  const double start = profile_start(outcome.parameters());
  const auto rows = profile_rows(outcome);
  const auto estimate = [&](auto measure) {
    return jackknife(rows, [&](std::span<const double> sums) {
      return std::invoke(measure, shape_of(sums, start));
    });
  };
  ShockProfile profile{.width = estimate(&Shape::width), .overshoot = estimate(&Shape::overshoot)};
  const double middle = estimate([](const Shape& shape) { return shape.crossing(0.5); }).value;
  const std::size_t slices = rows.empty() ? 0 : outcome.replicas.front().at("slice_density").size();
  for (std::size_t i = 0; i < slices; ++i) {
    const Estimate density = slice_density(outcome, i);
    if (std::isnan(density.value)) continue;
    profile.z.push_back(start + (static_cast<double>(i) + 0.5) * slice_width - middle);
    profile.density.push_back(density);
  }
  return profile;
}

ShockState rankine_hugoniot_state(const Case& parameters) {
  const auto [velocity, density, pressure, temperature] =
      hugoniot_state(*model_of(parameters).equation_of_state, problem_of(parameters));
  return in_si({{velocity}, {density}, {pressure}, {temperature}}, units_of(parameters));
}

ShockProfile navier_stokes_profile(const Case& parameters) {
  const Fluid fluid = asked_fluid(parameters);
  const std::vector<ProfilePoint> points =
      navier_stokes_shock(*fluid.equation_of_state, problem_of(parameters),
                          {fluid.shear_viscosity, fluid.bulk_viscosity, fluid.conductivity});
  Shape shape{.behind = points.front().density, .ahead = points.back().density};
  for (const ProfilePoint& point : points) {
    shape.z.push_back(point.z);
    shape.density.push_back(point.density);
  }
  ShockProfile profile{.width = {shape.width()}, .overshoot = {shape.overshoot()}};
  const double middle = shape.crossing(0.5);
  for (const ProfilePoint& point : points) {
    profile.z.push_back(point.z - middle);
    profile.density.push_back({point.density});
  }
  return profile;
}

}  // namespace sdpd
