#include "studies/catalogue/invariants/law.hpp"

#include <fmt/format.h>

#include "studies/catalogue/invariants/place.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd::invariants {
namespace {

/// In the order of Part.
constexpr const char* part_names[] = {"the forces", "the friction", "the noise", "the energy"};

constexpr const char* binds_only_the_paper =
    "the paper's step has this property, and another need not";

constexpr const char* binds_only_few_digits =
    "in double precision a real run next to never folds a particle exactly onto the far face";

struct NotJudged {
  std::string reason;
  Status omission = Status::does_not_apply;
};

std::string statement_of(const Law& law, const ParticleModel& model) {
  return fmt::format(fmt::runtime(law.statement), model.source);
}

/// Empty if the need is met.
std::string lack_of(const Need& need, const Request& request, const Outcome& outcome) {
  if (const auto* const condition = std::get_if<Condition>(&need)) {
    return condition->holds(request, outcome) ? "" : condition->unmet;
  }
  return request.integrator->lack(Needs{std::get<Ability>(need)});
}

std::variant<Measurement, NotJudged> measure_law(const Law& law, const Request& request,
                                                 const Outcome& outcome) {
  for (const Need& need : law.needs) {
    std::string lack = lack_of(need, request, outcome);
    if (lack.empty()) continue;
    const auto* const ability = std::get_if<Ability>(&need);
    return NotJudged{std::move(lack),
                     ability == nullptr ? Status::does_not_apply : status_without(*ability)};
  }
  if (law.is_absent_from(outcome)) return NotJudged{law.absence, Status::not_judged};
  const Case& state = outcome.parameters();
  Measurement one = law.criterion.read(outcome, law.name);
  one.quantity = law.name;
  one.shown_name = law.shown_name;
  one.shown_unit = law.shown_unit;
  one.follows_from = law.follows_from;
  if (one.unit.empty()) one.unit = law.unit;
  if (one.diagnosis.empty() && has_soft_particles(state)) {
    one.diagnosis = law.diagnosis_for_soft_particles;
  }
  if (one.diagnosis.empty()) one.diagnosis = law.diagnosis;
  if (!outcome.replicas.empty() && outcome.replicas.front().contains(place_sample(law.name))) {
    one.diagnosis +=
        place_text(Place::from_samples(outcome.replicas.front().at(place_sample(law.name))));
  }
  if (!one.theory) return one;

  one.theory->source = statement_of(law, request.model());
  one.theory->claim = law.claim;
  if (law.binds == Law::Binds::papers_step && !request.is_judged_as_the_papers()) {
    one.theory->known_difference = binds_only_the_paper;
  }
  if (law.binds == Law::Binds::few_digits && !request.can(Ability::open_state) &&
      habits_of(request).rounding_error < 1e-8) {
    one.theory->known_difference = binds_only_few_digits;
  }
  const auto [factor, addend] =
      law.widening != nullptr ? law.widening(habits_of(request), state) : Widening{};
  if (Tolerance& bound = one.theory->tolerance; factor > 1 || addend > 0) {
    constexpr double widest_bound = 0.02;
    bound.width = factor * bound.width + addend;
    bound.reason += "; widened for the engine's digits";
    if (bound.width > widest_bound * law.criterion.scale(state)) {
      return NotJudged{"the engine has too few digits for these laws", Status::not_judged};
    }
  }
  return one;
}

std::vector<Essential> essentials_of(const Request& request) {
  std::vector<Part> parts = {Part::forces, Part::friction};
  if (request.can(Ability::thermal_noise)) parts.push_back(Part::noise);
  if (request.can(Ability::constant_energy)) parts.push_back(Part::energy);
  std::vector<Essential> all;
  for (const Part part : parts) {
    all.push_back({part_names[static_cast<int>(part)]});
    for (const Law& law : laws()) {
      if (law.evidence == part) all.back().quantities.push_back(law.name);
    }
  }
  return all;
}

std::string explanation_of(const Law& law) {
  std::vector<std::string> lines = {statement_of(law, particle_model(Case{}))};
  const auto add = [&](const char* label, std::string_view text) {
    if (!text.empty()) lines.push_back(fmt::format("{}: {}", label, text));
  };
  add("probe", law.probe->name);
  add("bound", law.criterion.bound);
  add("unit", law.shown_unit.empty() ? law.unit : law.shown_unit);
  for (const Need& need : law.needs) {
    const auto* const condition = std::get_if<Condition>(&need);
    add("not judged where",
        condition != nullptr
            ? condition->unmet
            : fmt::format("the code {}", predicate_without(std::get<Ability>(need))));
  }
  if (law.absence != nullptr) add("not judged where", law.absence);
  if (law.binds == Law::Binds::papers_step) add("only reported", binds_only_the_paper);
  if (law.binds == Law::Binds::few_digits)
    add("counts only for a scheme, or in single precision", binds_only_few_digits);
  add("if it fails", law.diagnosis);
  add("if it fails in DPD or DPDE", law.diagnosis_for_soft_particles);
  if (!law.follows_from.empty()) {
    add("may fail because of", "any law that `sdpd list laws` lists before it");
  }
  if (law.evidence) add("evidence for", part_names[static_cast<int>(*law.evidence)]);
  add("claim", law.claim);
  return joined(lines, "\n");
}

}  // namespace

Needs Law::abilities() const {
  Needs all;
  for (const Need& need : needs) {
    if (const auto* const ability = std::get_if<Ability>(&need)) all.push_back(*ability);
  }
  return all;
}

Findings measure_laws(const Request& request, Outcomes outcomes) {
  Findings findings{.essentials = essentials_of(request)};
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    for (const Law& law : laws()) {
      if (!law.is_planned_by(outcomes[k].experiment)) continue;
      auto result = measure_law(law, request, outcomes[k]);
      if (const auto* const skip = std::get_if<NotJudged>(&result)) {
        add_skipped(findings.skipped, skip->reason, law.name, skip->omission);
      } else {
        findings.measurements.push_back(std::get<Measurement>(std::move(result)));
        findings.measurements.back().outcomes = {k};
      }
    }
  }
  return findings;
}

std::vector<std::pair<std::string, std::string>> explain_laws() {
  std::vector<std::pair<std::string, std::string>> all;
  for (const Law& law : laws()) all.emplace_back(law.name, explanation_of(law));
  return all;
}

}  // namespace sdpd::invariants
