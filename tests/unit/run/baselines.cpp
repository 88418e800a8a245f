// Which baselines judge a run, and how they are renewed.

#include "tests/unit/run/judging.hpp"

namespace sdpd::judging {
namespace {

using testing::Contains;
using testing::HasSubstr;

TEST_F(Judging, ABaselineAppliesOnlyToItsSchemeAndParameters) {
  EXPECT_EQ(verdicts({&from_baseline}), "error");
  sizes_run.clear();
  updated({});
  EXPECT_THAT(sizes_run, testing::ElementsAre(10, 10, 10, 10));
  EXPECT_EQ(verdicts({&from_baseline}), "pass");
  options.dynamics.integrator = built_in_integrator("strang");
  EXPECT_EQ(verdicts({&from_baseline}), "");
  EXPECT_THAT(results.notes, Contains(HasSubstr("strang has none")));
  options.against = "shardlow";
  EXPECT_EQ(verdicts({&from_baseline}), "pass");
  options.against = "strang";
  EXPECT_EQ(verdicts({&from_baseline}), "error");
  options.against = "shardlow";
  options.settings = {{"steps", "7"}};
  EXPECT_EQ(verdicts({&from_baseline}), "");
}

TEST_F(Judging, ABaselineIsJudgedAtItsOwnParametersWhateverTheStudyNowChooses) {
  const ReferenceRow made = updated({}).at(0);
  for (const ParameterTexts& earlier : std::vector<ParameterTexts>{
           {{"dt", "0.2"}}, {{"cells", "6x6x7"}, {"steps", "700"}}, {{"K", "15"}, {"dt", "0.1"}}}) {
    ReferenceRow row = made;
    for (const auto& [key, text] : earlier) row.parameters[key] = text;
    row.value.value = 20;
    if (earlier.contains("dt")) row.runs.clear();  // as an older file has it
    file_with("baselines/s.csv", baseline_text({made, row}));
    EXPECT_EQ(verdicts({&from_baseline}), "pass fail");
    EXPECT_EQ(results.checks.back().parameters, row.parameters);
    if (earlier.contains("K")) continue;
    file_with("baselines/s.csv", baseline_text({row}));
    EXPECT_EQ(verdicts({&from_baseline}), "fail");
  }
}

TEST_F(Judging, ABaselineMadeWithSettingsGatesEveryRunOfItsState) {
  options.dynamics.integrator = built_in_integrator("strang");
  options.settings = {{"K", "1e1"}};
  ReferenceRow row = updated({}).at(0);
  EXPECT_THAT(row.origin.tiers, testing::ElementsAre("quick/K=10"));
  row.parameters["dt"] = "0.2";
  row.value.value = 20;
  // Older files name no tier.
  for (const auto& tiers : {row.origin.tiers, std::vector<std::string>{}}) {
    row.origin.tiers = tiers;
    file_with("baselines/s.csv", baseline_text({row}));
    const auto with = [&](ParameterTexts settings) {
      options.settings = std::move(settings);
      return verdicts({&from_baseline});
    };
    EXPECT_EQ(with({{"K", "10"}}), "fail");
    EXPECT_EQ(with({}), "fail");
    EXPECT_EQ(with({{"dt", "0.1"}}), "");
    EXPECT_EQ(with({{"temperature", "300"}}), "");
  }
  row.parameters["K"] = "30";
  file_with("baselines/s.csv", baseline_text({row}));
  options.settings = {};
  EXPECT_EQ(verdicts({&from_baseline}), "fail");
}

TEST_F(Judging, AReplayMakesExactlyTheRecordedRuns) {
  Study fit = from_baseline;
  fit.plan = [](const Request&) {
    return std::vector<Experiment>{{&idle, {.dt = 0.1, .steps = 500}, 1},
                                   {&idle, {.dt = 0.2, .steps = 900}, 1}};
  };
  fit.measure = [](const Request&, Outcomes runs) {
    const auto steps = static_cast<double>(runs[0].parameters().steps);
    return Findings{{{.quantity = "x",
                      .outcomes = {0, 1},
                      .estimate = {steps},
                      .baseline = Tolerance{1, "why"}}}};
  };
  JobPool jobs = pool();
  file_with("baselines/s.csv", baseline_text(BaselineRun(fit, options, jobs).measure(jobs)));
  // A guess from the new plan would give the shorter step the longer run.
  fit.plan = [](const Request&) {
    return std::vector<Experiment>{{&idle, {.dt = 0.15, .steps = 900}, 1},
                                   {&idle, {.dt = 0.3, .steps = 100}, 1}};
  };
  EXPECT_EQ(verdicts({&fit}), "pass");
  EXPECT_EQ(results.checks[0].parameters.at("dt"), "0.1,0.2");
}

TEST_F(Judging, ANoisyBaselineGetsReplicasBeforeAWiderTolerance) {
  Study noisy = from_baseline;
  noisy.measure = [](const Request& request, Outcomes outcomes) {
    Findings findings = from_baseline.measure(request, outcomes);
    findings.measurements[0].estimate.std_error *= 15;
    return findings;
  };
  JobPool jobs = pool();
  const ReferenceRow row = BaselineRun(noisy, options, jobs).measure(jobs).at(0);
  EXPECT_EQ(row.origin.replicas, 16);
  EXPECT_EQ(row.tolerance, 1);
  file_with("baselines/s.csv", baseline_text({row}));
  EXPECT_EQ(verdicts({&noisy}), "pass");
  EXPECT_GT(std::ranges::count(sizes_run, 10), 4);
}

TEST_F(Judging, AGateClaimsNoMoreThanItsBaselineResolves) {
  Study noisy = from_baseline;
  noisy.measure = [](const Request& request, Outcomes outcomes) {
    Findings findings = from_baseline.measure(request, outcomes);
    findings.measurements[0].estimate.std_error = 0.5;
    return findings;
  };
  JobPool jobs = pool();
  const ReferenceRow row = BaselineRun(noisy, options, jobs).measure(jobs).at(0);
  EXPECT_EQ(row.tolerance, 5);
  EXPECT_EQ(row.tolerance_reason, set_by_noise);
  EXPECT_EQ(updated({}).at(0).tolerance, 1);
}

TEST_F(Judging, ABaselineThatNothingMeasuresIsNamedAndNoMessageAdvisesOverwriting) {
  ReferenceRow row = updated({}).at(0);
  row.quantity = "y";
  file_with("baselines/s.csv", baseline_text({row}));
  EXPECT_EQ(verdicts({&from_baseline}), "error");
  EXPECT_THAT(results.checks[0].explanation, testing::Not(HasSubstr("update")));
  EXPECT_THAT(results.notes, Contains(HasSubstr("no value for these stored baselines: y")));
}

TEST_F(Judging, OnlyAWholeCopyOfTheReferencesGetsNoShippedRows) {
  const Study order{"weak-order"};
  const auto baselines = [&] { return References(folder, order, {}, {}).due_baselines(); };
  std::vector<ReferenceRow> own = baselines();
  ASSERT_FALSE(own.empty());
  own.resize(1);
  own[0].value.value = 7;
  file_with("baselines/weak-order.csv", baseline_text(own));
  EXPECT_EQ(baseline_text(baselines()), baseline_text(own));
  own[0].origin.scheme = "strang";
  file_with("baselines/weak-order.csv", baseline_text(own));
  EXPECT_FALSE(baselines().empty());
  file_with("paper/claims.csv", "# format_version: 1\nid,statement,place\nA1,It holds,Fig. 1\n");
  EXPECT_TRUE(baselines().empty());
}

TEST_F(Judging, AShorterBaselineGatesThePaperTierOnlyAsFarAsItsStudyAllows) {
  std::vector<ReferenceRow> rows(3, updated({}).at(0));
  rows[0].parameters["K"] = "11";
  rows[1].parameters["dt"] = "0.01";
  rows[2].parameters["steps"] = "7";
  rows[2].value.value = 12;
  rows[2].tolerance = 5;
  file_with("baselines/s.csv", baseline_text(rows));
  options.tier = Tier::paper;
  EXPECT_EQ(verdicts({&from_baseline}), "fail");
  rows.pop_back();
  file_with("baselines/s.csv", baseline_text(rows));
  EXPECT_EQ(verdicts({&from_baseline}), "");
  Study reaching = from_baseline;
  reaching.measure = [](const Request& request, Outcomes outcomes) {
    Findings findings = from_baseline.measure(request, outcomes);
    findings.measurements[0].baseline_reach = BaselineReach::same_fluid;
    return findings;
  };
  EXPECT_EQ(verdicts({&reaching}), "pass");
}

TEST_F(Judging, AnUpdateTouchesOnlyItsTierAndScheme) {
  options.tier = Tier::ci;
  const std::vector<ReferenceRow> first = updated({});
  std::vector<ReferenceRow> stored(4, first.at(0));
  stored[1].quantity = "of_ci";
  stored[2].quantity = "obsolete";
  stored[2].origin.tiers = stored[3].origin.tiers = {"quick"};
  stored[3].origin.scheme = "strang";
  options.tier = Tier::quick;
  const std::vector<ReferenceRow> merged = updated(stored);
  ASSERT_EQ(merged.size(), 3U);
  EXPECT_EQ(merged[0].origin.replicas, 8);
  EXPECT_THAT(merged[0].origin.tiers, testing::ElementsAre("ci", "quick"));
  EXPECT_THAT(baseline_changes(stored, merged),
              testing::ElementsAre(HasSubstr("changed x"), HasSubstr("gone    obsolete")));
  EXPECT_TRUE(baseline_changes(merged, updated(merged)).empty());
}

}  // namespace
}  // namespace sdpd::judging
