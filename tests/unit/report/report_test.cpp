#include "studies/harness/report/report.hpp"

#include <cmath>

#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/claim_table.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/verdicts/reference_file.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using testing::Not;
using Report = InScratchFolder;

Check check_with(const std::string& claim, Verdict verdict) {
  return {.id = "study/" + claim,
          .study = "study",
          .quantity = "pressure",
          .parameters = {{"K", "10,50"}, {"dt", "0.13"}, {"eos", "ideal"}},
          .claim = claim,
          .unit = "Pa",
          .comparison = {{106, 0.3, 7}, {100, 0.4}, 2},
          .interval_half_width = 1.5,
          .tolerance_reason = "a fiftieth",
          .verdict = verdict,
          .rerun_command = "sdpd run study"};
}

Results mixed_results() {
  Results results{{.step_cost = StepCost{{2, 0.1, 7}, 1e-3}}, read_claims(default_references())};
  results.checks = {check_with("S1", Verdict::pass), check_with("D4", Verdict::differs),
                    check_with("H2", Verdict::fail), check_with("G1", Verdict::inconclusive),
                    check_with("", Verdict::error)};
  results.checks.back().comparison.measured = {NAN, INFINITY};
  return results;
}

TEST_F(Report, ResultsComeBackAsTheyWereWritten) {
  const std::string written = results_json(mixed_results());
  file_with("results.json", written);
  EXPECT_EQ(results_json(read_results(folder)), written);
  EXPECT_THAT(written, HasSubstr(R"("parameters":{"K":[10,50],"dt":0.13,"eos":"ideal"})"));
}

TEST_F(Report, DamagedResultsAreRefusedWithThePlace) {
  const auto refusal_with = [&](const std::string& good, const std::string& bad) {
    std::string text = results_json(mixed_results());
    file_with("results.json", text.replace(text.find(good), good.size(), bad));
    return refusal_of([&] { read_results(folder); });
  };
  EXPECT_THAT(refusal_with("\"differs\"", "\"fine\""), HasSubstr(".checks[1].verdict must be one"));
  EXPECT_THAT(refusal_with("\"value\":106.0", "\"value\":\"\""), HasSubstr(".checks[0].value"));
  EXPECT_THAT(refusal_with("\"format_version\": 1", "\"format_version\": 2"),
              HasSubstr("format_version"));
  EXPECT_THAT(refusal_with("\"checks\": [", "\"checks\": "), HasSubstr("line"));
}

TEST(StoredFormats, ResultsOfVersionOneOpenWhole) {
  const Results results = read_results(stored_format("1"));
  const std::string rewritten = results_json(results),
                    stored = read_text(stored_format("1/results.json"));
  ASSERT_FALSE(results.checks.empty());
  EXPECT_EQ(results.claims.size(), 32U);
  EXPECT_EQ(rewritten.substr(rewritten.find("\"checks\"")),
            stored.substr(stored.find("\"checks\"")));
}

TEST(Claims, ListsEveryClaimWithFailuresFirst) {
  const Results results = mixed_results();
  const std::vector<ClaimRow> claims = claim_rows(results);
  ASSERT_EQ(claims.size(), 32);
  std::vector<std::string_view> first;
  for (std::size_t row = 0; row < 4; ++row) first.push_back(claims[row].claim.id);
  EXPECT_THAT(first, testing::ElementsAre("H2", "G1", "D4", "S1"));
  EXPECT_THAT(claims_sentence(claims), HasSubstr("28 not checked"));
}

TEST(Junit, CountsWhatGatesAsTheExitStatusDoes) {
  EXPECT_THAT(
      junit_xml(mixed_results()),
      testing::AllOf(
          HasSubstr(R"(<testsuites name="sdpd" tests="5" failures="2" errors="1" time="0.000">)"),
          HasSubstr(R"(skipped="1">)")));
}

TEST(Junit, SharesTheWallTimeAmongStudiesAsTheirJobsDid) {
  Results results = mixed_results();
  results.checks[0].study = "other";
  results.provenance.wall_seconds = 10;
  EXPECT_THAT(junit_xml(results), HasSubstr(R"(name="study/S1" time="2.000")"));
  results.provenance.study_times = {{{"other", 12}, {"study", 8}}};
  EXPECT_THAT(junit_xml(results), testing::AllOf(HasSubstr(R"(name="study/S1" time="6.000")"),
                                                 HasSubstr(R"(name="study/H2" time="1.000")")));
}

TEST_F(Report, AFigureShowsAnyNameAsItIs) {
  for (const std::string name :
       {"'first", "a''b'''", "x&#x41;y", "a&#xZZ", "`a` @b \\n \"", "end\\"}) {
    const Curve curve{.label = name, .x = {1, 2}, .y = {1, 2}};
    const DrawnFigure drawn = write_figure({"f", "", "", {{{{"x"}, {name}, {curve}}}}}, folder);
    EXPECT_EQ(drawn.problem, "");
    EXPECT_THAT(drawn.svg, HasSubstr(">" + joined(parts_of(name, "&"), "&#x26;") + "<"));
  }
}

TEST(Evidence, GivesBothErrorsTheDistanceTheToleranceAndTheCommand) {
  EXPECT_THAT(describe(check_with("H2", Verdict::fail)),
              testing::AllOf(HasSubstr("106.00 ± 0.30 Pa"), HasSubstr("100.00 ± 0.40 Pa"),
                             HasSubstr("12 sigma"), HasSubstr("2 Pa: a fiftieth"),
                             HasSubstr("sdpd run study")));
}

TEST(Numbers, AreRoundedToTwoDigitsOfTheirError) {
  EXPECT_EQ(plus_minus(1975.013, 2.14), "1975.0 ± 2.1");
  EXPECT_EQ(plus_minus(1.46614e9, 1.23e6), "(1.4661 ± 0.0012)e9");
}

TEST_F(Report, TheReadmeShowsTheClaimsAndFiguresAndIsRenewed) {
  Results results = mixed_results();
  write_report(results, folder);
  results.figures = {{"wave", "A wave", "", {{{{"x"}, {"y"}, {{.x = {1, 2}, .y = {1, 2}}}}}}}};
  EXPECT_THAT(write_report(results, folder), testing::IsEmpty());
  EXPECT_THAT(
      read_text(folder / "README.md"),
      testing::AllOf(HasSubstr("| fail | **H2**"), HasSubstr("![A wave](figures/wave.svg)")));
}

TEST_F(Report, AUsersOwnReadmeIsKept) {
  file_with("README.md", "mine\n");
  EXPECT_THAT(write_report(mixed_results(), folder), testing::ElementsAre(HasSubstr("README.md")));
  EXPECT_EQ(read_text(folder / "README.md"), "mine\n");
}

TEST_F(Report, TheWallTimeAdmitsToJobsThatItLeavesOut) {
  EXPECT_THAT(summary_markdown({.provenance = {.reused_jobs = 7}}), HasSubstr("earlier (7)"));
  EXPECT_THAT(summary_markdown({.provenance = {.reused_jobs = 0}}), Not(HasSubstr("earlier")));
}

TEST_F(Report, UsersTextStaysTextInEveryFile) {
  const std::string hostile = "=<script>&\"'`touch ran`\n'; system('touch ran'); '";
  Results results = mixed_results();
  Check& check = results.checks[2];
  results.provenance.scheme = check.id = check.label = check.unit = check.explanation = hostile;
  results.claims.push_back({check.claim = hostile, hostile, hostile});
  results.notes = {hostile};
  results.tables = {{"table", hostile, hostile, {hostile}, {{hostile}}}};
  const Curve curve{.label = hostile, .x = {1, 2}, .y = {1, 2}};
  results.figures = {{"figure", hostile, hostile, {{{{hostile}, {hostile}, {curve}}}}}};

  EXPECT_THAT(write_report(results, folder), testing::IsEmpty());
  for (const char* name : {"index.html", "junit.xml", "figures/figure.svg"}) {
    EXPECT_THAT(read_text(folder / name), Not(HasSubstr("<script>"))) << name;
  }
  EXPECT_THAT(read_text(folder / "summary.md"), Not(HasSubstr("Scheme: =<script>")));
  EXPECT_THAT(read_text(folder / "README.md"),
              testing::AllOf(HasSubstr("### =\\<script\\>"), Not(HasSubstr("# =<script>")),
                             Not(HasSubstr("| =<script>")), Not(HasSubstr("[=<script>"))));
  EXPECT_THAT(read_text(folder / "figures/figure.csv"), HasSubstr(",\"'=<script>"));
  EXPECT_FALSE(std::filesystem::exists(folder / "figures/ran"));

  results.figures.front().id = "../outside";
  EXPECT_THAT(refusal_of([&] { write_report(results, folder); }), HasSubstr("cannot name"));
}

}  // namespace
}  // namespace sdpd
