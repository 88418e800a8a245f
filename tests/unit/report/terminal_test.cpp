#include <gmock/gmock.h>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// A passing run, in which each study has a difference from the paper and a long note.
Results passing_studies(int count) {
  Results results;
  for (int n = 0; n < count; ++n) {
    const std::string study = "study" + std::to_string(n);
    results.checks.push_back({.id = study + "/law", .study = study, .verdict = Verdict::pass});
    results.checks.push_back({.id = study + "/printed",
                              .study = study,
                              .quantity = "printed",
                              .kind = ReferenceKind::paper,
                              .verdict = Verdict::differs});
    results.notes.push_back(study + ": " + joined(std::vector<std::string>(30, "remark"), " "));
  }
  return results;
}

std::string summary_of(const Results& results) {
  return terminal_text(results, Shown::summary, Colour::off);
}

TEST(Terminal, APassFitsTheScreenAndSaysWhatItLeavesOut) {
  for (int count = 1; count <= 11; ++count) {
    const std::vector<std::string> lines = parts_of(summary_of(passing_studies(count)), "\n");
    EXPECT_LE(lines.size(), 21U);
    for (const std::string& line : lines) EXPECT_LE(text_width(line), 100U) << line;
  }
  EXPECT_THAT(summary_of(passing_studies(1)), HasSubstr("remark"));
  EXPECT_THAT(summary_of(passing_studies(11)),
              AllOf(Not(HasSubstr("remark")), Not(HasSubstr("differs")),
                    HasSubstr("11 differences from the paper and 11 notes")));
  EXPECT_THAT(terminal_text(passing_studies(11), Shown::everything, Colour::off),
              AllOf(HasSubstr("note: study10: remark"), HasSubstr("differs")));
}

TEST(Terminal, AFailureLeadsWithItsCauseAndKeepsTheNotesThatBearOnIt) {
  Results results = passing_studies(11);
  results.checks[0].verdict = Verdict::error;
  results.checks[8].verdict = Verdict::fail;
  results.checks[8].diagnosis = "a wrong kernel";
  results.notes.emplace_back("a job was corrupt");
  EXPECT_THAT(summary_of(results),
              AllOf(testing::StartsWith("fail: study4/law\n  likely     a wrong kernel"),
                    HasSubstr("note: study4:"), HasSubstr("a job was corrupt"),
                    Not(HasSubstr("note: study5:"))));
}

TEST(Terminal, SaysWhatDoesNotApplyOnlyIfThatLeavesNoVerdict) {
  Results results = passing_studies(1);
  results.skipped = {{"it has no noise", {"law"}, "study0"}};
  results.notes = {"study0: it has no noise: law"};
  EXPECT_THAT(summary_of(results), Not(HasSubstr("no noise")));
  results.skipped.push_back({"nothing judged it", {"the noise"}, "study0", Status::no_evidence});
  EXPECT_THAT(summary_of(results), HasSubstr("no noise"));
}

TEST(Terminal, ManyFailuresAreCountedUnlessAllAreAskedFor) {
  Results results = passing_studies(11);
  for (Check& check : results.checks) check.verdict = Verdict::fail;
  EXPECT_THAT(summary_of(results), HasSubstr("--all shows 17 more."));
  EXPECT_THAT(terminal_text(results, Shown::everything, Colour::off),
              HasSubstr("fail: study10/law"));
}

}  // namespace
}  // namespace sdpd
