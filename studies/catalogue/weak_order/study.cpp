// Claim S3: the bias of averages vanishes with the time step, at first order.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <tuple>
#include <utility>

#include "studies/catalogue/weak_order/protocol.hpp"
#include "studies/catalogue/weak_order/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::weak_order {
namespace {

constexpr std::string_view scanned[] = {"dt"};
constexpr const char* own_step_key = "own-step";

/// Small particles have the largest bias.
constexpr double smallest_K = 3;
/// DPDE's usual schemes would meet negative energies there. A friction of four times the usual one
/// gives four times the independent samples.
constexpr double strong_dpde_friction = 18;
/// Likewise in DPD, whose equilibrium does not depend on it. Much more would gain little, since the
/// motions that the friction does not act on then wait for the particles to move.
constexpr double strong_dpd_friction = 27;
/// The relaxation times of the internal energies that resolve the bias of their variance.
constexpr double energy_times = 300;

/// Up to it, the bias is close to a straight line.
double largest_step(const Request& request, const Case& state) {
  constexpr double of_the_papers_gas = 0.08;
  if (request.bound_at(state) == Bound::established) return of_the_papers_gas;
  const TimeScales scales = time_scales(asked_fluid(state));
  if (has_soft_particles(state))
    return rounded_step(std::min(0.14 / scales.frequency, 0.16 / scales.friction));
  return rounded_step(std::min(0.1 * std::min(1.0, std::sqrt(state.K / 10)) / scales.frequency,
                               std::min(2.0, 0.6 * scales.heat_capacity) / scales.friction));
}

/// The same in a bath, where an explicit friction sets the limit. The bend of the line shifts its
/// intercept by about a quarter of the tolerance, which is tighter above the quick tier.
double largest_step_in_a_bath(const Request& request, const Case& state) {
  const Fluid fluid = asked_fluid(state);
  if (!has_soft_particles(state)) return rounded_step(std::min(0.02, 0.04 / fluid.shear_viscosity));
  const TimeScales scales = time_scales(fluid);
  return rounded_step(ByTier<double>{1, 0.5, 0.5}[request.tier] *
                      std::min(0.14 / scales.frequency, 0.24 / scales.friction));
}

bool is_known_to_be_of_first_order(const Request& request, const Case& state) {
  return request.is_judged_as_the_papers() && request.bound_at(state) == Bound::established;
}

Standing prospect_of(const Case& run) {
  constexpr double velocity_times = 20;
  constexpr std::int64_t fewest_observations = 40;
  const double least = velocity_times / time_scales(asked_fluid(run)).friction_at(run.dt) / run.dt;
  if (static_cast<double>(run.steps) >= least &&
      run.steps / run.thermo_every >= fewest_observations)
    return {};
  return no_evidence(
      fmt::format("at dt = {}, steps={} with thermo_every={} gives too few independent samples",
                  run.dt, run.steps, run.thermo_every),
      {{"steps", fmt::format("{:.0f}", std::max(1500.0, 25 * least))}, {"thermo_every", "1"}});
}

bool energies_settle(const Outcome& outcome) {
  const Case& run = outcome.parameters();
  return run.dt * static_cast<double>(run.steps) >=
         energy_times * time_scales(asked_fluid(run)).time_of_energies(run.dt);
}

/// The step that the user runs at, if they set just one. It need not be small enough to
/// extrapolate.
std::optional<double> own_step(const Request& request) {
  const std::vector<double> listed = request.numbers("dt", {});
  return listed.size() == 1 ? std::optional(listed.front()) : std::nullopt;
}

std::vector<double> listed_steps(const Request& request, std::vector<double> usual) {
  std::vector<double> time_steps =
      own_step(request) ? std::move(usual) : request.numbers("dt", std::move(usual));
  std::ranges::sort(time_steps);
  return time_steps;
}

/// Adds a run at the user's own step, as long as the last of the others, for the baselines.
void add_own_step(const Request& request, Case state, std::vector<Experiment>& experiments) {
  const std::optional<double> dt = own_step(request);
  if (!dt) return;
  Experiment run = keyed(own_step_key, experiments.back());
  state.dt = *dt;
  std::tie(state.steps, state.thermo_every) =
      std::tie(run.parameters.steps, run.parameters.thermo_every);
  run.parameters = state;
  run.prospect = prospect_of(state);
  experiments.push_back(run);
}

/// The error of a mean temperature depends only on the particles times the times of the friction.
/// Many short runs of a small box have as much of that as a few long ones, and their scatter gives
/// the error so well that the interval is far narrower.
Experiment bath_run(const Request& request, Case state, double dt) {
  constexpr double friction_times = 100, most_steps = 16'000;
  // DPD's friction acts only along the pairs, which gives fewer samples for each particle.
  const int side = has_soft_particles(state) ? 8 : 6;
  if (!request.is_set("cells")) state.cells = wide_enough({side, side, side}, state);
  state.dt = dt;
  const double steps_a_time = 1 / (time_scales(asked_fluid(state)).friction_at(dt) * dt);
  const double times = friction_times * std::max(1.0, std::pow(side, 3) / particle_count(state));
  if (!request.is_set("steps"))
    state.steps = std::llround(std::min(times * steps_a_time, most_steps));
  if (!request.is_set("thermo_every")) {
    // Once in each time of the friction, with 75 to 20,000 observations.
    state.thermo_every =
        std::max<std::int64_t>(1, std::clamp<std::int64_t>(std::llround(steps_a_time),
                                                           state.steps / 20'000, state.steps / 75));
  }
  Experiment run{&bath_protocol, state, ByTier<int>{2, 8, 64}[request.tier], Baselines::none};
  if (!request.is_set("steps")) {
    run.opening_replicas = ByTier<int>{16, 64, 256}[request.tier];
    run.replicas = ByTier<int>{36, 96, 256}[request.tier];
  }
  run.prospect = prospect_of(state);
  return run;
}

std::vector<Experiment> plan_in_a_bath(const Request& request) {
  const Case asked =
      periodic_case(request, request.model().has_key("eos") ? tait_case() : Case{}, scanned);
  validate(asked);
  Case state = asked;
  // Steps that the user lists are meant for the user's friction.
  if (request.model().has_key("friction") && !request.is_set("friction") &&
      request.numbers("dt", {}).size() < 2)
    state.friction = strong_dpd_friction;
  const double top = largest_step_in_a_bath(request, state);
  std::vector<Experiment> experiments;
  for (const double dt : listed_steps(request, {top / 4, top / 2, top}))
    experiments.push_back(bath_run(request, state, dt));
  experiments.back().baselines = Baselines::rest_on_it;
  if (const std::optional<double> dt = own_step(request)) {
    experiments.push_back(keyed(own_step_key, bath_run(request, asked, *dt)));
    experiments.back().baselines = Baselines::rest_on_it;
  }
  return experiments;
}

std::vector<Experiment> plan(const Request& request) {
  if (!request.can(Ability::constant_energy)) return plan_in_a_bath(request);
  Case state = periodic_case(request, {}, scanned);
  if (!request.is_set("K") && smallest_K >= request.model().least_safe_K) state.K = smallest_K;
  if (!request.is_set("friction") && request.model().has_key("friction"))
    state.friction = strong_dpde_friction;
  validate(state);
  const TimeScales scales = time_scales(asked_fluid(state));
  const double top = largest_step(request, state);
  const std::vector<double> time_steps = listed_steps(request, {top / 4, top / 2, top});
  std::vector<Experiment> experiments;
  for (const double dt : time_steps) {
    state.dt = dt;
    // A weak friction gives fewer independent samples.
    const double time = std::max(1500 * time_steps.back(), 500 / scales.friction_at(dt));
    const double steps =
        !has_soft_particles(state)
            ? std::min(time / dt, 24000.0)
            : std::min(1.02 * energy_times * scales.time_of_energies(dt) / dt, 32000.0);
    if (!request.is_set("steps")) state.steps = std::llround(steps);
    if (!request.is_set("thermo_every"))
      state.thermo_every = 1 + std::max(state.steps / 20'000,
                                        std::int64_t{std::llround(0.25 / (scales.friction * dt))});
    experiments.push_back({&bias_protocol, state, ByTier<int>{1, 7, 64}[request.tier],
                           dt == time_steps.back() ? Baselines::rest_on_it : Baselines::none});
    Experiment& run = experiments.back();
    run.prospect = prospect_of(state);
    if (!is_known_to_be_of_first_order(request, state)) continue;
    if (request.tier == Tier::ci) run.opening_replicas = 4;
    if (request.tier != Tier::quick || run.baselines == Baselines::rest_on_it ||
        request.is_set("cells"))
      continue;
    // The references hold in any box, and half of one mostly settles the checks.
    run.parameters.cells[2] /= 2;
    run.opening_replicas = std::exchange(run.replicas, 2);
  }
  add_own_step(request, periodic_case(request, {}, scanned), experiments);
  return experiments;
}

Estimate at_zero_step(const std::vector<FitPoint>& points) { return fit_unweighted(points, 1)[0]; }

/// The largest step of those that were run up to which every bias is shown to be under 1%, and
/// where the bias reaches that.
std::string advice_on(const std::vector<FitPoint>& bias) {
  constexpr double budget_percent = 1;
  constexpr MissRate miss_rate{0.05};
  const auto over = std::ranges::find_if(bias, [&](const FitPoint& point) {
    return !(std::abs(point.y.value) + half_width(point.y, miss_rate) < budget_percent);
  });
  std::string advice =
      over == bias.begin()
          ? "weak-order: no step that was run is shown to keep the temperature within 1%"
          : fmt::format("weak-order: the temperature is within 1% up to dt = {} (95% confidence)",
                        std::prev(over)->x);
  const Estimate slope = fit_unweighted(bias, 1)[1];
  if (std::abs(slope.value) > 5 * slope.std_error) {
    advice += fmt::format(". At the fitted slope, the bias grows by 1% in a step of {}",
                          number_text(budget_percent / std::abs(slope.value), 2));
  }
  return advice;
}

/// Only DPD's usual fluid has a published pressure here.
void measure_dpd_pressure(Outcomes outcomes, std::vector<std::size_t> every, Findings& findings) {
  constexpr const char* quantity = "pressure_at_zero_step";
  const Case& state = outcomes.front().parameters();
  if (state.repulsion != Case{}.repulsion || std::abs(state.support - usual_dpd_cutoff) > 1e-5) {
    return add_skipped(findings.skipped, "the published pressure is of ρ = 3 and A = 25", quantity);
  }
  const Estimate published{23.635, 0.002};
  findings.measurements.push_back(
      {.quantity = quantity,
       .outcomes = std::move(every),
       .unit = "kB·T/r_c³",
       .estimate = at_zero_step(dpd_pressures(outcomes)),
       .theory =
           Theory{.value = published,
                  .tolerance = {0.003 * published.value, "the pressure's budget for a time step",
                                0.006 * published.value},
                  .source = "Allen and Tildesley's examples (GUIDE.md), by Shardlow's scheme",
                  .against = "published value"},
       .diagnosis = "the fluid has another structure: has the repulsion the cut-off and the shape "
                    "asked for?",
       .follows_from = {"temperature_bias_at_zero_step"}});
}

Findings measure_in_a_bath(Outcomes outcomes, std::vector<std::size_t> every) {
  const std::vector<FitPoint> bias = bias_of(outcomes, "temperature");
  Findings findings{
      .measurements = {{"temperature_bias_at_zero_step", every, "%", at_zero_step(bias),
                        Theory{{0},
                               {0.5, "the temperature's tolerance", 1},
                               "a consistent scheme has the bath's temperature as dt vanishes"}}},
      .notes = {advice_on(bias)}};
  const Case& state = outcomes.front().parameters();
  if (!has_soft_particles(state)) return findings;
  findings.notes.front() += fmt::format(". That is with friction={}", state.friction);
  measure_dpd_pressure(outcomes, std::move(every), findings);
  return findings;
}

Findings measure_isolated(const Request& request, Outcomes outcomes,
                          const std::vector<std::size_t>& every) {
  const auto kinetic = bias_of(outcomes, "kinetic_share"),
             spread = bias_of(outcomes, "energy_spread");
  const auto vanishes = [](Tolerance tolerance) {
    return Theory{
        {0}, std::move(tolerance), "a consistent scheme has no bias as dt vanishes", "S3"};
  };
  Findings findings;
  findings.measurements = {{"kinetic_bias_at_zero_step", every, "%", at_zero_step(kinetic),
                            vanishes({0.3, "a third of the bias at the largest step", 0.6})},
                           {"variance_bias_at_zero_step", every, "%", at_zero_step(spread),
                            vanishes({1.5, "half the tolerance of the Gamma law's variance", 3})},
                           {.quantity = "kinetic_bias",
                            .outcomes = {every.back()},
                            .unit = "%",
                            .estimate = kinetic.back().y,
                            .baseline = Tolerance{0.25, "a third of the bias itself", 0.6}}};
  if (!std::ranges::all_of(outcomes, energies_settle)) {
    std::erase_if(findings.measurements,
                  [](const auto& one) { return one.quantity.starts_with("variance"); });
    add_skipped(findings.skipped,
                "the internal energies would need longer runs to settle, or a smaller K",
                "variance_bias_at_zero_step", Status::not_judged);
  }
  const PowerLaw law{kinetic};
  const bool has_an_order =
      is_known_to_be_of_first_order(request, outcomes.front().parameters()) || law.is_resolved();
  if (request.tier != Tier::quick && has_an_order) {
    findings.measurements.push_back(for_the_paper("weak_order", every, law.exponent()));
  } else {
    findings.notes.emplace_back("weak-order: the bias is too small to give an order at this tier");
  }
  return findings;
}

/// What a user of the code would notice at their step. Theory allows any of it a bias there.
void measure_state(const Outcome& outcome, std::size_t index, std::vector<Measurement>& all) {
  const Case& state = outcome.parameters();
  // Earlier gates of DPD have these at the usual friction, where they are replayed.
  const int edition = state.friction == strong_dpd_friction ? 6 : 5;
  const auto add = [&](const char* quantity, const char* unit, const Estimate& value,
                       double scale) {
    all.push_back({.quantity = quantity,
                   .outcomes = {index},
                   .unit = unit,
                   .estimate = value,
                   .baseline = Tolerance{0.01 * scale, "half of a change that a user would notice"},
                   .baseline_edition = edition});
  };
  const auto mean = [&](const char* series) { return equilibrium_mean(outcome.series(series)); };
  const Estimate pressure = mean("pressure"), diffusion = mean("diffusion");
  add("temperature_ratio", "", Estimate{1} + mean("temperature"), 1);
  // A liquid's pressure may be near zero, so its scale is at least that of the particles' motion.
  add("reduced_pressure", "reduced", pressure, std::fmax(std::abs(pressure.value), 1 / state.K));
  add("short_time_diffusion", "reduced", diffusion, diffusion.value);
}

Findings measure(const Request& request, Outcomes all) {
  const Outcomes outcomes = main_runs(all);
  std::vector<std::size_t> every(outcomes.size());
  std::iota(every.begin(), every.end(), 0);
  Findings findings = request.can(Ability::constant_energy)
                          ? measure_isolated(request, outcomes, every)
                          : measure_in_a_bath(outcomes, every);
  // The shipped baselines of the other studies guard these for the paper's scheme.
  if (!request.is_judged_as_the_papers() || own_step(request))
    measure_state(all.back(), all.size() - 1, findings.measurements);
  const Case& state = outcomes.front().parameters();
  if (const auto note = step_note(state)) findings.notes.push_back("weak-order: " + *note);
  return findings;
}

}  // namespace

std::vector<FitPoint> dpd_pressures(Outcomes outcomes) {
  std::vector<FitPoint> pressures;
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    const double unit = state.K * std::pow(state.support, 3);
    pressures.push_back({state.dt, unit * equilibrium_mean(outcome.series("pressure"))});
  }
  return pressures;
}

std::vector<FitPoint> bias_of(Outcomes outcomes, std::string_view series) {
  std::vector<FitPoint> bias;
  for (const Outcome& outcome : outcomes) {
    bias.push_back({outcome.parameters().dt, 100 * equilibrium_mean(outcome.series(series))});
  }
  return bias;
}

extern const Study study{.name = "weak-order",
                         .summary = "the bias of equilibrium averages against the time step",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .needs = {Ability::thermal_noise},
                         .judges = Study::Models::any};

}  // namespace sdpd::weak_order
