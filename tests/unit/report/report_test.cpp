#include <cmath>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/claim_table.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/report.hpp"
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
  results.checks = {check_with("S2", Verdict::pass), check_with("D4", Verdict::differs),
                    check_with("H2", Verdict::fail), check_with("G1", Verdict::inconclusive),
                    check_with("", Verdict::error)};
  results.checks[1].causes = {{"A box.", {"study/S2"}}};
  results.checks[1].shown_as = ShownAs::exponential;
  results.checks.back().comparison.measured = {NAN, INFINITY};
  return results;
}

TEST_F(Report, ResultsComeBackAsTheyWereWritten) {
  const std::string written = results_json(mixed_results());
  file_with("results.json", written);
  EXPECT_EQ(results_json(read_results(folder)), written);
  EXPECT_THAT(written, HasSubstr(R"("parameters":{"K":[10,50],"dt":0.13,"eos":"ideal"})"));
}

TEST_F(Report, TablesOfOneTitleAndHeaderAreShownAsOne) {
  const Results results{.tables = {{"table-b", "Both", "Shared. Of b.", {"x"}, {{"2"}}},
                                   {"table-c", "Both", "Other columns.", {"y"}, {{"3"}}},
                                   {"table-a", "Both", "Shared. Of a.", {"x"}, {{"1"}}}}};
  const std::vector<ReportTable> shown = shown_tables(results);
  ASSERT_EQ(shown.size(), 2U);
  EXPECT_EQ(shown[0].caption, "Shared. Of a. Of b.");
  EXPECT_EQ(shown[0].rows, (std::vector<std::vector<std::string>>{{"1"}, {"2"}}));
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

/// The numbers of a table end its line, and older files lack them.
std::string without_table_numbers(std::string json) {
  for (std::size_t start = 0; (start = json.find(",\"numbers\":")) != std::string::npos;)
    json.erase(start, json.rfind('}', json.find('\n', start)) - start);
  return json;
}

TEST(StoredFormats, ResultsOfVersionOneOpenWhole) {
  const Results results = read_results(stored_format("1"));
  const std::string rewritten = without_table_numbers(results_json(results)),
                    stored = read_text(stored_format("1/results.json"));
  ASSERT_FALSE(results.checks.empty());
  EXPECT_EQ(results.claims.size(), 33U);
  EXPECT_EQ(rewritten.substr(rewritten.find("\"checks\"")),
            stored.substr(stored.find("\"checks\"")));
}

TEST(StoredFormats, JoinedResultsOpenWhole) {
  const Results results = read_results(stored_format("1/with-parts"));
  EXPECT_EQ(results.runs.size(), 2U);
  EXPECT_EQ(without_table_numbers(results_json(results)),
            read_text(stored_format("1/with-parts/results.json")));
}

TEST(Claims, ListsTheFailuresAndThenThePapersOrder) {
  const Results results = mixed_results();
  const std::vector<ClaimRow> claims = claim_rows(results);
  ASSERT_EQ(claims.size(), 33);
  std::vector<std::string_view> first;
  for (std::size_t row = 0; row < 4; ++row) first.push_back(claims[row].claim.id);
  EXPECT_THAT(first, testing::ElementsAre("H2", "G1", "S1", "S2"));
  EXPECT_THAT(claims_sentence(claims), HasSubstr("29 not checked"));
}

TEST(Claims, AreConfirmedOnlyIfEveryPartIs) {
  Results results{.claims = {{"A", "", "", {{"A.a"}, {"A.b"}}}},
                  .checks = {check_with("A", Verdict::pass)}};
  const auto verdict = [&] { return std::string(claim_rows(results).front().verdict()); };
  EXPECT_EQ(verdict(), "not checked");
  results.checks[0].part = "a";
  EXPECT_EQ(verdict(), "partly checked");
  results.checks.push_back(check_with("A", Verdict::inconclusive));
  results.checks[1].part = "b";
  results.checks[1].role = Role::informative;
  EXPECT_EQ(claims_sentence(claim_rows(results)),
            "The paper's 1 claims: 1 not resolved. Their 2 parts: 1 confirmed, 1 not resolved.");
  EXPECT_THAT(junit_xml(results),
              testing::AllOf(HasSubstr(R"(failures="0")"), HasSubstr(R"(skipped="1")")));
  results.checks[1].verdict = Verdict::pass;
  EXPECT_EQ(verdict(), "pass");
}

TEST(Causes, StandAsTheirTestsCameOut) {
  Results results = mixed_results();
  const auto standing = [&](const std::vector<std::string>& tested_by) {
    results.checks[1].causes[0].tested_by = tested_by;
    return explanations_of({{}, {&results.checks[1]}}, results).at(0).standing;
  };
  EXPECT_EQ(standing({}), "Guess, not tested");
  EXPECT_EQ(standing({"study/S"}), "Guess, not tested in this run");
  EXPECT_EQ(standing({"S2/study"}), "Tested, and supported");
  EXPECT_EQ(standing({"H2"}), "Tested, and not supported");
  EXPECT_EQ(standing({"S2", "H2"}), "Tested, and not settled (1 of 2 checks pass)");
  EXPECT_EQ(standing({"G1"}), "Tested, and not settled (0 of 1 checks pass)");
}

TEST(Causes, OfACheckThatTestsAnotherCauseAreLeftOut) {
  Results results = mixed_results();
  Check lead = results.checks[1];
  lead.id = "study/lead";
  lead.causes[0] = {.reason = "The lead need not hold."};
  results.checks.push_back(lead);
  const auto count = [&](const std::vector<std::string>& tested_by) {
    results.checks[1].causes[0].tested_by = tested_by;
    return explanations_of({{}, {&results.checks[1], &results.checks.back()}}, results).size();
  };
  EXPECT_EQ(count({}), 2);
  EXPECT_EQ(count({"lead"}), 1);
}

TEST(Numbers, ReadAsThePaperPrintsThem) {
  Check check{.quantity = "drift_log_prefactor",
              .comparison = {{std::log(10.0), 0.1}, {std::log(217.0)}, std::log(2.0)},
              .interval_half_width = std::log(2.0),
              .shown_as = ShownAs::exponential};
  EXPECT_EQ(reference_text(check), "217");
  EXPECT_EQ(ours_text(check), "10 (5 to 20)");
  EXPECT_EQ(tolerance_text(check, check.comparison.tolerance), "a factor 2");
  check = {.comparison = {{5}, {1}, 0.9, Relation::at_least}};
  EXPECT_EQ(tolerance_text(check, 0.9), "down to 0.1");
  check = {.unit = "Pa", .comparison = {{1.4e9}, {1.47e9}, 5e6}};
  EXPECT_EQ(reference_text(check), "1.47 GPa");
}

TEST(Tables, HaveTheirNumbersAsNumbers) {
  const auto numbers = [](const std::string& cell) {
    const std::string json = results_json({.tables = {{.rows = {{cell}}}}});
    const std::size_t start = json.find("[[[") + 3;
    return json.substr(start, json.find("]]]") - start);
  };
  EXPECT_EQ(numbers(plus_minus(-7.19e-9, 6e-10)), R"({"value":-7.19e-09,"error":6e-10})");
  EXPECT_EQ(numbers("+0.012"), R"({"value":0.012})");
  EXPECT_EQ(numbers("(1.75 ± 0.01)·K^(-1.0 ± 0.2)"),
            R"({"value":1.75,"error":0.01},{"value":-1.0,"error":0.2})");
  EXPECT_EQ(numbers("K = 10, η = 0.1 mPa·s"), R"({"value":10.0},{"value":0.1})");
  for (const char* words : {"", "eos-2", "m0", "infinite", "nan", "kg/m³"})
    EXPECT_EQ(numbers(words), "") << words;
}

Check named(Check check) {
  name_check(check, read_quantity_names(default_references()));
  return check;
}

TEST(Names, GiveAPhysicistsUnitAndKeepTheStoredOne) {
  const Check width = named({.quantity = "shock_width", .unit = "reduced"});
  EXPECT_EQ(reference_text(width), "0 spacings");
  EXPECT_EQ(width.unit, "reduced");
  EXPECT_EQ(reference_text({.unit = "thermal", .shown_unit = "1"}), "0");
  EXPECT_EQ(reference_text(named({.quantity = "shock_width", .unit = "nm"})), "0 nm");
}

TEST(Names, GiveTheBoxOfADriftRateAndTheStepsOfAnExponent) {
  const Check rate = named({.quantity = "drift_rate", .parameters = {{"cells", "5x5x5"}}});
  EXPECT_THAT(title_of(rate), HasSubstr("125 particles"));
  EXPECT_THAT(describe(rate), HasSubstr("125 particles"));
  EXPECT_THAT(results_json({.checks = {rate}}), HasSubstr(R"("particles":125)"));
  EXPECT_EQ(
      title_of(named(
          {.quantity = "drift_exponent", .parameters = {{"dt", "0.3,0.4,0.5"}}, .label = "K=10"})),
      "drift exponent over Δt = 0.3 to 0.5 (K = 10)");
}

TEST(Names, RoundADerivedValueButNotATypedOne) {
  EXPECT_EQ(title_of({.quantity = "speed", .label = "K=1234567 viscosity=0.000101005389701"}),
            "speed (K = 1234567, η = 0.000101 Pa·s)");
}

TEST(Names, DoNotCallOurBoundThePapers) {
  Check check{.quantity = "drift_log_ratio_of_sizes", .kind = ReferenceKind::baseline};
  EXPECT_EQ(origin_text(named(check)), "baseline");
  check.kind = ReferenceKind::paper;
  EXPECT_EQ(origin_text(named(check)), "our bound");
}

TEST_F(Report, ThePagesClaimsShowTheirTolerances) {
  const std::string page = renderings_of(mixed_results(), {}).page_html;
  const std::size_t claim = page.find(R"(id="S2")");
  EXPECT_THAT(page.substr(claim, page.find("</summary>", claim) - claim),
              HasSubstr(R"(<span data-name="Tolerance">2%</span>)"));
}

TEST_F(Report, ALaterRunReplacesOnlyItsOwnStudies) {
  Results first = mixed_results(), again = mixed_results();
  first.provenance.commit = "old";
  first.provenance.study_times = {{{"other", 12}, {"study", 8}}};
  first.checks.resize(2);
  first.checks[0].study = "other";
  first.notes = {"study: gone", "other: kept"};
  first.tables = {{.id = "gone", .study = "study"}, {.id = "kept", .study = "other"}};
  again.provenance.commit = "new";
  again.checks.resize(1);
  write_report(joined_results({first, again}), folder);
  const Results all = read_results(folder);
  EXPECT_EQ(all.checks.size(), 2U);
  EXPECT_THAT(all.notes, testing::ElementsAre("other: kept"));
  EXPECT_EQ(all.tables.at(0).id, "kept");
  EXPECT_EQ(all.provenance.commit, "several");
  EXPECT_THAT(renderings_of(all, {}).summary_markdown,
              testing::AllOf(HasSubstr("Commit: old"), HasSubstr("Commit: new"),
                             HasSubstr("jobs: other 12 s\n")));
  EXPECT_EQ(joined_results({all, again}).runs.size(), 2U);
  again.provenance.tier = "ci";
  EXPECT_THAT(refusal_of([&] { joined_results({all, again}); }), HasSubstr("one tier"));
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
  EXPECT_THAT(junit_xml(results), HasSubstr(R"(name="study/S2" time="2.000")"));
  results.provenance.study_times = {{{"other", 12}, {"study", 8}}};
  EXPECT_THAT(junit_xml(results), testing::AllOf(HasSubstr(R"(name="study/S2" time="6.000")"),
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
  EXPECT_THAT(renderings_of({.provenance = {.reused_jobs = 7}}, {}).summary_markdown,
              HasSubstr("earlier (7)"));
  EXPECT_THAT(renderings_of({.provenance = {.reused_jobs = 0}}, {}).summary_markdown,
              Not(HasSubstr("earlier")));
}

TEST_F(Report, UsersTextStaysTextInEveryFile) {
  const std::string hostile = "=<script>&\"'`touch ran`\n'; system('touch ran'); '";
  Results results = mixed_results();
  Check& check = results.checks[2];
  results.provenance.scheme = check.id = check.label = check.unit = check.explanation = hostile;
  check.name = check.against = results.checks[1].causes[0].reason = hostile;
  results.claims.push_back(
      {check.claim = hostile, hostile, hostile, {{hostile, hostile}}, hostile});
  results.notes = {hostile};
  results.tables = {{"table", hostile, hostile, {hostile}, {{hostile}}}};
  const Curve curve{.label = hostile, .x = {1, 2}, .y = {1, 2}};
  results.figures = {{"figure",
                      hostile,
                      hostile,
                      {{{{hostile}, {hostile}, {curve}}}},
                      Headline{hostile, hostile, {hostile}}}};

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
