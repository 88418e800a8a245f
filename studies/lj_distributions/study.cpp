// Distributions of a particle's energy, density and pressure in argon, and how they scale with K.

#include <algorithm>
#include <numeric>

#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/for_the_paper.hpp"
#include "studies/lj_distributions/fields.hpp"

namespace sdpd {
namespace {

constexpr std::string_view name = "lj-distributions";
constexpr std::string_view scanned[] = {"K"};
constexpr std::size_t sizes_for_fits = 3;

std::vector<Experiment> plan(const Request& request) {
  if (!has_thermal_noise(request)) return {};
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
  const Case& state = outcome.experiment.parameters;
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
  add("_variance_exponent", every, "", field.variance_exponent());
  add("_variance_prefactor", every, "(" + field.unit + ")²", field.variance_prefactor());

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

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  if (!has_thermal_noise(request)) return without_thermal_noise(name, request);
  const std::vector<Field> fields = measured_fields(outcomes);
  Findings findings{.figures = {distributions_figure(fields, outcomes)}};
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    findings.measurements.push_back(heat_capacity(fields.front(), outcomes[k], k));
  }
  for (const Field& field : fields) measure_each_size(field, findings.measurements);
  if (outcomes.size() < sizes_for_fits) {
    findings.notes.emplace_back("lj-distributions: the fits of Table I need three values of K");
    return findings;
  }
  for (const Field& field : fields) measure_scaling(field, findings.measurements);
  findings.tables.push_back(scaling_table(fields));
  return findings;
}

}  // namespace

const Study& lj_distributions_study() {
  static const Study study{name, "argon: distributions of energy, density and pressure against K",
                           scanned, plan, analyse};
  return study;
}

}  // namespace sdpd
