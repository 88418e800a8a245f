#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <string>
#include <vector>

#include "offered.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

/// Each measurement of energy-drift, with its steps and whether its theory gates.
std::vector<std::string> drift_measurements(Tier tier, const ParameterTexts& settings) {
  const Study& study = **std::ranges::find(offered, "energy-drift", &Study::name);
  const StudyRun run(study, {.tier = tier, .settings = settings});
  std::vector<Outcome> outcomes;
  for (const Experiment& experiment : run.experiments()) outcomes.push_back({experiment});
  std::vector<std::string> all;
  for (const Measurement& one : study.measure(run.request(), outcomes).measurements) {
    std::string& text = all.emplace_back(one.quantity);
    for (const std::size_t k : one.outcomes)
      text += fmt::format(" {}", outcomes[k].parameters().dt);
    if (one.theory && one.theory->known_difference.empty()) text += " gates";
  }
  return all;
}

TEST(EnergyDrift, TypingADefaultChangesNoMeasurement) {
  ParameterTexts defaults = texts_of({});
  for (const char* own_choice : {"dt", "steps", "cells", "thermo_every"})
    defaults.erase(own_choice);
  defaults["K"] = "10,50,100";
  for (const Tier tier : {Tier::quick, Tier::ci, Tier::paper}) {
    for (const auto& typed : defaults) {
      EXPECT_EQ(drift_measurements(tier, {typed}), drift_measurements(tier, {})) << typed.first;
    }
  }
}

TEST(EnergyDrift, AStateThatIsMovedByAThousandthKeepsItsMeasurements) {
  const ParameterTexts moves{{"temperature", "999"},        {"density", "1151"},
                             {"viscosity", "0.002002"},     {"K", "9.99"},
                             {"smoothing_length", "2.502"}, {"molecule_mass", "1.001e-25"}};
  const auto by_theory = [](Tier tier, ParameterTexts settings) {
    settings.try_emplace("K", "10");
    std::vector<std::string> all = drift_measurements(tier, settings);
    for (const char* of_the_paper : {"extrapolated", "relative_drift", "recipe", "cautious_recipe"})
      std::erase_if(all, [&](const std::string& one) { return one.starts_with(of_the_paper); });
    return all;
  };
  for (const Tier tier : {Tier::quick, Tier::ci, Tier::paper}) {
    for (const auto& move : moves)
      EXPECT_EQ(by_theory(tier, {move}), by_theory(tier, {})) << move.first;
  }
}

TEST(EnergyDrift, ThePapersLawIsJudgedOnOneSetOfStepsAtEverySize) {
  for (const Tier tier : {Tier::ci, Tier::paper}) {
    const std::vector<std::string> all = drift_measurements(tier, {});
    EXPECT_EQ(std::ranges::count(all, "shared_steps_exponent 0.08 0.13 0.2 0.3 0.4 0.5"), 3);
    EXPECT_EQ(std::ranges::count(all, "shared_steps_lattice_exponent 0.3 0.4 0.5 gates"), 3);
  }
}

TEST(EnergyDrift, TheFixedStepsServeAnyGasWithTheSameTimeScales) {
  const auto has_pilot = [](ParameterTexts settings) {
    const Study& study = **std::ranges::find(offered, "energy-drift", &Study::name);
    return !StudyRun(study, {.settings = std::move(settings)}).pilot_jobs().empty();
  };
  // The reduced viscosity, and so every reduced equation, is the paper's.
  EXPECT_FALSE(has_pilot({{"temperature", "250"}, {"viscosity", "0.001"}}));
  EXPECT_TRUE(has_pilot({{"temperature", "250"}}));
  EXPECT_TRUE(has_pilot({{"K", "25"}}));
}

}  // namespace
}  // namespace sdpd
