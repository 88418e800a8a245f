// The rounds of a run, its budget of false alarms, and runs that break down or are skipped.

#include <algorithm>
#include <cmath>
#include <random>

#include "studies/harness/jobs/build_info.hpp"
#include "tests/unit/run/judging.hpp"

namespace sdpd::judging {
namespace {

using testing::HasSubstr;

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

TEST_F(Judging, TheIntervalPaysForStudiesChecksAndRounds) {
  EXPECT_EQ(verdicts({&from_theory}), "pass pass");
  const double sigmas = results.checks[0].interval_half_width / 0.1;
  EXPECT_NEAR(std::erfc(sigmas / std::sqrt(2)), 0.01 / build_info().built_in_studies / 2 / 3, 1e-9);
}

TEST_F(Judging, AnOpeningSavesReplicasAndLeavesTheLastRoundAsLarge) {
  Study opening = from_paper;
  opening.plan = [](const Request&) {
    return std::vector<Experiment>{{.protocol = &idle, .replicas = 7, .opening_replicas = 2}};
  };
  EXPECT_THAT(replicas_by_round(opening.plan({}).front(), Tier::ci),
              testing::ElementsAre(2, 3, 5, 7, 14, 28));
  paper_rows("x,,A1,,10,m,,1,,r,s,");
  EXPECT_EQ(verdicts({&opening}), "pass");
  EXPECT_EQ(sizes_run.size(), 2U);
  paper_rows("x,,A1,,11,m,,1,,r,s,");
  EXPECT_EQ(verdicts({&opening}), "inconclusive");
  EXPECT_EQ(sizes_run.size(), 28U);
}

TEST_F(Judging, ARunIsDoubledOnlyOnceTheOthersOfItsCheckHaveTheirPlannedReplicas) {
  Study both = from_theory;
  both.plan = [](const Request& request) {
    std::vector<Experiment> plan = two_sizes(request);
    plan.front().replicas = 4;
    plan.front().opening_replicas = 1;
    return plan;
  };
  both.measure = [](const Request&, Outcomes outcomes) {
    Measurement one = ten_from(outcomes, 0);
    one.outcomes = {0, 1};
    one.theory = Theory{{10}, {0.2, "why"}};
    return Findings{{one}};
  };
  EXPECT_EQ(verdicts({&both}), "pass");
  EXPECT_THAT(sizes_run, testing::UnorderedElementsAre(10, 10, 20));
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

TEST_F(Judging, AnInconclusiveCheckNamesACommandThatSettlesIt) {
  paper_rows("x,,,,10,m,,0.05,,r,s,");
  EXPECT_EQ(verdicts({&from_paper}), "inconclusive");
  EXPECT_THAT(results.checks[0].explanation, testing::EndsWith("--replicas 4"));
  options.replica_factor = 4;
  EXPECT_EQ(verdicts({&from_paper}), "pass");
}

TEST_F(Judging, EachPlannedMeasurementIsCountedExactlyOnce) {
  std::mt19937 random(1);
  options.dynamics.integrator = built_in_integrator("sph");
  breaks_at = 20;
  for (int trial = 0; trial < 30; ++trial) {
    const Experiment sound{&idle, {}, 1};
    std::vector plan(5, sound);
    plan[1].parameters.K = breaks_at;
    plan[2].needs = {Ability::thermal_noise};
    plan[3].prospect = no_evidence("too short");
    plan[4].parameters.K = 30;
    std::vector<Measurement> planned;
    planned.reserve(8);
    for (int k = 0; k < 8; ++k) {
      planned.push_back({"m" + std::to_string(k),
                         {random() % 5, random() % 5},
                         "",
                         {10.0 + static_cast<double>(random() % 3), 0.01},
                         Theory{{10}, {1, "why"}}});
    }
    const Study drawn{.name = "drawn",
                      .plan = [&](const Request&) { return plan; },
                      .measure = [&](const Request&, Outcomes) { return Findings{planned}; },
                      .needs = {}};
    verdicts({&drawn});
    for (const Measurement& one : planned) {
      auto count = std::ranges::count(results.checks, one.quantity, &Check::quantity);
      for (const Skipped& skipped : results.skipped)
        count += std::ranges::count(skipped.quantities, one.quantity);
      EXPECT_EQ(count, 1) << one.quantity;
      const auto check = std::ranges::find(results.checks, one.quantity, &Check::quantity);
      const bool has_evidence =
          std::ranges::all_of(one.outcomes, [](auto k) { return k % 4 == 0; });
      EXPECT_TRUE(has_evidence || check == results.checks.end() || check->verdict != Verdict::pass);
    }
  }
}

TEST_F(Judging, APluginsStudiesShareTheBudgetOfFalseAlarms) {
  verdicts({&from_theory});
  const double alone = results.checks.at(0).interval_half_width;
  options.plugin_studies = 30;
  verdicts({&from_theory});
  EXPECT_GT(results.checks.at(0).interval_half_width, 1.05 * alone);
}

}  // namespace
}  // namespace sdpd::judging
