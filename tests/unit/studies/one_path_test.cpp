// A run is its values, and the paper's states only add references. These plan and judge the
// studies without simulating, so they compare which checks there are, and not their values.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <random>
#include <set>

#include "offered.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

std::vector<Check> planned_checks(const StudyRun& run) {
  std::vector<Outcome> outcomes;
  for (const Experiment& experiment : run.experiments()) outcomes.push_back({experiment});
  const Findings findings = findings_of(run.study(), run.request(), outcomes);
  return judge_measurements(run.study(), run.request().tier, run.references(),
                            findings.measurements, run.experiments(), {0.001})
      .checks;
}

/// What the study chooses for each key, where its main runs agree on that or it scans the key.
ParameterTexts defaults_of(const StudyRun& run) {
  std::vector<Case> cases;
  for (const Experiment& one : run.experiments()) {
    if (one.key == run.experiments().front().key) cases.push_back(one.parameters);
  }
  ParameterTexts shared = shared_parameters(cases);
  shared["smoothing_length"] = "2.5";
  std::erase_if(shared, [&](const auto& one) {
    const bool is_of_all =
        std::ranges::count(state_keys(), one.first) > 0 || run.experiments().front().key.empty();
    return !is_of_all || (one.second.find(',') != std::string::npos &&
                          std::ranges::count(run.study().scanned_keys, one.first) == 0);
  });
  return shared;
}

TEST(OnePath, TypingAnyDefaultChangesNoCheck) {
  std::mt19937 random(1);
  const auto records = [](const StudyRun& run) {
    std::vector<std::string> all;
    for (const Check& check : planned_checks(run)) {
      all.push_back(fmt::format("{} {} {} {}", check.id, settings_text(check.parameters),
                                check.comparison.tolerance, name_of(check.scope)));
    }
    return all;
  };
  for (const Study* study : offered) {
    for (const Tier tier : {Tier::quick, random() % 2 == 0 ? Tier::ci : Tier::paper}) {
      const StudyRun plain(*study, {.tier = tier});
      ParameterTexts typed = defaults_of(plain);
      std::erase_if(typed, [&](const auto&) { return random() % 3 != 0; });
      SCOPED_TRACE(fmt::format("{} {} {}", study->name, name_of(tier), settings_text(typed)));
      EXPECT_EQ(records(StudyRun(*study, {.tier = tier, .settings = typed})), records(plain));
    }
  }
}

TEST(OnePath, AStateThatIsMovedByAThousandthKeepsAllButThePapersAndTheStoredChecks) {
  std::mt19937 random(1);
  const std::array<std::string, 3> movable = {"temperature", "density", "molecule_mass"};
  const auto laws = [](const StudyRun& run) {
    std::set<std::string> quantities;
    for (const Check& check : planned_checks(run)) {
      // Molecular dynamics is stored for the paper's states, as is the check of it by theory.
      const bool is_stored = check.against == "molecular dynamics" || check.parameters.empty();
      if (check.kind == ReferenceKind::theory && !is_stored) quantities.insert(check.quantity);
    }
    return quantities;
  };
  for (const Study* study : offered) {
    const StudyRun plain(*study, {});
    const std::string& key = movable.at(random() % movable.size());
    const double value = std::stod(texts_of(plain.experiments().front().parameters).at(key));
    const ParameterTexts moved{
        {key, fmt::format("{}", value * (random() % 2 == 0 ? 0.999 : 1.001))}};
    EXPECT_THAT(laws(StudyRun(*study, {.settings = moved})), testing::IsSupersetOf(laws(plain)))
        << study->name << " " << settings_text(moved);
  }
}

TEST(OnePath, WavesAndShocksThatAreMovedByAThousandthMakeTheSameRuns) {
  const auto shapes = [](const StudyRun& run) {
    std::vector<std::string> all;
    for (const Experiment& one : run.experiments()) {
      if (!one.key.empty()) continue;
      all.push_back(fmt::format("{} {} {}", texts_of(one.parameters).at("cells"), one.parameters.dt,
                                one.replicas));
    }
    return all;
  };
  for (const auto& [name, temperature] :
       {std::pair{"viscosity", "999"}, {"shock-states", "499.5"}}) {
    const Study& study = **std::ranges::find(offered, name, &Study::name);
    EXPECT_EQ(shapes(StudyRun(study, {.settings = {{"temperature", temperature}}})),
              shapes(StudyRun(study, {})))
        << name;
  }
}

}  // namespace
}  // namespace sdpd
