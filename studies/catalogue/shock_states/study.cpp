// Claims H1 to H4: the state behind a piston's shock is close to Rankine-Hugoniot and to molecular
// dynamics at every K and viscosity (Table II).

#include <fmt/format.h>

#include "studies/catalogue/shock_states/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd::shock_states {
namespace {

/// What a lattice spacing 1% too wide would give, and the density that the paper's Table I tends
/// to.
constexpr double deficit_density_kg_m3 = 1116;

bool tests_density_deficit(const Request& request) {
  return request.tier != Tier::quick && request.settings.empty();
}

std::vector<Experiment> plan(const Request& request) {
  std::vector<Experiment> experiments = shock_scan(request).experiments;
  if (tests_density_deficit(request)) {
    Case parameters = papers_shock();
    parameters.K = central_K;
    // The state is the same at either viscosity, and at this one it settles in a short box.
    parameters.viscosity_Pa_s = high_viscosity_Pa_s;
    parameters.density_kg_m3 = deficit_density_kg_m3;
    experiments.push_back(piston_experiment(request, parameters));
    experiments.back().baselines = Baselines::none;
  }
  return experiments;
}

Tolerance share_of(const Estimate& reference, double share, std::string reason) {
  // The quick tier has a shorter box, whose front is less steady, and fewer replicas.
  return {share * reference.value, std::move(reason), (share + 0.01) * reference.value};
}

Tolerance hugoniot_tolerance(const ShockQuantity& quantity, const Estimate& reference,
                             const Case& parameters) {
  const bool is_temperature = quantity.member == &ShockState::temperature;
  const double loose = is_temperature ? 0.08 : 0.05;
  if (parameters.K < central_K / 2) {
    return share_of(reference, loose,
                    "small particles fluctuate, and their motion holds part of the shock's heat");
  }
  if (parameters.K > 2 * central_K) {
    return share_of(reference, loose,
                    "a front far thinner than a particle becomes a train of waves, which holds "
                    "part of the shock's heat and whose first crest runs ahead");
  }
  return share_of(reference, is_temperature ? 0.03 : 0.02,
                  "less than the gap between Rankine-Hugoniot and the paper's SDPD rows");
}

void add_state(Findings& findings, Outcomes outcomes, std::size_t index) {
  const Case& parameters = outcomes[index].parameters();
  const ShockState ours = measured_state(outcomes[index]);
  const ShockState theory = rankine_hugoniot_state(parameters);
  const std::string source = "Rankine-Hugoniot relations on the equation of state";
  for (const ShockQuantity& quantity : shock_quantities) {
    const Estimate& reference = theory.*quantity.member;
    const double scatter = quantity.member == &ShockState::velocity ? 0.02 : 0.01;
    findings.measurements.push_back(
        {.quantity = fmt::format("shock_{}", quantity.name),
         .outcomes = {index},
         .unit = quantity.unit,
         .estimate = ours.*quantity.member,
         .theory =
             Theory{reference, hugoniot_tolerance(quantity, reference, parameters), source, "H2"},
         .paper = parameters.viscosity_Pa_s == low_viscosity_Pa_s ? PaperReference::stored
                                                                  : PaperReference::none,
         .baseline = share_of(reference, scatter, "the spread of Table II's rows over K")});
  }
  findings.measurements.push_back(
      {.quantity = "temperature_from_energy",
       .outcomes = {index},
       .unit = "K",
       .estimate = temperature_from_energy(outcomes[index]),
       .theory = Theory{theory.temperature,
                        share_of(theory.temperature, 0.03,
                                 "with the energy of motion counted, every size is held to the "
                                 "tolerance of the best resolved"),
                        source, "H2"}});
}

void add_viscosity_ratios(Findings& findings, Outcomes outcomes) {
  const auto low = find_shock(outcomes, central_K, low_viscosity_Pa_s);
  const auto high = find_shock(outcomes, central_K, high_viscosity_Pa_s);
  if (!low || !high) return;
  const ShockState thin = measured_state(outcomes[*low]), thick = measured_state(outcomes[*high]);
  for (const ShockQuantity& quantity : shock_quantities) {
    findings.measurements.push_back(
        {.quantity = fmt::format("{}_ratio_of_viscosities", quantity.name),
         .outcomes = {*low, *high},
         .estimate = thick.*quantity.member / thin.*quantity.member,
         .theory = Theory{{1},
                          share_of({1}, 0.03, "small beside a twentyfold change of viscosity"),
                          "the Rankine-Hugoniot relations hold no viscosity",
                          "H4"}});
  }
}

/// A state that only the paper's printed values judge.
void add_printed(Findings& findings, std::string_view prefix, const ShockState& state,
                 const std::vector<std::size_t>& outcomes,
                 std::span<const ShockQuantity> quantities = shock_quantities) {
  for (const ShockQuantity& quantity : quantities) {
    findings.measurements.push_back(for_the_paper(fmt::format("{}_{}", prefix, quantity.name),
                                                  outcomes, state.*quantity.member, quantity.unit));
  }
}

void add_against_md(Findings& findings, Outcomes outcomes, const ShockState& md) {
  const auto index = find_shock(outcomes, central_K, low_viscosity_Pa_s);
  if (!index) return;
  const ShockState ours = measured_state(outcomes[*index]);
  for (const ShockQuantity& quantity : shock_quantities) {
    const Estimate& reference = md.*quantity.member;
    findings.measurements.push_back(
        {fmt::format("{}_against_md", quantity.name),
         {*index},
         quantity.unit,
         ours.*quantity.member,
         Theory{reference, share_of(reference, 0.05, "the paper's claim"),
                "this project's molecular dynamics", "H3"}});
  }
}

Findings measure(const Request& request, Outcomes all) {
  const auto outcomes = all.first(all.size() - (tests_density_deficit(request) ? 1 : 0));
  Findings findings;
  for (std::size_t i = 0; i < outcomes.size(); ++i) add_state(findings, outcomes, i);
  add_viscosity_ratios(findings, outcomes);
  if (outcomes.size() < all.size()) {
    const auto density_and_pressure = std::span(shock_quantities).subspan(1, 2);
    add_printed(findings, "deficit", measured_state(all.back()), {outcomes.size()},
                density_and_pressure);
  }

  if (const auto md = md_state(request, outcomes)) {
    add_against_md(findings, outcomes, *md);
    add_printed(findings, "hugoniot", rankine_hugoniot_state(papers_shock()), {});
    add_printed(findings, "md", *md, {});
  }

  for (const std::string& omission : shock_scan(request).omissions) {
    findings.notes.push_back("shock-states: left out " + omission);
  }
  return findings;
}

}  // namespace

std::optional<ShockState> md_state(const Request& request, Outcomes outcomes) {
  if (!is_papers_shock(outcomes.front().parameters())) return std::nullopt;
  ShockState state;
  for (const ShockQuantity& quantity : shock_quantities) {
    state.*quantity.member = md_shock(request, fmt::format("shock_{}", quantity.name));
  }
  return state;
}

extern const Study study{
    .name = "shock-states",
    .summary = "Speed of a shock and the state behind it, against Rankine-Hugoniot (Table II)",
    .scanned_keys = shock_scanned_keys,
    .plan = plan,
    .measure = measure,
    .draw = draw,
    .reference_tables = md_tables};

}  // namespace sdpd::shock_states
