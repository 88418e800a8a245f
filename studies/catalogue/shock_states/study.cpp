// Claims H1 to H4: the state behind a piston's shock is close to Rankine-Hugoniot and to molecular
// dynamics at every K and viscosity (Table II).

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "studies/catalogue/shock_states/protocol.hpp"
#include "studies/catalogue/shock_states/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/low_sums.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/runs.hpp"
#include "studies/protocols/reference_runs.hpp"

namespace sdpd::shock_states {
namespace {

constexpr const char* mirrored_walls_key = "mirrored-walls";

constexpr const char* hugoniot_source = "Rankine-Hugoniot relations on the equation of state";

std::vector<Experiment> plan(const Request& request) {
  std::vector<Experiment> experiments = shock_scan(request).experiments;
  plan_low_sums(request, experiments);
  if (tests_hypotheses(request, experiments)) {
    Case parameters = papers_shock();
    parameters.K = central_K;
    parameters.viscosity_Pa_s = low_viscosity_Pa_s;
    // The paper's shock is 4% slow, which the ci tier's box resolves.
    Experiment& run = experiments.emplace_back(keyed(
        mirrored_walls_key, piston_experiment({.tier = Tier::ci}, parameters, Bound::established)));
    run.protocol = &mirrored_wall_protocol;
    run.parameters.thermo_every = 1;
    run.baselines = Baselines::none;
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
  for (const ShockQuantity& quantity : shock_quantities) {
    const Estimate& reference = theory.*quantity.member;
    const double scatter = quantity.member == &ShockState::velocity ? 0.02 : 0.01;
    findings.measurements.push_back(
        {.quantity = fmt::format("shock_{}", quantity.name),
         .outcomes = {index},
         .unit = quantity.unit,
         .estimate = ours.*quantity.member,
         .theory = Theory{reference, hugoniot_tolerance(quantity, reference, parameters),
                          hugoniot_source, "H2"},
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
                        hugoniot_source, "H2"}});
}

void add_viscosity_ratios(const Request& request, Findings& findings, Outcomes outcomes,
                          std::size_t low) {
  const Case& parameters = outcomes[low].parameters();
  const auto high = find_shock(outcomes, parameters.K, high_viscosity_Pa_s);
  if (parameters.viscosity_Pa_s != low_viscosity_Pa_s || !high) return;
  const char* const law = "the Rankine-Hugoniot relations hold no viscosity";
  // The quick tier cannot resolve what the paper calls quasi identical.
  const bool tests_the_claim = request.tier != Tier::quick;
  const ShockState thin = measured_state(outcomes[low]), thick = measured_state(outcomes[*high]);
  for (const ShockQuantity& quantity : shock_quantities) {
    Measurement ratio{.quantity = fmt::format("{}_ratio_of_viscosities", quantity.name),
                      .outcomes = {low, *high},
                      .estimate = thick.*quantity.member / thin.*quantity.member,
                      .paper = tests_the_claim ? PaperReference::stored : PaperReference::none,
                      .made_from = fmt::format("shock_{}", quantity.name)};
    if (parameters.K == central_K) {
      ratio.theory = Theory{
          {1}, share_of({1}, 0.03, "small beside a twentyfold change of viscosity"), law, "H4"};
    }
    findings.measurements.push_back(ratio);
  }
  if (!tests_the_claim || parameters.K <= central_K) return;
  findings.measurements.push_back(
      made_from("temperature_from_energy",
                {"energy_ratio_of_viscosities",
                 {low, *high},
                 "",
                 temperature_from_energy(outcomes[*high]) / temperature_from_energy(outcomes[low]),
                 Theory{.value = {1},
                        .tolerance = {0.01, "as for the temperature itself"},
                        .source = law,
                        .known_difference = tests_a_cause}}));
}

void add_hugoniot(Findings& findings) {
  const ShockState state = rankine_hugoniot_state(papers_shock());
  for (const ShockQuantity& quantity : shock_quantities) {
    findings.measurements.push_back(for_the_paper(fmt::format("hugoniot_{}", quantity.name), {},
                                                  state.*quantity.member, quantity.unit));
  }
}

/// Whether the authors' walls would give Table II's slow shocks.
void add_mirrored_walls(Findings& findings, const Outcome& outcome, std::size_t index) {
  const ShockState ours = measured_state(outcome),
                   theory = rankine_hugoniot_state(outcome.parameters());
  for (const ShockQuantity& quantity : shock_quantities) {
    if (quantity.member != &ShockState::velocity && quantity.member != &ShockState::pressure)
      continue;
    const Estimate& reference = theory.*quantity.member;
    findings.measurements.push_back(
        {fmt::format("mirrored_wall_{}", quantity.name),
         {index},
         quantity.unit,
         ours.*quantity.member,
         Theory{reference, hugoniot_tolerance(quantity, reference, outcome.parameters()),
                hugoniot_source},
         PaperReference::stored});
  }
}

/// The density that conserves mass at this speed of the front.
Theory density_by_mass(const Estimate& speed, const char* source) {
  const Case shock = papers_shock();
  const Estimate density = propagate(std::array{speed}, [&](std::span<const double> v) {
    return shock.density_kg_m3 * v[0] / (v[0] - shock.piston_velocity_m_s.value_or(0));
  });
  return {density, {0.01 * density.value, "as for the printed density"}, source};
}

/// Our own molecular dynamics, against the paper's.
void add_md(const Request& request, Findings& findings, const ShockState& md) {
  const ShockState theory = rankine_hugoniot_state(papers_shock());
  for (const ShockQuantity& quantity : shock_quantities) {
    const Estimate& exact = theory.*quantity.member;
    const double share = quantity.member == &ShockState::temperature ? 0.08 : 0.05;
    findings.measurements.push_back(
        {fmt::format("md_{}", quantity.name),
         {},
         quantity.unit,
         md.*quantity.member,
         quantity.member == &ShockState::density
             ? density_by_mass(md.velocity, "conservation of mass")
             : Theory{exact,
                      {share * exact.value, "as for the smallest particles"},
                      hugoniot_source},
         PaperReference::stored});
  }
  const auto printed = std::ranges::find(request.printed, "md_velocity", &PrintedValue::quantity);
  if (printed == request.printed.end()) return;
  Theory implied = density_by_mass({printed->value}, "conservation of mass at the printed speed");
  implied.known_difference = tests_a_cause;
  findings.measurements.push_back(
      made_from("md_density", {"md_density_by_printed_speed", {}, "kg/m³", md.density, implied}));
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
         md_theory(reference, share_of(reference, 0.05, "the paper's claim"), "H3.b")});
  }
}

void add_against_reference(Findings& findings, Outcomes outcomes, std::size_t index) {
  if (!reference_of(outcomes, index)) return;
  const ShockState ours = measured_state(outcomes[index]),
                   theory = rankine_hugoniot_state(outcomes[index].parameters());
  std::vector<std::string> distances;
  for (const ShockQuantity& quantity : shock_quantities) {
    Measurement& one = findings.measurements.emplace_back(against_reference(
        fmt::format("shock_{}", quantity.name), quantity.unit, outcomes, index,
        [&](const Outcome& outcome) { return measured_state(outcome).*quantity.member; },
        {0.03, "the tolerance of the paper's shock", 0.05}));
    one.diagnosis =
        "the shock is not that of the kernel, the equation of state or the walls that were asked "
        "for";
    one.follows_from = {"unbalanced_energy"};
    distances.push_back(
        fmt::format("{} {:+.1f}%", quantity.name,
                    100 * ((ours.*quantity.member).value / (theory.*quantity.member).value - 1)));
  }
  const Case& state = outcomes[index].parameters();
  if (outcomes[index].replicas.empty()) return;
  findings.notes.push_back(
      fmt::format("shock-states: at K = {} and {} Pa·s, the distance from Rankine-Hugoniot is: {}",
                  state.K, state.viscosity_Pa_s, fmt::join(distances, ", ")));
}

Findings measure(const Request& request, Outcomes all) {
  const auto outcomes = main_runs(all);
  Findings findings;
  for (std::size_t i = 0; i < outcomes.size(); ++i) add_state(findings, outcomes, i);
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (request.tier == Tier::quick && outcomes[i].parameters().K != central_K) continue;
    add_viscosity_ratios(request, findings, outcomes, i);
  }
  for (const std::size_t i : places_of(all, mirrored_walls_key))
    add_mirrored_walls(findings, all[i], i);

  if (const auto md = md_state(request, outcomes)) {
    add_against_md(findings, outcomes, *md);
    add_hugoniot(findings);
    add_md(request, findings, *md);
  }

  gate_on_conservation("shock-states", all, findings);
  for (std::size_t i = 0; i < outcomes.size(); ++i) add_against_reference(findings, all, i);
  measure_low_sums(request, all, findings);
  measure_papers_front(request, all, findings);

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
    .summary = "the speed of a shock and the state behind it, against Rankine-Hugoniot",
    .scanned_keys = shock_scanned_keys,
    .plan = plan,
    .measure = measure,
    .draw = draw,
    .reference_tables = md_tables,
    .makes = {"table-2"}};

}  // namespace sdpd::shock_states
