// The claims that checks belong to, and the known differences from them.

#include <algorithm>

#include "studies/harness/report/claim_table.hpp"
#include "tests/unit/run/judging.hpp"

namespace sdpd::judging {
namespace {

using testing::HasSubstr;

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
  EXPECT_EQ(results.claims.size(), 33U);
  file_with("paper/claims.csv", "# format_version: 1\nid,statement,place\nA1,It holds,Fig. 1\n");
  verdicts({&from_theory});
  ASSERT_EQ(results.claims.size(), 1U);
  EXPECT_EQ(results.claims[0].statement, "It holds");
}

}  // namespace
}  // namespace sdpd::judging
