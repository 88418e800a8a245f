#include <gmock/gmock.h>

#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/opening.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;

/// A passing run: a check by theory, and the paper's values for the claims A and B.
class OpeningAnswers : public testing::Test {
 protected:
  static Check passing(ReferenceKind kind, const char* claim, const char* part) {
    return {.study = "gas",
            .quantity = "pressure",
            .kind = kind,
            .claim = claim,
            .comparison = {{101}, {100}, 5},
            .verdict = Verdict::pass,
            .part = part};
  }

  Opening opening() const { return opening_of(results, claim_rows(results)); }
  std::string verdicts() const {
    const Opening all = opening();
    return all.code.verdict + " | " + all.paper.verdict + " | " +
           all.main_results.at(0).answer.verdict;
  }

  Results results{
      .provenance = {.tier = "ci", .scheme = std::string(default_scheme)},
      .claims = {{"A", "", "", {{"A.a"}, {"A.b"}}}, {"B"}},
      .checks = {passing(ReferenceKind::theory, "", ""), passing(ReferenceKind::paper, "B", ""),
                 passing(ReferenceKind::paper, "A", "a"), passing(ReferenceKind::paper, "A", "b")},
      .figures = {{.id = "f", .headline = Headline{"Pressure", "It is within 1%.", {"A"}}}}};
  const std::string yes = "Yes, as far as this run tests it. | ";
};

TEST_F(OpeningAnswers, AreYesOnlyIfEveryClaimIsConfirmed) {
  EXPECT_EQ(verdicts(), yes + "Yes. | Holds.");
  EXPECT_THAT(opening().scope, HasSubstr("the study gas at the ci tier"));
  results.checks.back().scope = Scope::partial;
  EXPECT_EQ(verdicts(), yes + "Not settled by this run. | Only partly checked.");
  results.checks.pop_back();
  EXPECT_EQ(verdicts(), yes + "Not settled by this run. | Only partly checked.");
  EXPECT_EQ(opening().main_results.at(0).answer.tone, "");
}

TEST_F(OpeningAnswers, CountAndShowWhatAPassRestsOn) {
  EXPECT_THAT(opening().paper.evidence, testing::Not(HasSubstr("caveat")));
  results.claims[0].parts[1].caveat = "The window is ours.";
  EXPECT_THAT(opening().paper.evidence, testing::AllOf(HasSubstr("2 confirmed (1 with a caveat)"),
                                                       HasSubstr("3 confirmed (1 with a caveat)")));
  EXPECT_EQ(opening().main_results.at(0).answer.verdict, "Holds, with a caveat.");
  const auto forms = renderings_of(results, std::vector<DrawnFigure>(1));
  EXPECT_THAT(forms.page_html, HasSubstr("The window is ours."));
  EXPECT_THAT(forms.whole_markdown, HasSubstr("The window is ours."));
}

TEST_F(OpeningAnswers, KeepADifferenceFromThePaperApartFromTheCode) {
  results.checks.back().verdict = Verdict::differs;
  results.checks.back().comparison.measured = {110};
  EXPECT_EQ(verdicts(), yes + "In part. | Holds only in part.");
  results.checks.push_back(passing(ReferenceKind::paper, "A", "b"));
  EXPECT_THAT(renderings_of(results, std::vector<DrawnFigure>(1)).summary_markdown,
              HasSubstr("| A.a | pressure | 100 | 101 | 5% | pass |\n"
                        "| A.b | pressure | 100 | 110 | 5% | differs (1 of 2) |\n"));
  for (Check& check : results.checks) check.scope = Scope::partial;
  results.provenance.scheme = "mine";
  EXPECT_EQ(verdicts(), yes + "Not in full. | Differs from the paper.");
  EXPECT_THAT(opening().paper.evidence, HasSubstr("this run is of mine"));
}

TEST_F(OpeningAnswers, ShowAFailureThatBelongsToNoPart) {
  results.checks.front().claim = "A";
  results.checks.front().verdict = Verdict::fail;
  EXPECT_EQ(opening().main_results.at(0).comparisons.at(0).verdict, "fail (1 of 3)");
}

TEST_F(OpeningAnswers, LeaveOpenWhatIsNotResolved) {
  results.checks.back().verdict = Verdict::inconclusive;
  const std::string open =
      "Not settled by this run. | Holds in part, and the rest is not resolved.";
  EXPECT_EQ(verdicts(), "Not decided. | " + open);
  results.checks.back().role = Role::informative;
  EXPECT_EQ(verdicts(), yes + open);
  results.skipped = {{"", {"the forces"}, "gas", Status::no_evidence}};
  EXPECT_EQ(opening().code.verdict, "Not decided.");
  EXPECT_THAT(opening().code.evidence, HasSubstr("could not judge the forces"));
}

TEST_F(OpeningAnswers, OfAFailedRunReproduceNothing) {
  Check& law = results.checks.front();
  law.verdict = Verdict::fail;
  law.diagnosis = "a wrong kernel";
  EXPECT_THAT(verdicts(), testing::StartsWith("No. | Not shown"));
  EXPECT_THAT(opening().code.evidence,
              testing::AllOf(HasSubstr("1 check fails"), HasSubstr("a wrong kernel")));
  law.verdict = Verdict::error;
  law.explanation = "it blew up";
  EXPECT_THAT(verdicts(), testing::StartsWith("Not shown: the run has errors. | Not shown"));
  EXPECT_THAT(opening().code.evidence, HasSubstr("it blew up"));
}

TEST_F(OpeningAnswers, SayWhatWasNotTested) {
  results.checks.front().kind = ReferenceKind::paper;
  EXPECT_EQ(opening().code.verdict, "Not tested.");
  results.checks = {passing(ReferenceKind::theory, "", "")};
  EXPECT_EQ(verdicts(), yes + "Not tested. | Not compared with the paper.");
  results.checks.clear();
  EXPECT_EQ(opening().code.verdict, "Not decided.");
}

TEST_F(OpeningAnswers, OfAUsersCodeLeaveThePaperForLast) {
  results.provenance.scheme = "mine";
  const auto page = [&] { return renderings_of(results, std::vector<DrawnFigure>(1)).page_html; };
  EXPECT_LT(page().find("Under test is mine"), page().find("Is this code right?"));
  EXPECT_LT(page().find("<h2>The checks"), page().find("Is the paper reproduced?"));
  results.checks.resize(1);
  EXPECT_THAT(page(), testing::Not(HasSubstr("claim by claim")));
}

TEST_F(OpeningAnswers, AreInEveryFormOfTheReport) {
  const std::vector<DrawnFigure> drawn(1);
  for (const std::string& text :
       {renderings_of(results, drawn).summary_markdown,
        renderings_of(results, drawn).whole_markdown, renderings_of(results, drawn).page_html}) {
    EXPECT_THAT(
        text, testing::AllOf(HasSubstr("Is this code right?"),
                             HasSubstr("Is the paper reproduced?"), HasSubstr("It is within 1%.")));
  }
}

}  // namespace
}  // namespace sdpd
