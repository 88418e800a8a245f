// Properties of every report, on drawn results.

#include <gmock/gmock.h>

#include <array>
#include <random>

#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/formats.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;

/// Mostly passes, so that one entry often decides the status.
Results drawn_results(std::mt19937& random) {
  const auto below = [&](std::size_t count) { return random() % count; };
  const auto study = [&] { return std::array{"alpha", "beta", "gamma"}[below(3)]; };
  Results results{.claims = {{"A"}}};
  for (std::size_t left = below(5); left > 0; --left) {
    Check& check = results.checks.emplace_back();
    check.study = study();
    check.id = check.study + "/number" + std::to_string(left);
    check.quantity = below(2) == 0 ? "heat" : "speed";
    check.rerun_command = "sdpd run " + check.study;
    check.kind = static_cast<ReferenceKind>(below(3));
    check.claim = below(2) == 0 ? "A" : "";
    check.verdict = below(2) == 0 ? Verdict::pass : static_cast<Verdict>(below(5));
    check.role = below(4) == 0 ? Role::informative : Role::gating;
    check.diagnosis = check.explanation = below(2) == 0 ? "a cause" : "";
    if (below(2) == 0) check.follows = results.checks[below(results.checks.size())].id;
  }
  for (std::size_t left = below(3); left > 0; --left) {
    results.skipped.push_back({"reason" + std::to_string(random()),
                               std::vector<std::string>(below(3), "part" + std::to_string(left)),
                               study(), static_cast<Status>(below(3))});
  }
  return results;
}

int first_number_after(const std::string& key, const std::string& text) {
  return std::stoi(text.substr(text.find(key) + key.size()));
}

int occurrences(const std::string& part, const std::string& text) {
  int count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) ++count;
  return count;
}

ExitStatus status_in_junit(const std::string& xml) {
  EXPECT_EQ(first_number_after("failures=\"", xml), occurrences("<failure ", xml));
  EXPECT_EQ(first_number_after("errors=\"", xml), occurrences("<error ", xml));
  EXPECT_EQ(first_number_after("tests=\"", xml), occurrences("<testcase ", xml));
  if (occurrences("<error ", xml) + occurrences("<failure type=\"fail\"", xml) > 0)
    return ExitStatus::failed;
  return occurrences("<failure ", xml) > 0 ? ExitStatus::inconclusive : ExitStatus::passed;
}

ExitStatus status_in_terminal(const std::string& text) {
  const std::string last = text.substr(text.rfind('\n', text.size() - 2) + 1);
  if (last.starts_with("Passed")) return ExitStatus::passed;
  return last.starts_with("Failed") ? ExitStatus::failed : ExitStatus::inconclusive;
}

ExitStatus status_in_opening(const std::string& text) {
  std::string answer = text.substr(text.find("Is this code right? ") + 20, 40);
  if (answer.starts_with("<strong>")) answer.erase(0, 8);
  if (answer.starts_with("Yes") || answer.starts_with("Not tested")) return ExitStatus::passed;
  return answer.starts_with("Not decided") ? ExitStatus::inconclusive : ExitStatus::failed;
}

TEST(EveryOutput, HasTheVerdictOfTheExitStatusAndSaysWhatItRestsOn) {
  std::mt19937 random(1);
  std::map<ExitStatus, int> seen;
  for (int draw = 0; draw < 200; ++draw) {
    const Results results = drawn_results(random);
    SCOPED_TRACE(results_json(results));
    const ExitStatus status = exit_status(results);
    ++seen[status];
    const auto [page, summary, readme] = renderings_of(results, {});
    const std::string junit = junit_xml(results),
                      terminal = terminal_text(results, Shown::summary, Colour::off);
    ASSERT_EQ(status_in_junit(junit), status);
    ASSERT_EQ(status_in_terminal(terminal), status);
    for (const std::string& text : {page, summary, readme})
      ASSERT_EQ(status_in_opening(text), status);
    for (const std::string& text : {junit, terminal, page, summary, readme}) {
      for (const Check* check : gating(all_checks(results)))
        ASSERT_THAT(text, HasSubstr(check->id));
      for (const Skipped& skipped : results.skipped) {
        if (skipped.omission != Status::no_evidence) continue;
        ASSERT_THAT(text, HasSubstr(skipped.reason));
        for (const std::string& name : skipped.quantities) ASSERT_THAT(text, HasSubstr(name));
      }
    }
  }
  ASSERT_EQ(seen.size(), 3U);
  for (const auto& [status, count] : seen) EXPECT_GT(count, 20);
}

TEST(Joining, NeverGivesABetterStatusThanOneOfItsRuns) {
  std::mt19937 random(2);
  int joined_with_failure = 0;
  for (int draw = 0; draw < 500; ++draw) {
    const std::vector runs{drawn_results(random), drawn_results(random)};
    Results all;
    if (refusal_of([&] { all = joined_results(runs); }) != "(accepted)") continue;
    for (const Results& run : runs) {
      if (exit_status(run) == ExitStatus::passed) continue;
      ASSERT_THAT(exit_status(all), testing::AnyOf(exit_status(run), ExitStatus::failed));
      joined_with_failure += &run == runs.data() && exit_status(run) == ExitStatus::failed ? 1 : 0;
    }
  }
  EXPECT_GT(joined_with_failure, 10);
}

}  // namespace
}  // namespace sdpd
