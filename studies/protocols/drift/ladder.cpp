#include "studies/protocols/drift/ladder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/statistics/diffusion.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/drift/shear_protocol.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

/// Above it, the spread of the internal energies does not settle in a run.
constexpr double largest_settling_size = 300;

double sound_speed(const Case& state) {
  constexpr double squeeze = 1e-3;
  const auto equation = model_of(state).equation_of_state;
  const ThermoState rest = equation->at({1}, {1 / state.K});
  const ThermoState squeezed = equation->with_entropy({1 + squeeze}, {rest.entropy}, {1 / state.K});
  // A soft or unstable fluid still moves at the thermal speed of its molecules.
  return std::sqrt(std::max(0.5, (squeezed.pressure - rest.pressure) / squeeze));
}

/// The energy's bounded fluctuation outweighs its walk the more, the smaller the step. This rule is
/// fitted to where the variance's growth levels off for the paper's scheme.
double lag_in_steps(const Case& state) {
  const double courant =
      state.dt *
      (has_soft_particles(state) ? time_scales(asked_fluid(state)).frequency : sound_speed(state));
  return std::max(2.0, std::min(1.6 * std::pow(courant, -1.5), 6 / courant));
}

std::size_t in_samples(double steps, const Case& state) {
  return std::max(1LL, std::llround(steps / static_cast<double>(state.thermo_every)));
}

void measure_rates(const Outcome& run, Rung& rung) {
  const Case& state = run.parameters();
  std::vector<Walk> walks;
  for (const Samples& samples : run.replicas) {
    const auto settled = [&](const char* name) {
      const std::span<const double> all = samples.at(name);
      return all.subspan(std::min(all.size(), in_samples(settling_steps, state)));
    };
    walks.push_back({settled("energy"),
                     {settled("force_squared"), settled("density_squared"), settled("density"),
                      settled("pressure"), settled("temperature_ratio")}});
  }
  const std::size_t lag = in_samples(lag_in_steps(state), state);
  const double frequency = 1 / (state.dt * static_cast<double>(state.thermo_every));
  rung.slope = frequency * mean_growth(walks, lag);
  // Work on a system in equilibrium has a mean of β/2 times its variance, and β is K.
  rung.rate_from_diffusion = (state.K / 2 * frequency) * variance_growth(walks, lag);
}

Estimate binned_average(const Outcome& run, std::string_view series) {
  // Long series would take longer to analyse than to simulate.
  constexpr std::size_t most_bins = 128;
  Replicas binned;
  for (const std::vector<double>& all : run.series(series)) {
    const std::size_t width = 1 + all.size() / most_bins;
    std::vector<double>& bins = binned.emplace_back();
    for (std::size_t first = all.size() % width; first < all.size(); first += width) {
      bins.push_back(mean_of(std::span(all).subspan(first, width)));
    }
  }
  return equilibrium_mean(binned, binned.empty() ? 0 : binned.front().size() / 16);
}

std::vector<Estimate> distances_from_limit(std::span<const Outcome> runs, std::string_view series,
                                           BiasOrder order) {
  if (runs.size() < 2) return {not_measured};
  std::vector<Estimate> averages, percent;
  for (const Outcome& run : runs) averages.push_back(binned_average(run, series));
  const double ratio = runs[1].parameters().dt / runs[0].parameters().dt;
  const double lever = 1 / (std::pow(ratio, static_cast<int>(order)) - 1);
  // A liquid's pressure can be near zero, so the kinetic one is the least scale.
  const double scale = std::max(std::abs(averages[0].value), 1 / runs[0].parameters().K);
  for (std::size_t k = 0; k < runs.size(); ++k) {
    percent.push_back(propagate(averages, [&](std::span<const double> at) {
      return 100 * (at[k] - at[0] + lever * (at[1] - at[0])) / scale;
    }));
  }
  return percent;
}

Estimate weighted_mean(const Estimate& a, const Estimate& b) {
  if (!(b.value > 0 && std::isfinite(b.std_error))) return a;
  const double weight = 1 / (1 + std::pow(b.std_error / a.std_error, 2));
  return (1 - weight) * a + weight * b;
}

bool has_no_drift(const Outcome& run) {
  constexpr double round_off = 1e-9;
  const double limit = round_off * energy_scale(run.parameters());
  return !run.replicas.empty() && std::ranges::all_of(run.replicas, [&](const Samples& samples) {
    const auto [low, high] = std::ranges::minmax(samples.at("energy"));
    return samples.at("energy").size() > 1 && high - low < limit;
  });
}

bool has_other_drift(const Rung& rung) {
  constexpr double least_share = 0.15;
  const Estimate excess = rung.slope - rung.rate_from_diffusion;
  return std::abs(excess.value) >
         std::max(half_width(excess, {1e-5}), least_share * std::abs(rung.slope.value));
}

bool is_sharp(const Estimate& rate) { return rate.value > 8 * rate.std_error; }

void choose_rates(Ladder& ladder, std::span<const Outcome> runs, ThermalNoise noise) {
  const auto odd = std::ranges::find_if(ladder.rungs, has_other_drift);
  double slopes_from = INFINITY;
  if (std::ranges::all_of(runs, has_no_drift)) {
    ladder.method = DriftMethod::no_drift;
    ladder.remark = "the scheme has no drift: in every run the energy's change is below 1e-9 of it";
    return;
  }
  if (noise == ThermalNoise::absent) {
    slopes_from = 0;
    ladder.remark = "the rates are slopes alone, as the scheme has no thermal noise";
  } else if (std::ranges::none_of(ladder.rungs, is_sharp, &Rung::rate_from_diffusion)) {
    slopes_from = 0;
    ladder.remark = "the rates are slopes alone, as the energy's diffusion is resolved at no step";
  } else if (odd != ladder.rungs.end()) {
    // Close to an instability the relation fails for any scheme, which says nothing of small steps.
    const double ratio = odd->slope.value / odd->rate_from_diffusion.value;
    const bool only_just_fails = odd + 1 == ladder.rungs.end() && ratio > 1 / 1.5 && ratio < 1.5;
    const bool holds_below =
        only_just_fails || std::ranges::any_of(ladder.rungs.begin(), odd, is_sharp, &Rung::slope);
    slopes_from = holds_below ? odd->dt : 0;
    ladder.remark = fmt::format(
        "the rates are slopes alone{}, as at dt = {} the slope is {} and the diffusion gives {}",
        holds_below ? " at the largest steps" : "", odd->dt, plus_minus(odd->slope),
        plus_minus(odd->rate_from_diffusion));
  }
  if (slopes_from == 0) ladder.method = DriftMethod::slope;
  for (Rung& rung : ladder.rungs) {
    rung.rate =
        rung.dt >= slopes_from ? rung.slope : weighted_mean(rung.slope, rung.rate_from_diffusion);
  }
}

}  // namespace

PowerLaw Ladder::law_from(double least_dt) const {
  PowerLaw law;
  for (const Rung& rung : rungs) {
    if (rung.dt >= least_dt) law.points.push_back({rung.dt, rung.rate});
  }
  return law;
}

PowerLaw Ladder::law_at(std::span<const double> steps) const {
  PowerLaw law = law_from(0);
  std::erase_if(law.points,
                [&](const FitPoint& point) { return std::ranges::count(steps, point.x) == 0; });
  return law;
}

PowerLaw Ladder::law_near(double dt) const {
  std::size_t lower = 0;
  while (lower + 2 < rungs.size() && rungs[lower + 1].dt < dt) ++lower;
  PowerLaw law = law_from(rungs[lower].dt);
  if (law.points.size() > 2) law.points.resize(2);
  return law;
}

double Ladder::least_large_step() const {
  return rungs.size() < 2 ? 0 : std::min(0.45 * rungs.back().dt, rungs[rungs.size() - 2].dt);
}

Ladder Ladder::in_papers_box() const {
  Ladder scaled = *this;
  scaled.state.cells = Case{}.cells;
  const double factor = particle_count(scaled.state) / particle_count(state);
  for (Rung& rung : scaled.rungs) {
    for (Estimate* rate : {&rung.rate, &rung.slope, &rung.rate_from_diffusion}) {
      *rate = factor * *rate;
    }
  }
  return scaled;
}

std::vector<double> common_steps(std::span<const Ladder> ladders) {
  std::vector<double> steps;
  for (const Rung& rung : ladders.front().rungs) {
    const auto has_it = [&](const Ladder& other) {
      return std::ranges::count(other.rungs, rung.dt, &Rung::dt) > 0;
    };
    if (std::ranges::all_of(ladders, has_it)) steps.push_back(rung.dt);
  }
  return steps;
}

std::string law_text(const PowerLaw& law) {
  return fmt::format("rate = {}({})·Δt^({}) for Δt from {} to {}, 1000 particles, standard errors",
                     law.points.back().y.value > 0 ? "" : "−", plus_minus(law.prefactor()),
                     plus_minus(law.exponent()), law.points.front().x, law.points.back().x);
}

std::array<int, 3> small_box(const Case& state) { return wide_enough({5, 5, 5}, state); }

Case held_for(Case state, Lags length) {
  constexpr double fewest_steps = 2000, most_steps = 15'000, steps_a_molecule = 30;
  const double lag = lag_in_steps(state);
  // The spread of the internal energies relaxes in a number of steps that grows with K.
  const double settled = steps_a_molecule * std::min(state.K, largest_settling_size);
  const double steps = std::clamp(length.count * lag, std::max(fewest_steps, settled), most_steps);
  state.steps = 100 * std::llround(steps / 100);
  state.thermo_every = std::clamp(std::llround(lag / 2), 1LL, 4LL);
  return state;
}

Ladder ladder_of(std::span<const Outcome> runs, const Integrator& integrator, BiasOrder order) {
  Ladder ladder{runs.front().parameters()};
  const ThermalNoise noise =
      integrator.can(Ability::thermal_noise) ? ThermalNoise::present : ThermalNoise::absent;
  const bool settles = noise == ThermalNoise::present && ladder.state.K <= largest_settling_size;
  const std::vector<Estimate> pressures = distances_from_limit(runs, "pressure", order),
                              densities = distances_from_limit(runs, "density", order);
  for (std::size_t k = 0; k < runs.size(); ++k) {
    const auto from_one = [&](std::string_view ratio) {
      return settles ? 100 * (binned_average(runs[k], ratio) - Estimate{1}) : not_measured;
    };
    Rung rung{.dt = runs[k].parameters().dt,
              .bias_percent = {from_one("temperature_ratio"), pressures[k], densities[k],
                               from_one("variance_ratio"), not_measured}};
    for (std::size_t n = 0; n < average_names.size(); ++n) {
      if (!has_average(ladder.state, average_names[n])) rung.bias_percent[n] = not_measured;
    }
    measure_rates(runs[k], rung);
    ladder.rungs.push_back(rung);
  }
  choose_rates(ladder, runs, noise);
  return ladder;
}

void add_viscosities(Ladder& ladder, std::span<const Outcome> shear_runs) {
  for (const Outcome& run : shear_runs) {
    const auto rung = std::ranges::find(ladder.rungs, run.parameters().dt, &Rung::dt);
    if (rung == ladder.rungs.end() || run.parameters().K != ladder.state.K) continue;
    rung->bias_percent[viscosity_place] = viscosity_bias_percent(run);
  }
}

}  // namespace sdpd
