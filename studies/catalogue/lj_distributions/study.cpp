// Claims L1, L2 and L4 to L7: how the means and variances of a particle's energy, density and
// pressure in argon scale with K, and that their rescaled laws collapse onto a normal one.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "studies/catalogue/lj_distributions/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/causes.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"

namespace sdpd::lj_distributions {
namespace {

constexpr std::string_view scanned[] = {"K"};

std::vector<Experiment> plan(const Request& request) {
  const ByTier<std::vector<double>> usual{
      {10, 20, 50}, {5, 10, 20, 50, 100}, {5, 10, 20, 50, 100, 1000}};
  std::vector<double> sizes = request.numbers("K", usual[request.tier]);
  std::ranges::sort(sizes);
  Case state = periodic_case(request, argon_case(), scanned);
  std::vector<Experiment> experiments;
  for (const double K : sizes) {
    state.K = K;
    experiments.push_back(equilibrium_run(request, state, Settled::positions_and_energies));
  }
  plan_low_sums(request, experiments);
  return experiments;
}

std::vector<std::size_t> first(std::size_t count) {
  std::vector<std::size_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

/// How many of the sizes, which rise, stay fluid.
std::size_t fluid_sizes(const Field& field) {
  return static_cast<std::size_t>(std::ranges::count_if(
      field.means, [](const FitPoint& point) { return point.x <= largest_fluid_size; }));
}

Measurement with_baseline(Measurement measurement, double share, const char* reason) {
  const double size = std::abs(measurement.estimate.value);
  measurement.baseline = Tolerance{share * size, reason};
  measurement.baseline_reach = BaselineReach::same_fluid;
  return measurement;
}

void measure_each_size(const Field& field, std::vector<Measurement>& all) {
  for (std::size_t k = 0; k < field.means.size(); ++k) {
    const Estimate variance = field.variances[k].y, mean = field.means[k].y;
    all.push_back(with_baseline({field.name + "_variance", {k}, "(" + field.unit + ")²", variance},
                                0.06, "changes the width by 3%"));
    all.back().baseline->quick_width = 0.15 * variance.value;
    // The mean density is lj-consistency's.
    if (field.name == "density") continue;
    all.push_back(with_baseline(for_the_paper(field.name + "_mean", {k}, mean, field.unit), 0.005,
                                "the paper's budget for energy drift"));
    all.back().baseline->quick_width = 0.01 * std::abs(mean.value);
  }
}

/// No shorter tier has a baseline for sizes that order, so theory gates them.
void measure_ordering_sizes(const Field& field, Outcomes outcomes, std::vector<Measurement>& all) {
  const std::size_t fluid = fluid_sizes(field);
  for (std::size_t k = fluid; k < outcomes.size() && fluid > 0; ++k) {
    const auto& [small_K, small] = field.variances[fluid - 1];
    const auto& [K, variance] = field.variances[k];
    all.push_back(
        {field.name + "_variance_scaling",
         {fluid - 1, k},
         "",
         logarithm_of_size(K / small_K * variance / small),
         Theory{{0},
                {std::log(5), "half the factor of a variance that stopped falling for a decade"},
                "a variance falls as 1/K"}});
    if (field.name == "density") continue;
    const Case& state = outcomes[k].parameters();
    const ThermoState exact = model_of(state).equation_of_state->at({1}, {1 / state.K});
    const bool is_energy = field.name == "energy";
    const double expected =
        is_energy ? exact.energy : 1e-9 * units_of(state).pressure_Pa() * exact.pressure;
    const auto mean = std::ranges::find_if(all, [&](const Measurement& one) {
      return one.quantity == field.name + "_mean" && one.outcomes.front() == k;
    });
    mean->theory = Theory{
        {expected},
        is_energy
            ? Tolerance{0.005 * std::abs(expected), "the paper's budget for energy drift"}
            : Tolerance{0.05 * std::abs(expected), "the bias that the paper allows the method"},
        "the equation of state"};
  }
}

/// Fluctuations of an energy are the heat capacity's, whatever the discretisation.
Measurement heat_capacity(const Field& energy, const Outcome& outcome, std::size_t index) {
  const Case& state = outcome.parameters();
  const double expected =
      model_of(state).equation_of_state->at({1}, {1 / state.K}).heat_capacity / state.K;
  return {"heat_capacity_from_variance",
          {index},
          "kB",
          state.K * energy.variances[index].y,
          Theory{{expected},
                 {0.08 * expected, "the fluctuations of the density add a few percent",
                  0.15 * expected},
                 "the equation of state",
                 "L2"}};
}

void measure_variance_law(const Field& field, std::size_t sizes, std::vector<Measurement>& all) {
  PowerLaw law{field.variances};
  law.points.resize(sizes);
  const std::string variance = field.name + "_variance";
  all.push_back(
      made_from(variance, for_the_paper(variance + "_exponent", first(sizes), law.exponent())));
  all.push_back(made_from(variance, for_the_paper(variance + "_prefactor", first(sizes),
                                                  law.prefactor(), "(" + field.unit + ")²")));
}

/// Rescaled laws share their mean and variance, so the skewness is the first way they can differ.
void measure_shapes(const Request& request, const Field& field, std::vector<Measurement>& all) {
  const std::size_t last = field.skewnesses.size() - 1, fluid = fluid_sizes(field);
  const Estimate skewness = field.skewnesses[last].y;
  all.push_back(
      {field.name + "_skewness",
       {last},
       "",
       skewness,
       Theory{{0}, {0.45, "moves the cumulative distribution by 0.03", 0.6}, "a normal law"},
       last < fluid ? PaperReference::none : PaperReference::stored});
  const auto beyond_five = static_cast<std::size_t>(
      std::ranges::count_if(field.skewnesses, [](const FitPoint& point) { return point.x <= 5; }));
  if (beyond_five < last) {
    all.push_back({field.name + "_skewness_change",
                   {beyond_five, last},
                   "",
                   field.skewnesses[beyond_five].y - skewness,
                   Theory{{0},
                          {0.75, "moves the cumulative distribution by 0.05"},
                          "each law is close to a normal one"},
                   PaperReference::stored});
  }
  // The density is no sum over a particle's molecules.
  if (request.tier == Tier::quick || field.name == "density" || fluid < sizes_for_fits) return;
  PowerLaw law{field.skewnesses};
  law.points.resize(fluid);
  all.push_back({field.name + "_skewness_exponent", first(fluid), "", law.exponent(),
                 Theory{{-0.5},
                        {0.25, "tells 1/√K from a constant and from 1/K"},
                        "the central limit theorem",
                        "L7.b"}});
}

void measure_energy_terms(const Field& energy, std::vector<Measurement>& all) {
  const std::vector<Estimate> terms = polynomial_in_inverse_size(energy.means);
  for (std::size_t power = 0; const char* name : {"limit", "linear_term", "quadratic_term"}) {
    all.push_back(made_from(
        "energy_mean", for_the_paper(std::string("energy_mean_") + name, first(energy.means.size()),
                                     terms[power++], energy.unit)));
  }
}

/// Table I's pressure, read as a particle's share of the virial.
void measure_virial(const std::string& name, Outcomes outcomes, std::vector<Measurement>& all) {
  PowerLaw variance;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Case& state = outcomes[k].parameters();
    const double scale = 1e-9 * units_of(state).pressure_Pa();
    all.push_back(
        with_baseline({name + "_mean", {k}, "GPa", scale * average(outcomes[k], name + "_mean")},
                      0.01, "half the tolerance of the printed value"));
    variance.points.push_back({state.K, scale * scale * average(outcomes[k], name + "_variance")});
  }
  const std::string prefactor = name + "_variance_prefactor";
  all.push_back(with_baseline(
      {prefactor, first(outcomes.size()), "(GPa)²", variance.without_misfit().prefactor()}, 0.2,
      "changes the width by 10%"));
  all.push_back(made_from(
      prefactor, for_the_paper(prefactor, first(outcomes.size()), variance.prefactor(), "(GPa)²")));
}

Findings measure_scaling(const Request& request, Outcomes outcomes) {
  const std::vector<Field> fields = measured_fields(outcomes);
  Findings findings;
  std::vector<Measurement>& all = findings.measurements;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    all.push_back(heat_capacity(fields.front(), outcomes[k], k));
  }
  for (const Field& field : fields) {
    measure_each_size(field, all);
    measure_ordering_sizes(field, outcomes, all);
  }
  if (outcomes.size() < sizes_for_fits) {
    findings.notes.emplace_back("lj-distributions: the fits of Table I need three values of K");
    return findings;
  }
  const std::size_t fluid = fluid_sizes(fields.front());
  for (const Field& field : fields) {
    // The paper does not list its sizes, and ordering changes the spread of the density.
    if (field.name == "density" && fluid >= sizes_for_fits && fluid < outcomes.size()) {
      measure_variance_law(field, fluid, all);
    }
    measure_variance_law(field, outcomes.size(), all);
    measure_shapes(request, field, all);
  }
  measure_ordering(request, outcomes, all);
  if (request.tier == Tier::quick || fluid < sizes_for_fits) return findings;
  measure_energy_terms(fields.front(), all);
  for (const char* name : {"virial_share", "own_volume_virial"}) {
    measure_virial(name, outcomes.first(fluid), all);
  }
  return findings;
}

Findings measure(const Request& request, Outcomes all) {
  const Outcomes outcomes = main_runs(all);
  Findings findings = measure_scaling(request, outcomes);
  compare_with_continuum(outcomes, findings.measurements);
  measure_heat_balance(request.tier, outcomes, findings);
  measure_force_balance(request.tier, outcomes, findings);
  measure_low_sums(all, findings);
  return findings;
}

}  // namespace

std::array<double, 3> units_of_fields(const Case& state) {
  return {1, state.density_kg_m3, units_of(state).pressure_Pa() / 1e9};
}

std::vector<Field> measured_fields(Outcomes outcomes) {
  std::vector<Field> fields = {
      {"energy",
       "Energy ε/K (kB·T)",
       "kB·T",
       "internal energy ε/K (kB·T)",
       {1.266, -0.088, 0.394},
       1.81,
       -1.008},
      {"density", "Density (kg/m³)", "kg/m³", "density (kg/m³)", {1116, 187, -167}, 25000, -0.924},
      {"local_pressure",
       "Pressure (GPa)",
       "GPa",
       "particle pressure (GPa)",
       {0.649, 0.178, 0.612},
       0.114,
       -1.004}};
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    const std::array scales = units_of_fields(state);
    for (std::size_t k = 0; k < fields.size(); ++k) {
      Field& field = fields[k];
      const double scale = scales[k];
      field.means.push_back({state.K, scale * average(outcome, field.name + "_mean")});
      field.variances.push_back(
          {state.K, scale * scale * average(outcome, field.name + "_variance")});
      field.skewnesses.push_back({state.K, average(outcome, field.name + "_skewness")});
    }
  }
  return fields;
}

std::vector<Estimate> polynomial_in_inverse_size(std::span<const FitPoint> means) {
  std::vector<FitPoint> points;
  for (const auto& [K, mean] : means) points.push_back({1 / K, mean});
  return fit_unweighted(points, 2);
}

extern const Study study{
    .name = "lj-distributions",
    .summary = "argon: distributions of energy, density and pressure against K",
    .scanned_keys = scanned,
    .plan = plan,
    .measure = measure,
    .draw = draw,
    .needs = {Ability::constant_energy, Ability::thermal_noise},
    .makes = {"figure-4", "table-1"}};

}  // namespace sdpd::lj_distributions
