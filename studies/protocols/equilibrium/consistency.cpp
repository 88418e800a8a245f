#include "studies/protocols/equilibrium/consistency.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd {
namespace {

/// The pressure of the last tenth of the runs over that of their first, less 1.
double pressure_change(const Outcome& outcome) {
  double first = 0, last = 0;
  for (const std::vector<double>& pressures : outcome.series("pressure")) {
    const std::size_t tenth = std::max<std::size_t>(1, pressures.size() / 10);
    first += mean_of(std::span(pressures).first(tenth));
    last += mean_of(std::span(pressures).last(tenth));
  }
  return last / first - 1;
}

/// A liquid's pressure may be near zero, so its scale is at least a tenth of ρc².
double pressure_scale_Pa(const Case& parameters) {
  const double stiffness = std::pow(linear_waves(asked_fluid(parameters)).sound_speed, 2);
  return std::fmax(std::abs(expected_pressure_Pa(parameters)),
                   0.1 * stiffness * units_of(parameters).pressure_Pa());
}

}  // namespace

double expected_pressure_Pa(const Case& parameters) {
  const double temperature = 1 / parameters.K;
  const double own = model_of(parameters).equation_of_state->at({1}, {temperature}).pressure;
  // The ideal gas's equation counts K − 1 molecules and leaves one to the particle's motion.
  return (own + (is_ideal_gas(parameters) ? temperature : 0)) * units_of(parameters).pressure_Pa();
}

Theory pressure_theory(const Case& parameters, std::string claim) {
  const double expected = expected_pressure_Pa(parameters);
  return {{expected},
          {0.1 * pressure_scale_Pa(parameters), "twice the bias that the paper allows the method"},
          "the equation of state",
          std::move(claim)};
}

std::vector<Measurement> consistency_measurements(const Request& request, Outcomes outcomes,
                                                  const ConsistencyClaims& claims) {
  std::vector<Measurement> all;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Case& state = outcomes[k].parameters();
    const ReducedUnits units = units_of(state);
    const auto baseline = [&](double size, double share, const char* reason) {
      if (request.tier == Tier::paper && state.K > largest_fluid_size &&
          state.steps >= Case{}.steps) {
        return Tolerance{0.025 * size,
                         "half the paper's bound: the baseline ends before the particles order"};
      }
      return Tolerance{share * size, reason, 0.008 * size};
    };
    const double expected = expected_pressure_Pa(state);
    const Estimate pressure = units.pressure_Pa() * average(outcomes[k], "pressure");
    all.push_back(
        {.quantity = "pressure",
         .outcomes = {k},
         .unit = "Pa",
         .estimate = pressure,
         .theory = pressure_theory(state, claims.pressure),
         .baseline = baseline(pressure_scale_Pa(state), 0.003, "the method's own bias at K = 1000"),
         .baseline_reach = BaselineReach::same_fluid});
    all.push_back(
        made_from("pressure", for_the_paper("pressure_ratio", {k}, (1 / expected) * pressure)));

    const double density = state.density_kg_m3;
    all.push_back({.quantity = "density",
                   .outcomes = {k},
                   .unit = "kg/m³",
                   .estimate = density * average(outcomes[k], "density_mean"),
                   .theory = Theory{{density},
                                    {0.12 * density,
                                     "a particle's own weight biases its density, by 9% at K = 3"},
                                    "mass over volume"},
                   .baseline = baseline(density, 0.004, "a kernel normalised 0.4% off"),
                   .baseline_reach = BaselineReach::same_fluid});

    if (!relaxes(outcomes[k]) && outcomes[k].bound() == Bound::established) continue;
    const double start = state.temperature_K;
    for (const auto& [quantity, series] :
         {std::pair{"kinetic_temperature", "t_kin"}, {"internal_temperature", "t_int"}}) {
      all.push_back(
          {.quantity = quantity,
           .outcomes = {k},
           .unit = "K",
           .estimate = units.temperature_K() * average(outcomes[k], series),
           .theory = Theory{{start},
                            {0.005 * start, "the paper's budget for energy drift", 0.01 * start},
                            "the starting temperature",
                            claims.temperature}});
    }
  }
  return all;
}

void note_distances(std::string_view study, Outcomes outcomes, Findings& findings) {
  for (const Measurement& one : findings.measurements) {
    if (one.quantity != "pressure" || std::isnan(one.estimate.value)) continue;
    const Outcome& outcome = outcomes[one.outcomes.front()];
    if (outcome.bound() == Bound::established || outcome.standing.status != Status::judged)
      continue;
    const Case& state = outcome.parameters();
    const double expected = expected_pressure_Pa(state), scale = pressure_scale_Pa(state);
    const Estimate excess = one.estimate - Estimate{expected};
    const double size =
        (excess.value < 0 ? -1 : 1) * (scale == std::abs(expected) ? 100 / scale : 1e-6);
    findings.notes.push_back(fmt::format(
        "{}: at K = {} with the kernel {}, the pressure is {}{} {} the equation of state's, and "
        "the "
        "mean density {:+.1f}% from mass over volume",
        study, state.K, state.kernel, plus_minus(size * excess),
        scale == std::abs(expected) ? "%" : " MPa", excess.value < 0 ? "below" : "above",
        100 * (average(outcome, "density_mean").value - 1)));
  }
}

ReportTable energy_gain_table(std::string_view study, Outcomes outcomes) {
  ReportTable table{
      fmt::format("energy-gain-{}", study),
      fmt::format("Time steps of {}", study),
      "The change of the total energy over each run, which the paper keeps under 0.5%, and of the "
      "pressure from the run's first tenth to its last.",
      {"Kernel", "Density (kg/m³)", "K", "Δt", "Steps", "Replicas", "Energy gained (%)",
       "Pressure gained (%)"}};
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    table.rows.push_back({state.kernel, fmt::format("{}", state.density_kg_m3),
                          fmt::format("{}", state.K), fmt::format("{}", state.dt),
                          std::to_string(state.steps), std::to_string(outcome.replicas.size()),
                          fmt::format("{:+.3f}", 100 * energy_gain(outcome)),
                          fmt::format("{:+.3f}", 100 * pressure_change(outcome))});
  }
  return table;
}

std::vector<Curve> claimed_band(double centre, double share, Outcomes outcomes) {
  if (outcomes.front().bound() == Bound::unknown) return {};
  constexpr int grey = 6;
  const auto size = [](const Outcome& outcome) { return outcome.parameters().K; };
  const double low = size(*std::ranges::min_element(outcomes, {}, size)) / 1.5;
  const double high = size(*std::ranges::max_element(outcomes, {}, size)) * 1.5;
  const auto edge = [&](double side, std::string label) {
    return Curve{std::move(label),
                 Mark::line,
                 grey,
                 {low, high},
                 std::vector(2, centre * (1 + side * share)),
                 {},
                 side < 0 ? "paper's lower bound" : "paper's upper bound"};
  };
  return {edge(-1, fmt::format("paper: ±{:g}%", 100 * share)), edge(1, "")};
}

Panel against_size(const SizePlot& plot, std::span<const Measurement> measurements,
                   Outcomes outcomes) {
  const Case& first = outcomes.front().parameters();
  std::vector<Curve> curves;
  Range sizes{first.K, first.K};
  for (const auto& [quantity, legend] : plot.quantities) {
    std::map<std::string, Curve> by_kernel;
    for (const Measurement& measurement : measurements) {
      const Case& state = outcomes[measurement.outcomes.front()].parameters();
      if (measurement.quantity != quantity || state.density_kg_m3 != first.density_kg_m3) continue;
      Curve& curve =
          by_kernel.try_emplace(state.kernel, measured_curve(state, "", 0)).first->second;
      add_point(curve, state.K, plot.scale * measurement.estimate);
      sizes = {std::min(sizes.low, state.K), std::max(sizes.high, state.K)};
    }
    for (auto& [kernel, curve] : by_kernel) {
      curve.label = by_kernel.size() > 1 ? fmt::format("{}, {}", legend, kernel) : legend;
      curve.name = quantity;
      curve.mark = kernel == first.kernel ? Mark::points : Mark::open_points;
      curve.colour = static_cast<int>(curves.size());
      curves.push_back(curve);
    }
  }
  curves.push_back({.label = plot.expected_label,
                    .mark = Mark::dashed_line,
                    .x = {sizes.low / 1.5, sizes.high * 1.5},
                    .y = std::vector(2, plot.scale * plot.expected)});
  std::ranges::copy(plot.from_the_paper, std::back_inserter(curves));
  return {{size_axis(), {plot.axis}, curves}};
}

}  // namespace sdpd
