#include "studies/protocols/reference_runs.hpp"

#include <cmath>

namespace sdpd {
namespace {

constexpr const char* reference_key = "reference";

}  // namespace

Experiment reference_run(Experiment run) {
  run.parameters.dt /= 2;
  run.parameters.steps *= 2;
  run.parameters.thermo_every *= 2;
  run.baselines = Baselines::none;
  run.runs_on = RunsOn::reference;
  return keyed(reference_key, std::move(run));
}

std::optional<std::size_t> reference_of(Outcomes outcomes, std::size_t place) {
  const Case wanted = reference_run(outcomes[place].experiment).parameters;
  for (const std::size_t other : places_of(outcomes, reference_key)) {
    if (outcomes[other].parameters() == wanted) return other;
  }
  return std::nullopt;
}

Measurement against_reference(std::string quantity, std::string unit, Outcomes outcomes,
                              std::size_t place,
                              const std::function<Estimate(const Outcome&)>& estimate,
                              Tolerance share) {
  const std::size_t reference = reference_of(outcomes, place).value_or(place);
  const Estimate expected = estimate(outcomes[reference]);
  share.width *= std::abs(expected.value);
  if (share.quick_width) *share.quick_width *= std::abs(expected.value);
  return {.quantity = std::move(quantity) + "_against_reference",
          .outcomes = {place, reference},
          .unit = std::move(unit),
          .estimate = estimate(outcomes[place]),
          .theory = Theory{.value = expected,
                           .tolerance = std::move(share),
                           .source = "the paper's scheme on the same model, at half the step",
                           .against = "reference run"}};
}

}  // namespace sdpd
