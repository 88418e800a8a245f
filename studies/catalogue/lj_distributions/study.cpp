// Claims L1, L2 and L4 to L7: how the means and variances of a particle's energy, density and
// pressure in argon scale with K, and that their rescaled laws collapse onto a normal one.

#include <algorithm>
#include <numeric>

#include "studies/catalogue/lj_distributions/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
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
    experiments.push_back(equilibrium_run(request, state, Settled::fluctuations));
  }
  return experiments;
}

void measure_each_size(const Field& field, std::vector<Measurement>& all) {
  for (std::size_t k = 0; k < field.means.size(); ++k) {
    const Estimate variance = field.variances[k].y;
    all.push_back({.quantity = field.name + "_variance",
                   .outcomes = {k},
                   .unit = "(" + field.unit + ")²",
                   .estimate = variance,
                   .baseline = Tolerance{0.06 * variance.value, "changes the width by 3%",
                                         0.15 * variance.value}});
    // The mean density is lj-consistency's.
    if (field.name == "density") continue;
    const Estimate mean = field.means[k].y;
    all.push_back(
        {.quantity = field.name + "_mean",
         .outcomes = {k},
         .unit = field.unit,
         .estimate = mean,
         .paper = PaperReference::stored,
         .baseline = Tolerance{0.005 * std::abs(mean.value), "the paper's budget for energy drift",
                               0.01 * std::abs(mean.value)}});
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

void measure_scaling(const Field& field, std::vector<Measurement>& all) {
  std::vector<std::size_t> every(field.means.size());
  std::iota(every.begin(), every.end(), 0);
  const auto add = [&](const char* what, std::vector<std::size_t> outcomes, std::string unit,
                       const Estimate& estimate) {
    all.push_back(for_the_paper(field.name + what, std::move(outcomes), estimate, std::move(unit)));
  };
  const PowerLaw law{field.variances};
  add("_variance_exponent", every, "", law.exponent());
  add("_variance_prefactor", every, "(" + field.unit + ")²", law.prefactor());

  // Rescaled laws share their mean and variance, so the skewness is the first way they can differ.
  const Estimate last = field.skewnesses.back().y;
  add("_skewness", {every.back()}, "", last);
  const auto first =
      std::ranges::find_if(field.skewnesses, [](auto& point) { return point.x > 5; });
  if (first >= field.skewnesses.end() - 1) return;
  add("_skewness_change",
      {static_cast<std::size_t>(first - field.skewnesses.begin()), every.back()}, "",
      first->y - last);
}

Findings measure(const Request& /*request*/, Outcomes outcomes) {
  const std::vector<Field> fields = measured_fields(outcomes);
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    findings.measurements.push_back(heat_capacity(fields.front(), outcomes[k], k));
  }
  for (const Field& field : fields) measure_each_size(field, findings.measurements);
  if (outcomes.size() < sizes_for_fits) {
    findings.notes.emplace_back("lj-distributions: the fits of Table I need three values of K");
    return findings;
  }
  for (const Field& field : fields) measure_scaling(field, findings.measurements);

  return findings;
}

}  // namespace

std::vector<Field> measured_fields(Outcomes outcomes) {
  std::vector<Field> fields = {
      {"energy", "Energy ε/K (kB·T)", "kB·T", "internal energy ε/K (kB·T)",
       "1.266 − 0.088/K + 0.394/K²", "1.81·K^−1.008"},
      {"density", "Density (kg/m³)", "kg/m³", "density (kg/m³)", "1116 + 187/K − 167/K²",
       "25000·K^−0.924"},
      {"local_pressure", "Pressure (GPa)", "GPa", "particle pressure (GPa)",
       "0.649 + 0.178/K + 0.612/K²", "0.114·K^−1.004"}};
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    const double scales[] = {1, state.density_kg_m3, units_of(state).pressure_Pa() / 1e9};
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

extern const Study study{
    .name = "lj-distributions",
    .summary = "argon: distributions of energy, density and pressure against K",
    .scanned_keys = scanned,
    .plan = plan,
    .measure = measure,
    .draw = draw,
    .needs = Needs::constant_energy_and_noise};

}  // namespace sdpd::lj_distributions
