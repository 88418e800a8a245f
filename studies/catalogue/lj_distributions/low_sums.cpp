// What low kernel sums predict for Table I and for Figure 5's pressure.

#include "studies/protocols/low_sums.hpp"

#include <cmath>

#include "studies/catalogue/lj_distributions/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"

namespace sdpd::lj_distributions {
namespace {

/// A series of a run, beside one entry of Table I.
struct Reading {
  const char *series, *name;
  std::size_t field;        ///< the row of Table I
  double share;             ///< the tolerance, as the claims have it
  int volumes_counted = 0;  ///< the power of the box's volume that it is divided by

  bool is_variance() const { return std::string_view(series).ends_with("variance"); }
};

constexpr Reading readings[] = {
    {"density_mean", "Mean density", 1, 0.01},
    {"pressure", "Mean pressure, from the virial", 2, 0.02, 1},
    {"local_pressure_mean", "Mean pressure, from the equation of state", 2, 0.02},
    {"energy_variance", "Variance of ε/K", 0, 0.2},
    {"density_variance", "Variance of the density", 1, 0.2},
    {"own_volume_virial_variance", "Variance of the pressure, from the virial", 2, 0.2},
    {"local_pressure_variance", "Variance of the pressure, from the equation of state", 2, 0.2}};

LowSumsPrediction prediction_of(const Reading& reading, const Field& field, const Outcome& plain,
                                Outcomes all, std::size_t low) {
  const auto value_in = [&](const Outcome& run) {
    const double unit = units_of_fields(run.parameters())[reading.field];
    return (reading.is_variance() ? unit * unit : unit) * average(run, reading.series);
  };
  const double K = plain.parameters().K;
  const auto [limit, linear, quadratic] = field.printed_mean;
  const double printed = reading.is_variance()
                             ? field.printed_prefactor * std::pow(K, field.printed_exponent)
                             : limit + linear / K + quadratic / (K * K);
  return {reading.series,
          reading.name,
          reading.is_variance() ? "(" + field.unit + ")²" : field.unit,
          low,
          printed,
          {reading.share * printed, "as for the printed value itself"},
          value_in(plain),
          std::pow(low_sums_factor, -reading.volumes_counted) * value_in(all[low])};
}

/// Figure 5a's text bounds it at K = 5, and gives its limit.
LowSumsPrediction pressure_ratio(const Outcome& plain, Outcomes all, std::size_t low) {
  const auto ratio_in = [&](const Outcome& run) {
    return units_of(run.parameters()).pressure_Pa() / expected_pressure_Pa(plain.parameters()) *
           average(run, "pressure");
  };
  const bool is_limit = plain.parameters().K > largest_fluid_size;
  return {is_limit ? "pressure_limit" : "pressure_ratio",
          is_limit ? "Pressure over the equation of state's, at large K"
                   : "Pressure over the equation of state's, said to be within 5% of 1",
          "",
          low,
          is_limit ? 0.97 : 1,
          {is_limit ? 0.01 : 0.05, "as for the printed value itself"},
          ratio_in(plain),
          1 / low_sums_factor * ratio_in(all[low])};
}

}  // namespace

void plan_low_sums(const Request& request, std::vector<Experiment>& plan) {
  if (!tests_hypotheses(request, plan)) return;
  for (const Experiment& run : std::vector(plan)) {
    const double K = run.parameters.K;
    if (K == 20 || K == 50) continue;
    Experiment low = side_run(request, run.parameters);
    low.parameters = with_low_sums(low.parameters);
    low.baselines = Baselines::none;
    low.replicas = 16;
    low.opening_replicas.reset();
    plan.push_back(keyed(low_sums_key, low));
  }
}

void measure_low_sums(Outcomes all, Findings& findings) {
  const Outcomes plain = main_runs(all);
  const std::vector<std::size_t> lows = places_of(all, low_sums_key);
  const auto size_of = [](const Outcome& run) { return run.parameters().K; };
  const auto plain_like = [&](std::size_t low) -> const Outcome& {
    return *std::ranges::find(plain, size_of(all[low]), size_of);
  };
  if (lows.empty()) return;
  const std::vector<Field> fields = measured_fields({});
  std::vector<LowSumsPrediction> predictions;
  for (const Reading& reading : readings) {
    for (const std::size_t low : lows) {
      // Such a run ends before the variances of larger particles settle.
      if (size_of(all[low]) > largest_fluid_size) continue;
      predictions.push_back(
          prediction_of(reading, fields[reading.field], plain_like(low), all, low));
    }
  }
  for (const std::size_t low : lows) {
    if (low == lows.front() || size_of(all[low]) > largest_fluid_size)
      predictions.push_back(pressure_ratio(plain_like(low), all, low));
  }
  add_low_sums(predictions, all, "table-low-sums-at-equilibrium",
               "The paper calls Table I's pressure that of the equation of state, but its variance "
               "is nearer to the virial's, so both are shown.",
               findings);
}

}  // namespace sdpd::lj_distributions
