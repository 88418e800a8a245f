#include <algorithm>
#include <array>
#include <cmath>

#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/report/claim_table.hpp"
#include "studies/harness/run/baselines.hpp"
#include "studies/harness/run/suite.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::Contains;
using testing::HasSubstr;

// Studies with no physics: a value of 10 at K = 10 and at K = 20, whose error falls as 1/replicas.

const Protocol idle{"idle", [](const Case&, Run&, Samples&) {}};
constexpr std::array<std::string_view, 1> scans_size{"K"};

std::vector<Experiment> two_sizes(const Request& request) {
  Case parameters = request.apply({.cells = {5, 5, 5}}, scans_size);
  std::vector<Experiment> plan;
  for (const double size : request.numbers("K", {10, 20})) {
    parameters.K = size;
    plan.push_back({&idle, parameters, request.tier == Tier::quick ? 1 : 2,
                    size == 10 ? Baselines::rest_on_it : Baselines::none});
  }
  return plan;
}

Measurement ten_from(Outcomes outcomes, std::size_t i) {
  return {"x", {i}, "m", {10, 0.1 / static_cast<double>(outcomes[i].replicas.size())}};
}

const Study from_paper{"s", "", scans_size, two_sizes, [](const Request&, Outcomes outcomes) {
                         Findings findings{{ten_from(outcomes, 0)}};
                         findings.measurements[0].paper = PaperReference::stored;
                         return findings;
                       }};

const Study fitted{"s", "", scans_size, two_sizes, [](const Request&, Outcomes) {
                     return Findings{{{"x", {0, 1}, "m", {10}, {}, PaperReference::stored}}};
                   }};

const Study from_baseline{"s", "", scans_size, two_sizes, [](const Request&, Outcomes outcomes) {
                            Findings findings{{ten_from(outcomes, 0)}};
                            findings.measurements[0].baseline = Tolerance{1, "why"};
                            return findings;
                          }};

const Study from_theory{
    "t",
    "",
    scans_size,
    two_sizes,
    [](const Request&, Outcomes outcomes) {
      Findings findings{{ten_from(outcomes, 0), ten_from(outcomes, 1)}};
      for (Measurement& one : findings.measurements) {
        one.theory = Theory{{10}, {1, "why"}};
      }
      return findings;
    },
    [](const Request&, Outcomes, Findings& findings) { findings.figures = {{"figure"}}; }};

const Study partly_noisy{
    "w",
    "",
    scans_size,
    [](const Request& request) {
      std::vector<Experiment> plan = two_sizes(request);
      plan.front().needs = {Ability::thermal_noise};
      return plan;
    },
    from_theory.measure,
    [](const Request&, Outcomes outcomes, Findings& findings) {
      const Outcome& drawn = outcomes[findings.measurements.at(0).outcomes.at(0)];
      findings.figures = {{"drawn", std::to_string(std::lround(drawn.parameters().K))}};
    }};

class Judging : public InScratchFolder {
 protected:
  void paper_rows(const std::string& rows) {
    file_with("paper/s.csv",
              "# format_version: 1\nquantity,parameters,claim,relation,value,unit,error,tolerance,"
              "quick_tolerance,tolerance_reason,source,known_difference\n" +
                  rows + "\n");
  }

  JobPool pool() {
    const Worker instant = [this](const Job& job, const JobState&, Seconds, const Watcher&) {
      sizes_run.push_back(job.parameters.K);
      if (job.parameters.K == breaks_at)
        return JobState{.stage = Stage::broken, .breakdown = "bang"};
      return JobState{.stage = Stage::finished};
    };
    return JobPool({.threads = 0, .remote_workers = {instant}, .commentary = Commentary::none});
  }

  std::string verdicts(const std::vector<const Study*>& studies) {
    options.studies = studies;
    sizes_run.clear();
    JobPool jobs = pool();
    results = Suite(options).run(jobs);
    std::vector<std::string> names;
    for (const Check& check : results.checks) names.emplace_back(name_of(check.verdict));
    return joined(names, " ");
  }

  std::vector<ReferenceRow> updated(const std::vector<ReferenceRow>& stored) {
    JobPool jobs = pool();
    auto rows = merged_baselines(stored, measure_baselines(from_baseline, options, jobs), options);
    file_with("baselines/s.csv", baseline_text(rows));
    return rows;
  }

  RunOptions options{.references = folder};
  Results results;
  std::vector<double> sizes_run;
  double breaks_at = 0;
};

TEST_F(Judging, EachMatchingRowIsACheckWithItsOwnId) {
  paper_rows(
      "x,K=1e1,A1,,10,m,,10%,,r,s,\nx,,A2,at_most,20,m,,0,,r,s,\nx,,A2,at least,20,m,,0,,r,s,\n"
      "x,K=20,A3,,10,m,,1,,r,s,\nx,,A4,,20,m,,1,,r,s,explained\nx,,A5,,10,m,,1,,r,s,explained\n"
      "x,,A6,,10,km,,1,,r,s,");
  EXPECT_EQ(verdicts({&from_paper}), "pass pass fail differs pass error");
  EXPECT_EQ(results.checks[1].id, "s/x/K=10/paper/A2");
  EXPECT_EQ(results.checks[2].id, "s/x/K=10/paper/A2/2");
}

TEST_F(Judging, OnlyTheQuickTierGetsTheQuickTolerance) {
  paper_rows("x,,,,13,m,,1,5,r,s,");
  EXPECT_EQ(verdicts({&from_paper}), "pass");
  options.tier = Tier::ci;
  EXPECT_EQ(verdicts({&from_paper}), "fail");
}

TEST_F(Judging, TheIntervalPaysForStudiesChecksAndRounds) {
  EXPECT_EQ(verdicts({&from_theory}), "pass pass");
  const double sigmas = results.checks[0].interval_half_width / 0.1;
  EXPECT_NEAR(std::erfc(sigmas / std::sqrt(2)), 0.01 / build_info().built_in_studies / 2 / 3, 1e-9);
}

TEST_F(Judging, RoundsDoubleOnlyTheOutcomesBehindAnInconclusiveCheck) {
  paper_rows("x,,,,10,m,,0.2,,r,s,");
  EXPECT_EQ(verdicts({&from_paper}), "pass");
  EXPECT_THAT(sizes_run, testing::UnorderedElementsAre(10, 10, 20));
  paper_rows("x,,,,11,m,,1,,r,s,");
  EXPECT_EQ(verdicts({&from_paper}), "inconclusive");
  EXPECT_EQ(std::ranges::count(sizes_run, 10), 4);
  options.tier = Tier::paper;
  EXPECT_EQ(verdicts({&from_paper}), "inconclusive");
  EXPECT_EQ(std::ranges::count(sizes_run, 10), 2 * 2);
}

TEST_F(Judging, AStudyDoesNotSeeTheExtraReplicasOfAnother) {
  paper_rows("x,,,,11,m,,1,,r,s,");
  EXPECT_EQ(verdicts({&from_paper, &from_theory}), "inconclusive pass pass");
  EXPECT_EQ(results.checks[1].comparison.measured.std_error, 0.1);
}

TEST_F(Judging, ABrokenJobSpoilsOnlyWhatRestsOnIt) {
  breaks_at = 20;
  EXPECT_EQ(verdicts({&from_theory}), "error pass error");
  EXPECT_THAT(results.checks[2].explanation, HasSubstr("bang"));
  EXPECT_TRUE(std::isnan(results.checks[2].comparison.measured.value));
  EXPECT_TRUE(results.figures.empty());
}

TEST_F(Judging, AnAnalysisThatThrowsIsAnErrorOfItsStudyAlone) {
  Study throwing = from_paper;
  throwing.measure = [](const Request&, Outcomes) -> Findings {
    throw std::runtime_error("no front");
  };
  EXPECT_EQ(verdicts({&throwing, &from_theory}), "error pass pass");
}

TEST_F(Judging, ThePaperAppliesOnlyAtItsParameters) {
  paper_rows("x,K=10,,,10,m,,1,,r,s,");
  for (const ParameterTexts& same :
       std::vector<ParameterTexts>{{{"K", "10,77"}}, {{"steps", "7"}}, {{"temperature", "1e3"}}}) {
    options.settings = same;
    EXPECT_EQ(verdicts({&from_paper}), "pass");
  }
  for (const ParameterTexts& other : std::vector<ParameterTexts>{
           {{"K", "20"}}, {{"temperature", "500"}}, {{"piston_velocity", "1"}}}) {
    options.settings = other;
    EXPECT_EQ(verdicts({&from_paper}), "");
    EXPECT_THAT(results.notes, Contains(HasSubstr("paper references did not apply")));
  }
}

TEST_F(Judging, AFitOverOtherValuesIsNotThePapersFit) {
  paper_rows("x,,,,10,m,,1,,r,s,\nx,\"K=20,10\",,,10,m,,1,,r,s,");
  EXPECT_EQ(verdicts({&fitted}), "pass pass");
  options.settings = {{"K", "10,30"}};
  EXPECT_EQ(verdicts({&fitted}), "");
}

TEST_F(Judging, ThePaperGatesAnotherSchemeOnlyWhenBorrowed) {
  paper_rows("x,,,,20,m,,1,,r,s,");
  options.dynamics.integrator = built_in_integrator("strang");
  EXPECT_EQ(verdicts({&from_paper}), "differs");
  options.against = "shardlow";
  EXPECT_EQ(verdicts({&from_paper}), "fail");
}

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
  EXPECT_EQ(verdicts({&from_baseline}), "");
}

TEST_F(Judging, AGateClaimsNoMoreThanItsBaselineResolves) {
  Study noisy = from_baseline;
  noisy.measure = [](const Request& request, Outcomes outcomes) {
    Findings findings = from_baseline.measure(request, outcomes);
    findings.measurements[0].estimate.std_error = 0.5;
    return findings;
  };
  JobPool jobs = pool();
  const ReferenceRow row = measure_baselines(noisy, options, jobs).at(0);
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
  const auto baselines = [&] { return References(folder, order, {}, {}).baselines_of_this_run(); };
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

TEST_F(Judging, AKnownDifferenceThatIsNotResolvedStaysOpenAndCostsNoRounds) {
  paper_rows("x,,,,11,m,,1,,r,s,explained");
  EXPECT_EQ(verdicts({&from_paper}), "inconclusive");
  EXPECT_EQ(exit_status(results), ExitStatus::passed);
  EXPECT_EQ(std::ranges::count(sizes_run, 10), 1);
  EXPECT_THAT(results.checks[0].causes, testing::IsEmpty());
}

TEST_F(Judging, ADifferenceNamesTheChecksThatGateOurValue) {
  Study derived = from_theory;
  derived.name = "s";
  derived.measure = [](const Request& request, Outcomes outcomes) {
    Findings findings = from_theory.measure(request, outcomes);
    findings.measurements.push_back(made_from("x", for_the_paper("y", {0}, {5})));
    findings.measurements.push_back(for_the_paper("z", {0}, {5}));
    return findings;
  };
  paper_rows("y,,,,20,,,1,,r,s,explained\nz,,,,20,,,1,,r,s,explained");
  EXPECT_EQ(verdicts({&derived}), "pass pass differs differs");
  EXPECT_THAT(results.checks[2].gated_by, testing::ElementsAre("s/x/K=10/theory"));
  EXPECT_THAT(results.checks[3].gated_by, testing::IsEmpty());
}

TEST_F(Judging, APartKeepsTheIdOfItsClaim) {
  file_with("paper/claims.csv",
            "# format_version: 1\nid,statement,place\nA,Both,\nA.b,The second,\neq.c,No part,\n");
  paper_rows("x,,A.b,,10,m,,1,,r,s,\nx,,eq.c,,10,m,,1,,r,s,");
  verdicts({&from_paper});
  EXPECT_EQ(results.claims.at(0).parts.at(0).id, "A.b");
  EXPECT_EQ(results.checks.at(0).id, "s/x/K=10/paper/A");
  EXPECT_EQ(results.checks.at(0).part, "b");
  EXPECT_EQ(results.checks.at(1).claim, results.claims.at(1).id);
}

TEST_F(Judging, ASmallerTierOrOtherSettingsTestOnlySomeOfAClaim) {
  file_with("paper/claims.csv",
            "# format_version: 1\nid,statement,place,least_tier\nA,All,,ci\nA.a,One,,\n");
  paper_rows("x,,A.a,,10,m,,1,,r,s,");
  const auto verdict = [&] {
    verdicts({&from_paper});
    return std::string(claim_rows(results).at(0).verdict());
  };
  EXPECT_EQ(verdict(), "partly checked");
  options.tier = Tier::ci;
  EXPECT_EQ(verdict(), "pass");
  options.settings = {{"K", "10"}};
  EXPECT_EQ(verdict(), "partly checked");
}

TEST_F(Judging, OnlyAnOlderCopyMayLackALaterRow) {
  const Study profiles{"shock-profiles", "", scans_size, two_sizes, [](const Request&, Outcomes) {
                         return Findings{{for_the_paper("width_over_md", {0}, {1}),
                                          for_the_paper("overshoot", {0}, {1})}};
                       }};
  const std::string head =
      "# format_version: 1\nquantity,parameters,claim,relation,value,unit,error,tolerance,"
      "quick_tolerance,tolerance_reason,source,known_difference,edition\nother,,,,1,,,1,,r,s,,";
  file_with("paper/shock-profiles.csv", head + "\n");
  EXPECT_EQ(verdicts({&profiles}), "error");
  EXPECT_THAT(results.notes, Contains(HasSubstr("older than they are: width_over_md")));
  file_with("paper/shock-profiles.csv", head + "2\n");
  EXPECT_EQ(verdicts({&profiles}), "error error");
  file_with("paper/shock-profiles.csv", head + "two\n");
  EXPECT_THAT(refusal_of([&] { verdicts({&profiles}); }), HasSubstr(".csv:3: edition"));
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

TEST_F(Judging, ThePaperAppliesAtTheConditionsThatItsFolderLists) {
  paper_rows("x,,,,10,m,,1,,r,s,");
  options.settings = {{"K", "77"}};
  EXPECT_EQ(verdicts({&from_paper}), "");
  file_with("paper/conditions.csv",
            "# format_version: 1\nstudy,parameters\ns,\"K=10,77\"\nt,kernel=lucy\n");
  EXPECT_EQ(verdicts({&from_paper}), "pass");
  options.settings["kernel"] = "lucy";
  EXPECT_EQ(verdicts({&from_paper}), "");
}

TEST_F(Judging, AReasonIsWrittenOnceOrInItsRow) {
  paper_rows("x,,,,20,m,,1,,r,s,see:walls\nx,,,,20,m,,1,,r,s,see: my notes");
  file_with("paper/differences.csv", "# format_version: 1\nid,reason\nwalls,Other walls.\n");
  EXPECT_EQ(verdicts({&from_paper}), "differs differs");
  EXPECT_EQ(results.checks[0].explanation, "Other walls.");
  EXPECT_EQ(results.checks[1].explanation, "see: my notes");
  file_with("paper/differences.csv",
            "# format_version: 1\nid,reason,tested_by\nwalls,Walls.,a/b c\nbox,A box.,\n");
  paper_rows("x,,,,20,m,,1,,r,s,see:walls+box");
  verdicts({&from_paper});
  EXPECT_EQ(results.checks[0].explanation, "Walls. A box.");
  EXPECT_THAT(results.checks[0].causes.at(0).tested_by, testing::ElementsAre("a/b", "c"));
  paper_rows("x,,,,20,m,,1,,r,s,see:wals");
  EXPECT_THAT(refusal_of([&] { verdicts({&from_paper}); }), HasSubstr("s.csv:3: known_difference"));
}

TEST_F(Judging, AFolderWithoutClaimsGetsThoseOfTheProgram) {
  verdicts({&from_theory});
  EXPECT_EQ(results.claims.size(), 32U);
  file_with("paper/claims.csv", "# format_version: 1\nid,statement,place\nA1,It holds,Fig. 1\n");
  verdicts({&from_theory});
  ASSERT_EQ(results.claims.size(), 1U);
  EXPECT_EQ(results.claims[0].statement, "It holds");
}

TEST_F(Judging, APlanWaitsForItsPilotRuns) {
  Study piloted = from_theory;
  piloted.pilots = [](const Request&) { return std::vector<Experiment>{{&idle, {.K = 7}, 1}}; };
  piloted.plan = [](const Request& request) {
    std::vector<Experiment> plan = two_sizes(request);
    if (!request.pilots.empty())
      plan[1].parameters.K = request.pilots[0].replicas.empty() ? 30 : 40;
    return plan;
  };
  verdicts({&piloted});
  EXPECT_THAT(sizes_run, testing::ElementsAre(7, 10, 40));
  breaks_at = 7;
  EXPECT_EQ(verdicts({&piloted}), "pass pass");
  EXPECT_THAT(sizes_run, testing::ElementsAre(7, 10, 30));
}

TEST_F(Judging, ABadRowIsRefusedWithItsLineAndColumn) {
  const auto refusal = [&](const std::string& row) {
    paper_rows(row);
    return refusal_of([&] { verdicts({&from_paper}); });
  };
  EXPECT_THAT(refusal("x,,,,,m,,1,,r,s,"), HasSubstr("s.csv:3"));
  EXPECT_THAT(refusal("x,,,,1,m,,,,r,s,"), HasSubstr("s.csv:3: tolerance"));
  EXPECT_THAT(refusal("x,,,,1,m,,-1,,r,s,"), HasSubstr("s.csv:3: tolerance"));
  EXPECT_THAT(refusal("x,,,,1,m,,a%,,r,s,"), HasSubstr("s.csv:3: tolerance"));
  EXPECT_THAT(refusal("x,,,,1,m,,1,,,s,"), HasSubstr("s.csv:3: tolerance_reason"));
  EXPECT_THAT(refusal("x.,,,,1,m,,1,,r,s,"), HasSubstr("s.csv:3: quantity"));
  EXPECT_THAT(refusal("x,Q=1,,,1,m,,1,,r,s,"), HasSubstr("s.csv:3: parameters: unknown key"));
  EXPECT_THAT(refusal("x,,,near,1,m,,1,,r,s,"), HasSubstr("s.csv:3: relation"));
  file_with("paper/s.csv", "# format_version: 2\nquantity,value\nx,1\n");
  EXPECT_THAT(refusal_of([&] { verdicts({&from_paper}); }), HasSubstr("reads version 1"));
}

TEST_F(Judging, AnExperimentThatCannotRunStaysInThePlanAsSkipped) {
  options.dynamics.integrator = built_in_integrator("sph");
  verdicts({&partly_noisy});
  EXPECT_THAT(sizes_run, testing::ElementsAre(20));
  ASSERT_EQ(results.checks.size(), 1U);
  EXPECT_EQ(results.checks[0].label, "K=20");
  EXPECT_EQ(results.skipped.at(0).reason, "the scheme sph has no thermal noise");
  EXPECT_THAT(results.skipped.at(0).quantities, testing::ElementsAre("x"));
  EXPECT_EQ(results.figures.at(0).title, "20");
}

TEST_F(Judging, APluginsStudiesShareTheBudgetOfFalseAlarms) {
  verdicts({&from_theory});
  const double alone = results.checks.at(0).interval_half_width;
  options.plugin_studies = 30;
  verdicts({&from_theory});
  EXPECT_GT(results.checks.at(0).interval_half_width, 1.05 * alone);
}

}  // namespace
}  // namespace sdpd
