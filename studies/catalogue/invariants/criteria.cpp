#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/invariants/bookkeeping/discrepancy.hpp"
#include "studies/catalogue/invariants/law.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

std::vector<double> all_samples(const Outcome& outcome, std::string_view name) {
  std::vector<double> all;
  for (const auto& series : outcome.series(name))
    std::ranges::copy(series, std::back_inserter(all));
  return all;
}

Measurement largest_against(const Tolerance& tolerance, const Outcome& outcome,
                            std::string_view sample) {
  double largest = outcome.replicas.empty() ? std::nan("") : 0;
  for (const double error : all_samples(outcome, sample)) largest = worse(largest, error);
  return {.estimate = {largest}, .theory = Theory{{0}, tolerance}};
}

std::string words_for(const Tolerance& tolerance) {
  const std::string at_quick =
      tolerance.quick_width ? fmt::format(", or {:g} at the quick tier", *tolerance.quick_width)
                            : "";
  return fmt::format("{:g}{} ({})", tolerance.width, at_quick, tolerance.reason);
}

}  // namespace

Estimate only(const Outcome& outcome, std::string_view name) {
  return {outcome.replicas.empty() ? std::nan("") : outcome.series(name).front().at(0)};
}

Discrepancy discrepancy_in(const Outcome& outcome, std::string_view name) {
  if (outcome.replicas.empty()) return {std::nan("")};
  Discrepancy worst;
  for (const auto& series : outcome.series(name)) worst.include(Discrepancy::from_samples(series));
  return worst;
}

Criterion vanishes(const Tolerance& tolerance) {
  return {"under " + words_for(tolerance), [=](const Outcome& outcome, const std::string& sample) {
            return largest_against(tolerance, outcome, sample);
          }};
}

Criterion vanishes(const char* formula, Tolerance (*tolerance)(const Case&)) {
  return {fmt::format("under {}", formula), [=](const Outcome& outcome, const std::string& sample) {
            return largest_against(tolerance(outcome.parameters()), outcome, sample);
          }};
}

Criterion averages(double exact, const Tolerance& tolerance) {
  return {fmt::format("a mean of {:g}, within {}", exact, words_for(tolerance)),
          [=](const Outcome& outcome, const std::string& sample) {
            return Measurement{.estimate = mean_of_independent(all_samples(outcome, sample)),
                               .theory = Theory{{exact}, tolerance}};
          }};
}

Criterion no_excess_noise(const Tolerance& tolerance) {
  Criterion criterion = averages(0, tolerance);
  criterion.read = [mean = criterion.read](const Outcome& outcome, const std::string& sample) {
    Measurement excess = mean(outcome, sample);
    if (!outcome.replicas.empty())
      excess.diagnosis = diagnosis_of_strength(outcome, excess.estimate.value);
    return excess;
  };
  return criterion;
}

Criterion equals(double exact, const Tolerance& tolerance, Relation relation) {
  return {fmt::format("{}{}, within {}", relation == Relation::at_least ? "at least " : "", exact,
                      words_for(tolerance)),
          [=](const Outcome& outcome, const std::string& sample) {
            return Measurement{.estimate = only(outcome, sample),
                               .theory = Theory{{exact}, tolerance, "", "", relation}};
          }};
}

Criterion as_asked(ParticleModel::Coefficient ParticleModel::*reference, const char* sample,
                   double Case::*asked) {
  const auto scale = [=](const Case& state) {
    return state.*(particle_model(state).*reference).value;
  };
  const auto read = [=](const Outcome& outcome, const std::string& /*name*/) {
    const Case& state = outcome.parameters();
    return Measurement{
        .unit = std::string((particle_model(state).*reference).unit),
        .estimate = scale(state) * only(outcome, sample),
        .theory = Theory{{asked != nullptr ? state.*asked : scale(state)},
                         {1e-3 * scale(state), "a hundred times the error of the integral"}}};
  };
  return {"the value asked for, within 0.1%", read, scale};
}

Criterion no_discrepancy(const std::string& context) {
  constexpr const char* allowed = "the step's own error, sampling and the engine's digits";
  return {fmt::format("set by the probe ({})", allowed),
          [=](const Outcome& outcome, const std::string& sample) {
            const Discrepancy found = discrepancy_in(outcome, sample);
            return Measurement{.estimate = {found.error},
                               .theory = Theory{{0}, {found.bound, allowed}},
                               .diagnosis = found.is_fault() ? context + diagnosis_of(found) : ""};
          },
          Criterion{}.scale, true};
}

Criterion as_stored() {
  return {"its baseline, within a millionth",
          [](const Outcome& outcome, const std::string& sample) {
            const Estimate value = only(outcome, sample);
            return Measurement{.estimate = value,
                               .baseline = Tolerance{1e-6 * std::abs(value.value),
                                                     "more than round-off is another model"}};
          }};
}

Criterion as_printed() {
  return {"the paper's printed value", [](const Outcome& outcome, const std::string& sample) {
            std::vector<double> means;
            for (const auto& series : outcome.series(sample)) means.push_back(mean_of(series));
            return Measurement{.estimate = mean_of_independent(means),
                               .paper = PaperReference::stored};
          }};
}

}  // namespace sdpd::invariants
