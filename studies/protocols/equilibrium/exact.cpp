#include "studies/protocols/equilibrium/exact.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/statistics/series.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"

namespace sdpd {
namespace {

constexpr const char *heating = "heating_by_drift", *kinetic = "kinetic_over_internal_temperature",
                     *configurational = "configurational_over_internal_temperature",
                     *spread = "temperature_spread";

/// The mean of a series over its last three quarters and the replicas.
double late_mean(const Outcome& outcome, const char* name) {
  std::vector<double> means;
  for (const std::vector<double>& series : outcome.series(name))
    means.push_back(mean_of(std::span(series).subspan(series.size() / 4)));
  return mean_of(means);
}

/// The ratio of the means of two series that are sampled together.
Estimate ratio_of_means(const Outcome& outcome, const char* above, const char* below) {
  const double scale = late_mean(outcome, below), ratio = late_mean(outcome, above) / scale;
  Replicas linearised = outcome.series(above);
  const Replicas divisors = outcome.series(below);
  for (std::size_t k = 0; k < linearised.size(); ++k) {
    for (std::size_t i = 0; i < linearised[k].size(); ++i)
      linearised[k][i] = ratio + (linearised[k][i] - ratio * divisors[k][i]) / scale;
  }
  return equilibrium_mean(linearised, linearised.empty() ? 0 : linearised.front().size() / 4);
}

/// The power, a particle and in kB·T, that the positions release while they still settle. What
/// chance could give is taken off, so that noise never passes for ageing.
double released_power(const Outcome& outcome) {
  std::vector<double> falls;
  double variance = 0;
  for (const std::vector<double>& potential : outcome.series("potential")) {
    const std::size_t quarter = std::max<std::size_t>(1, potential.size() / 4);
    if (potential.size() < 2 * quarter) return 0;
    const auto last = std::span(potential).last(quarter);
    falls.push_back(mean_of(std::span(potential).subspan(quarter, quarter)) - mean_of(last));
    variance += 2 * variance_of(last) / static_cast<double>(quarter);
  }
  const Case& run = outcome.parameters();
  const double chance = 2 * std::sqrt(variance) / static_cast<double>(falls.size());
  return (std::abs(mean_of(falls)) - chance) / (run.dt * static_cast<double>(run.steps) / 2);
}

/// Records a ratio that is 1 at equilibrium, unless the run's own ageing moves it by `excess`, and
/// that is over a third of its tolerance.
void add_unless_ageing(const Outcome& outcome, double excess, Tier tier, Measurement ratio,
                       Findings& findings) {
  const Tolerance& tolerance = ratio.theory.value().tolerance;
  const double harmless =
      (tier == Tier::quick ? tolerance.quick_width.value() : tolerance.width) / 3;
  if (!(excess > harmless)) return findings.measurements.push_back(std::move(ratio));
  // The power falls about as the inverse of the time.
  const Case& run = outcome.parameters();
  const double steps =
      1000 * std::ceil(1.5 * excess / harmless * static_cast<double>(run.steps) / 1000);
  add_skipped(findings.skipped,
              {Status::not_judged,
               fmt::format("at K = {} the particles are still ordering", run.K),
               {{"steps", fmt::format("{:.0f}", steps)}}},
              ratio.quantity);
}

/// Over the run, or over 5000 steps at its rate if it is shorter, so that no fault passes by the
/// shortness of a run. The first quarter has the lattice's melting, which shifts the energy once.
double heating_percent(const Outcome& outcome) {
  constexpr double least_steps = 5000;
  const auto steps = static_cast<double>(outcome.parameters().steps);
  return 100 * energy_gain(outcome, 0.25) / 0.75 * std::max(1.0, least_steps / steps);
}

void measure_heat_balance(const Outcome& outcome, std::size_t index, Tier tier,
                          Findings& findings) {
  const Case& run = outcome.parameters();
  findings.measurements.push_back(
      {.quantity = heating,
       .outcomes = {index},
       .unit = "%",
       .estimate = {heating_percent(outcome)},
       .theory = Theory{{0},
                        {0.5, "the paper's rule for a time step, over the run or 5000 steps"},
                        "conservation of energy"},
       .diagnosis = "the total energy drifts: the step is too long for this integrator, or a term "
                    "does not conserve energy"});
  // The released power passes through the motion, which loses 3γ(T_kin − T_int) to the friction.
  const double friction = time_scales(asked_fluid(run)).friction_at(run.dt);
  add_unless_ageing(
      outcome, released_power(outcome) / (3 * friction), tier,
      {.quantity = kinetic,
       .outcomes = {index},
       .estimate = ratio_of_means(outcome, "t_kin", "t_int"),
       .theory = Theory{{1}, {0.005, "the paper's budget for energy drift", 0.01}, "equipartition"},
       .diagnosis = "friction and noise do not balance at the particles' temperature",
       .follows_from = {heating}},
      findings);
  if (!relaxes(outcome)) {
    return add_skipped(
        findings.skipped,
        fmt::format("at K = {} the internal energies would need a longer run to settle", run.K),
        spread, Status::not_judged);
  }
  findings.measurements.push_back(
      {.quantity = spread,
       .outcomes = {index},
       .estimate = average(outcome, spread),
       .theory = Theory{{1},
                        {0.03, "the tolerance of the Gamma law's variance", 0.06},
                        "the invariant measure: Var(T) = ⟨T⟩⟨T/C⟩"},
       .diagnosis = "the heat of friction and noise is not shared as the invariant measure needs",
       .follows_from = {heating, kinetic}});
}

void measure_force_balance(const Outcome& outcome, std::size_t index, Tier tier,
                           Findings& findings) {
  constexpr double largest_step_bias = 0.03;
  const Case& run = outcome.parameters();
  const double laplacian = late_mean(outcome, "laplacian");
  // A second-order step widens each mode of frequency ω by up to (ωΔt)²/4.
  const double step_bias = run.dt * run.dt / 4 * late_mean(outcome, "hessian_squared") / laplacian;
  if (step_bias > largest_step_bias) {
    const double dt = run.dt * std::sqrt(largest_step_bias / step_bias / 2);
    return add_skipped(
        findings.skipped,
        {Status::not_judged,
         fmt::format("at dt = {} the step's own error hides that of the forces", run.dt),
         {{"dt", fmt::format("{:.2g}", dt)}}},
        configurational);
  }
  // Against the friction, the positions release the power (|∇E|² − T∇²E)/γ.
  const double friction = time_scales(asked_fluid(run)).friction_at(run.dt);
  add_unless_ageing(
      outcome, released_power(outcome) * friction * particle_count(run) / laplacian, tier,
      {.quantity = configurational,
       .outcomes = {index},
       .estimate =
           1 / late_mean(outcome, "t_int") * ratio_of_means(outcome, "force_squared", "laplacian"),
       .theory = Theory{{1},
                        {0.05, "the bias that the paper allows the pressure", 0.1},
                        "Boltzmann's law for the positions: ⟨|∇E|²⟩ = T⟨∇²E⟩"},
       .diagnosis = "the particles do not feel the pressure forces of the kernel and the equation "
                    "of state that were asked for",
       .follows_from = {heating, kinetic}},
      findings);
}

/// Then no value of the continuum gates, and a pass rests on the identities alone.
bool has_only_own_states(Outcomes outcomes) {
  return std::ranges::all_of(outcomes,
                             [](const auto& one) { return one.bound() == Bound::unknown; });
}

}  // namespace

void compare_with_continuum(Outcomes outcomes, std::vector<Measurement>& measurements) {
  for (Measurement& one : measurements) {
    if (!one.theory) continue;
    const bool is_unknown = std::ranges::any_of(
        one.outcomes, [&](std::size_t k) { return outcomes[k].bound() == Bound::unknown; });
    one.theory = continuum(*one.theory, is_unknown ? Bound::unknown : Bound::established);
    if (is_unknown)
      one.made_from = one.quantity.ends_with("temperature") ? kinetic : configurational;
  }
}

void measure_heat_balance(Tier tier, Outcomes outcomes, Findings& findings) {
  for (std::size_t k = 0; k < outcomes.size(); ++k)
    measure_heat_balance(outcomes[k], k, tier, findings);
  if (has_only_own_states(outcomes)) findings.essentials.push_back({"the noise", {kinetic}});
}

void measure_force_balance(Tier tier, Outcomes outcomes, Findings& findings) {
  for (std::size_t k = 0; k < outcomes.size(); ++k)
    measure_force_balance(outcomes[k], k, tier, findings);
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
