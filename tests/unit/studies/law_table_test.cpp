#include <gmock/gmock.h>

#include <fstream>
#include <random>
#include <set>

#include "engine/plugin.hpp"
#include "studies/catalogue/invariants/law.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/integrators/model_checks.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

using LawNames = std::multiset<std::string>;

/// Says what it can do, and runs nothing.
class Described final : public Integrator {
 public:
  Described(std::string model, std::set<Ability> lacks)
      : model_(std::move(model)), lacks_(std::move(lacks)) {}

  std::string name() const override { return std::string(default_scheme); }
  std::string title() const override { return "the code"; }
  bool can(Ability ability) const override { return !lacks_.contains(ability); }
  std::string solved_model() const override { return model_; }
  Run start(const Case&, const Configuration&, NoiseKey) const override {
    throw std::logic_error("a plan simulates nothing");
  }

 private:
  std::string model_;
  std::set<Ability> lacks_;
};

Request request_for(const ParticleModel& model, std::set<Ability> lacks) {
  return {.settings = model.default_settings,
          .integrator = std::make_shared<Described>(std::string(model.name), std::move(lacks))};
}

struct LawCount {
  LawNames planned, judged, skipped;
};

LawCount count_laws(const Request& request) {
  LawCount count;
  std::vector<Outcome> outcomes;
  for (const Experiment& run : invariants::plan(request)) {
    outcomes.push_back({run});
    for (const invariants::Law& law : invariants::laws()) {
      if (law.is_planned_by(run)) count.planned.insert(law.name);
    }
  }
  const Findings findings = invariants::measure_laws(request, outcomes);
  for (const Measurement& one : findings.measurements) {
    count.judged.insert(one.quantity);
    const Experiment& run = outcomes.at(one.outcomes.at(0)).experiment;
    EXPECT_EQ(request.integrator->lack(run.needs), "") << one.quantity << " has no run";
  }
  for (const Skipped& skipped : findings.skipped) {
    EXPECT_NE(skipped.reason, "");
    count.skipped.insert(skipped.quantities.begin(), skipped.quantities.end());
  }
  return count;
}

TEST(LawTable, CountsEachPlannedLawOnceWhateverACodeLacksAndJudgesEachForSomeCode) {
  std::mt19937 random(1);
  std::set<std::string> ever_judged;
  for (const ParticleModel& model : particle_models()) {
    for (int trial = 0; trial < 12; ++trial) {
      std::set<Ability> lacks;
      for (int ability = 0; ability <= static_cast<int>(Ability::open_state); ++ability) {
        if (random() % 4 == 0) lacks.insert(static_cast<Ability>(ability));
      }
      const LawCount count = count_laws(request_for(model, lacks));
      ever_judged.insert(count.judged.begin(), count.judged.end());
      LawNames counted = count.judged;
      counted.insert(count.skipped.begin(), count.skipped.end());
      EXPECT_EQ(counted, count.planned);
    }
  }
  LawNames all;
  for (const invariants::Law& law : invariants::laws()) all.insert(law.name);
  EXPECT_THAT(all, testing::ElementsAreArray(ever_judged));
}

TEST(LawTable, JudgesNoLawOfHeatInAModelWithoutIt) {
  const LawCount count = count_laws(request_for(
      particle_model("dpd"), {Ability::constant_energy, Ability::conduction, Ability::walls,
                              Ability::bulk_viscosity, Ability::engine_moves}));
  EXPECT_THAT(count.judged,
              testing::Each(testing::Not(testing::ContainsRegex("heat|energy|conduct"))));
  EXPECT_EQ(count.skipped.count("heat_noise"), 1);
  EXPECT_EQ(count.judged.count("noise_strength"), 1);
}

TEST(LawTable, ThePlanFollowsTheValuesAndNotWhichKeysWereTyped) {
  const ParameterTexts defaults = {{"K", "10"},
                                   {"kernel", "cubic"},
                                   {"smoothing_length", "2.5"},
                                   {"viscosity", "2e-3"},
                                   {"bulk_viscosity", "0"},
                                   {"conductivity", "0"},
                                   {"temperature", "1000"},
                                   {"density", "1150"},
                                   {"cells", "10"},
                                   {"steps", "20"},
                                   {"thermo_every", "20"},
                                   {"eos", "ideal,lennard-jones"}};
  const ParameterTexts moved = {{"K", "10.01"},
                                {"smoothing_length", "2.5025"},
                                {"viscosity", "2.002e-3"},
                                {"temperature", "999"},
                                {"density", "1151"},
                                {"molecule_mass", "6.65e-26"}};
  for (const char* const scheme : {"shardlow", "strang"}) {
    const auto with = [&](ParameterTexts settings) {
      return Request{.settings = std::move(settings),
                     .integrator = built_in_integrator(scheme),
                     .reference_scheme = scheme};
    };
    const auto runs_of = [](const Request& request) {
      std::vector<std::string> runs;
      for (const Experiment& run : invariants::plan(request)) {
        runs.push_back(std::string(run.protocol->name) + exact_settings_text(run.parameters));
      }
      return runs;
    };
    for (const auto& setting : defaults) {
      EXPECT_EQ(runs_of(with({setting})), runs_of(with({}))) << setting.first;
    }
    for (const auto& setting : moved) {
      EXPECT_EQ(count_laws(with({setting})).judged, count_laws(with({})).judged) << setting.first;
    }
  }
}

TEST(LawTable, TheManualNamesOnlyLawsThatExist) {
  std::ifstream manual(SDPD_SOURCE_DIR "/docs/laws.md");
  int named = 0;
  for (std::string prose, word;
       std::getline(manual, prose, '`') && std::getline(manual, word, '`');) {
    if (!word.ends_with("_error") || word.find(' ') != std::string::npos) continue;
    ++named;
    EXPECT_EQ(std::ranges::count(invariants::laws(), word, &invariants::Law::name), 1) << word;
  }
  EXPECT_GT(named, 0);
}

class TwoThirdsOfCubic final : public Kernel {
 public:
  double weight(double r) const override { return 2 * cubic_->weight(r) / 3; }
  double gradient_factor(double r) const override { return 2 * cubic_->gradient_factor(r) / 3; }

 private:
  std::shared_ptr<const Kernel> cubic_ = make_kernel("cubic");
};

TEST(PluginModels, AreMeasuredOnceEachAndBuiltInOnesNever) {
  add_kernel("two-thirds", std::make_shared<TwoThirdsOfCubic>());
  add_equation_of_state(
      "own-gas", [](const ReducedUnits& units) { return make_equation_of_state("ideal", units); });
  add_scheme({.name = "thinning", .adjust_model = [](Model& model) {
                model.kernel = std::make_shared<TwoThirdsOfCubic>();
              }});
  std::vector<Outcome> outcomes;
  for (const Case& state : {Case{}, Case{.kernel = "two-thirds"},
                            Case{.eos = "own-gas", .kernel = "two-thirds", .K = 20},
                            Case{.eos = "own-gas", .K = 20, .dt = 0.1}}) {
    outcomes.push_back({.experiment = {.parameters = state}, .replicas = {Samples{}}});
  }
  const auto measured = [](const char* scheme, Outcomes runs, std::vector<Measurement> all) {
    measure_plugin_models(runs, *built_in_integrator(scheme), all);
    return all;
  };
  const std::vector<Measurement> all = measured("shardlow", outcomes, {});
  ASSERT_EQ(all.size(), model_laws().size());
  for (const Measurement& one : all) {
    EXPECT_THAT(one.outcomes, testing::ElementsAre(one.quantity.starts_with("kernel") ? 1 : 2));
  }
  EXPECT_NEAR(std::ranges::find(all, "kernel_norm_error", &Measurement::quantity)->estimate.value,
              1.0 / 3, 1e-6);
  EXPECT_EQ(measured("shardlow", outcomes, all).size(), all.size());
  EXPECT_THAT(measured("shardlow", Outcomes(outcomes).first(1), {}), testing::IsEmpty());
  EXPECT_THAT(measured("thinning", Outcomes(outcomes).first(1), {}), testing::SizeIs(3));
}

}  // namespace
}  // namespace sdpd
