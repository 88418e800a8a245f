// Why the shear viscosity is not the one asked for. The friction gives what a sum over the pairs
// predicts, and the pressure forces add a stress that follows the strain.

#include <fmt/format.h>

#include <cmath>

#include "studies/catalogue/transport/study.hpp"
#include "studies/harness/io/number.hpp"

namespace sdpd::transport {
namespace {

Theory cause(Tolerance tolerance, const char* source) {
  return {.value = {1},
          .tolerance = std::move(tolerance),
          .source = source,
          .known_difference = tests_a_cause};
}

Measurement against_pair_sum(Outcomes outcomes, std::size_t n) {
  const Outcome& flow = outcomes[n];
  return {"viscosity_over_pair_sum",
          {n},
          "",
          (shear_viscosity(flow) - pressure_viscosity(flow)) / pair_sum_viscosity(flow),
          cause({0.1, "half of what the smallest particles lack"},
                "but for the pressure forces, the viscosity is a sum over the pairs")};
}

/// The runs reach about one strain, at a rate that falls as the box grows.
Measurement against_shortest_box(Outcomes outcomes, std::size_t shortest, std::size_t n) {
  return {"shear_modulus_ratio",
          {shortest, n},
          "",
          shear_modulus(outcomes[n]) / shear_modulus(outcomes[shortest]),
          cause({0.3, "a viscous stress would fall by a third in the next box"},
                "the stress of the pressure forces follows the strain, and not its rate")};
}

/// The pair sum is proportional to the viscosity asked for, as the structure does not depend on it.
std::string viscosity_advice(const Outcome& flow) {
  const Case& state = flow.parameters();
  const double asked = asked_fluid(state).shear_viscosity;
  const Estimate predicted = 1 / asked * pair_sum_viscosity(flow),
                 measured = 1 / asked * shear_viscosity(flow);
  std::string facts = fmt::format(
      "transport: at K = {} the shear viscosity is {} of the one asked for, and a sum over the "
      "pairs predicts {}",
      state.K, plus_minus(measured), number_text(predicted.value, 3));
  if (pressure_viscosity(flow).value > 0.02 * asked)
    return facts + ". The pressure forces add a part that depends on the flow";
  const Estimate rest = measured - predicted;
  if (std::abs(rest.value) > 0.05 * predicted.value + 3 * rest.std_error) return facts;
  return fmt::format("{}. For a viscosity of {} Pa·s, set viscosity={}", facts,
                     number_text(state.viscosity_Pa_s, 3),
                     number_text(state.viscosity_Pa_s / predicted.value, 3));
}

}  // namespace

void explain_viscosity(const Request& request, Outcomes outcomes, Findings& findings) {
  std::vector<Measurement>& all = findings.measurements;
  for (const std::size_t first : places_of(outcomes, key::flow)) {
    if (!outcomes[first].replicas.empty())
      findings.notes.push_back(viscosity_advice(outcomes[first]));
    if (request.tier != Tier::paper) continue;  // Fewer replicas could not settle these.
    for (const std::size_t n : flows_like(outcomes, first)) {
      all.push_back(against_pair_sum(outcomes, n));
      if (n != first) all.push_back(against_shortest_box(outcomes, first, n));
    }
  }
  for (const std::size_t n : places_of(outcomes, key::sized_flow))
    all.push_back(against_pair_sum(outcomes, n));
}

ReportTable viscosity_table(Outcomes outcomes) {
  ReportTable table{"viscosity-parts",
                    "Where the shear viscosity comes from",
                    "Each viscosity is over the one asked for. The pair sum predicts the "
                    "friction's part from the particles' places alone. The modulus is the stress "
                    "of the pressure forces over the strain. Errors are standard errors.",
                    {"Kernel", "K", "Box (spacings)", "Measured", "Pair sum", "Friction",
                     "Pressure forces", "Modulus (reduced)"}};
  for (const char* kind : {key::flow, key::long_flow, key::sized_flow}) {
    for (const std::size_t n : places_of(outcomes, kind)) {
      const Case& state = outcomes[n].parameters();
      std::vector<std::string>& row = table.rows.emplace_back(
          std::vector{state.kernel, number_text(state.K), std::to_string(state.cells[2])});
      for (const auto part :
           {shear_viscosity, pair_sum_viscosity, friction_viscosity, pressure_viscosity})
        row.push_back(plus_minus(1 / asked_fluid(state).shear_viscosity * part(outcomes[n])));
      row.push_back(plus_minus(shear_modulus(outcomes[n])));
    }
  }
  return table;
}

}  // namespace sdpd::transport
