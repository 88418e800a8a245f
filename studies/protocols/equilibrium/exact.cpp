#include "studies/protocols/equilibrium/exact.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"

namespace sdpd {
namespace {

constexpr const char *heating = "heating_by_drift", *kinetic = "kinetic_over_internal_temperature",
                     *configurational = "configurational_over_internal_temperature",
                     *spread = "temperature_spread";

/// A function of the means of some series over the last three quarters of each replica.
Estimate of_late_means(const Outcome& outcome, std::initializer_list<const char*> names,
                       const std::function<double(std::span<const double>)>& function) {
  std::vector<std::vector<double>> rows;
  for (const Samples& samples : outcome.replicas) {
    std::vector<double>& row = rows.emplace_back();
    for (const char* name : names) {
      const std::span<const double> series = samples.at(name);
      row.push_back(mean_of(series.subspan(series.size() / 4)));
    }
  }
  return jackknife(rows, function);
}

/// The share by which T_kin lies above T_int while structure that still forms heats the particles.
double excess_from_ageing(const Outcome& outcome) {
  const Case& run = outcome.parameters();
  const TimeScales scales = time_scales(asked_fluid(run));
  std::vector<double> warming;
  for (const std::vector<double>& t : outcome.series("t_int")) {
    const std::size_t quarter = t.size() / 4;
    warming.push_back(mean_of(std::span(t).last(quarter + 1)) /
                          mean_of(std::span(t).subspan(quarter, quarter + 1)) -
                      1);
  }
  const double half_time = run.dt * static_cast<double>(run.steps) / 2;
  return std::abs(mean_of(warming) - energy_gain(outcome) / 2) / half_time *
         scales.time_of_energies(run.dt);
}

/// Such a run is too far from equilibrium for its temperatures to agree.
bool is_ageing(const Outcome& outcome, const char* quantity, Findings& findings) {
  constexpr double harmless_excess = 0.002;
  if (!(excess_from_ageing(outcome) > harmless_excess)) return false;
  add_skipped(findings.skipped,
              fmt::format("at K = {} the particles are still ordering, which heats their motion",
                          outcome.parameters().K),
              quantity, Omission::not_judged);
  return true;
}

void measure_heat_balance(const Outcome& outcome, std::size_t index, Findings& findings) {
  std::vector<Measurement>& all = findings.measurements;
  all.push_back(
      {.quantity = heating,
       .outcomes = {index},
       .unit = "%",
       .estimate = {100 * energy_gain(outcome)},
       .theory = Theory{{0}, {0.5, "the paper's rule for a time step"}, "conservation of energy"},
       .diagnosis = "the total energy drifts: the step is too long for this integrator, or a term "
                    "does not conserve energy"});
  if (is_ageing(outcome, kinetic, findings)) return;
  all.push_back(
      {.quantity = kinetic,
       .outcomes = {index},
       .estimate = of_late_means(outcome, {"t_kin", "t_int"}, [](auto t) { return t[0] / t[1]; }),
       .theory = Theory{{1}, {0.005, "the paper's budget for energy drift", 0.01}, "equipartition"},
       .diagnosis = "friction and noise do not balance at the particles' temperature",
       .follows_from = {heating}});
  if (!relaxes(outcome)) {
    return add_skipped(
        findings.skipped,
        fmt::format("at K = {} the internal energies would need a longer run to settle",
                    outcome.parameters().K),
        spread, Omission::not_judged);
  }
  all.push_back(
      {.quantity = spread,
       .outcomes = {index},
       .estimate = of_late_means(outcome, {spread}, [](auto mean) { return mean[0]; }),
       .theory = Theory{{1},
                        {0.03, "the tolerance of the Gamma law's variance", 0.06},
                        "the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩"},
       .diagnosis = "the heat of friction and noise is not shared as the invariant measure needs",
       .follows_from = {heating, kinetic}});
}

void measure_force_balance(const Outcome& outcome, std::size_t index, Findings& findings) {
  constexpr double largest_step_bias = 0.03;
  if (is_ageing(outcome, configurational, findings)) return;
  // A second-order step widens each mode of frequency ω by up to (ωΔt)²/4.
  const double dt = outcome.parameters().dt;
  const double step_bias = of_late_means(outcome, {"hessian_squared", "laplacian"}, [&](auto sums) {
                             return dt * dt / 4 * sums[0] / sums[1];
                           }).value;
  if (step_bias > largest_step_bias) {
    return add_skipped(findings.skipped,
                       fmt::format("at dt = {} the step's own error hides that of the forces; set "
                                   "dt={:.2g} or less",
                                   dt, dt * std::sqrt(largest_step_bias / step_bias / 2)),
                       configurational, Omission::not_judged);
  }
  findings.measurements.push_back(
      {.quantity = configurational,
       .outcomes = {index},
       .estimate = of_late_means(outcome, {"force_squared", "laplacian", "t_int"},
                                 [](auto sums) { return sums[0] / sums[1] / sums[2]; }),
       .theory = Theory{{1},
                        {0.05, "the bias that the paper allows the pressure", 0.1},
                        "Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩"},
       .diagnosis = "the particles do not feel the pressure forces of the kernel and the equation "
                    "of state that were asked for",
       .follows_from = {heating, kinetic}});
}

bool has_only_own_states(Outcomes outcomes) {
  return std::ranges::all_of(outcomes,
                             [](const auto& one) { return bound_of(one) == Bound::unknown; });
}

}  // namespace

Bound bound_of(const Outcome& outcome) {
  return outcome.experiment.protocol == &settled_protocol ? Bound::unknown : Bound::established;
}

void compare_with_continuum(Outcomes outcomes, std::vector<Measurement>& measurements) {
  for (Measurement& one : measurements) {
    if (!one.theory) continue;
    const bool is_unknown = std::ranges::any_of(
        one.outcomes, [&](std::size_t k) { return bound_of(outcomes[k]) == Bound::unknown; });
    one.theory = continuum(*one.theory, is_unknown ? Bound::unknown : Bound::established);
    if (is_unknown)
      one.made_from = one.quantity.ends_with("temperature") ? kinetic : configurational;
  }
}

void measure_heat_balance(Outcomes outcomes, Findings& findings) {
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (bound_of(outcomes[k]) == Bound::unknown) measure_heat_balance(outcomes[k], k, findings);
  }
  if (has_only_own_states(outcomes)) findings.essentials.push_back({"the noise", {kinetic}});
}

void measure_force_balance(Outcomes outcomes, Findings& findings) {
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (bound_of(outcomes[k]) == Bound::unknown) measure_force_balance(outcomes[k], k, findings);
  }
  if (has_only_own_states(outcomes))
    findings.essentials.push_back({"the forces", {configurational}});
}

Figure exact_ratios_figure(std::string_view study, Outcomes outcomes, const Findings& findings) {
  const SizePlot plot{.axis = "ratio",
                      .quantities = {{kinetic, "kinetic over internal temperature"},
                                     {configurational, "configurational over internal"},
                                     {spread, "variance of T over its law"}},
                      .expected = 1,
                      .expected_label = "exact"};
  return {fmt::format("exact-ratios-{}", study),
          "Ratios that are 1 in any model",
          "They hold for the particles themselves, whatever their distance from the continuum. "
          "With standard errors.",
          {against_size(plot, findings.measurements, outcomes)}};
}

}  // namespace sdpd
