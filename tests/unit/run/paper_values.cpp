// Which of the paper's values judge a run.

#include "tests/unit/run/judging.hpp"

namespace sdpd::judging {
namespace {

using testing::Contains;
using testing::HasSubstr;

const Study fitted{"s", "", scans_size, two_sizes, [](const Request&, Outcomes) {
                     return Findings{{{"x", {0, 1}, "m", {10}, {}, PaperReference::stored}}};
                   }};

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

}  // namespace
}  // namespace sdpd::judging
