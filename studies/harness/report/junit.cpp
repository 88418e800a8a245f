#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

/// What makes the exit status non-zero is a failure or an error, and nothing else is.
struct TestCase {
  std::string study, name;
  std::string_view element;  ///< "failure", "error", "skipped", or empty for a pass
  std::string_view verdict;
  std::string message, evidence;
  double seconds = 0;
};

/// Studies run side by side, so each gets the share of the wall time that its jobs took. If no job
/// was timed, that is its share of the checks.
double seconds_a_check(const std::string& study, const Results& results) {
  double own = 0, all = 0;
  for (const StudyTime& time : results.provenance.study_times.value_or(std::vector<StudyTime>())) {
    all += time.job_seconds;
    if (time.study == study) own = time.job_seconds;
  }
  const auto its_checks =
      static_cast<double>(std::ranges::count(results.checks, study, &Check::study));
  return results.provenance.wall_seconds *
         (all > 0 ? own / all / its_checks : 1 / static_cast<double>(results.checks.size()));
}

std::vector<TestCase> test_cases(const Results& results) {
  std::vector<TestCase> cases;
  for (const auto& [study, its_checks] : by_study(all_checks(results))) {
    const double seconds = seconds_a_check(study, results);
    for (const Check* check : its_checks) {
      std::string_view element = check->verdict == Verdict::pass ? "" : "skipped";
      if (gates(*check)) element = check->verdict == Verdict::error ? "error" : "failure";
      cases.push_back({study, check->id, element, name_of(check->verdict),
                       check->explanation.empty()
                           ? fmt::format("{} against {}", ours_text(*check), reference_text(*check))
                           : check->explanation,
                       describe(*check), seconds});
    }
  }
  for (const auto& [study, sentence] : missing_evidence(results)) {
    cases.push_back({study.empty() ? "sdpd" : study, sentence, "failure",
                     name_of(Verdict::inconclusive), sentence, sentence});
  }
  for (const Skipped& skipped : results.skipped) {
    if (skipped.omission == Status::no_evidence) continue;
    cases.push_back({skipped.study, skipped.study + ": " + skipped.reason, "skipped",
                     name_of(skipped.omission), skipped.reason, joined(skipped.quantities, ", ")});
  }
  return cases;
}

std::string counts(const std::vector<TestCase>& cases, double seconds) {
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")", cases.size(),
                     std::ranges::count(cases, "failure", &TestCase::element),
                     std::ranges::count(cases, "error", &TestCase::element), seconds);
}

std::string test_case_xml(const TestCase& test) {
  const std::string evidence = markup_text(test.evidence);
  const std::string message = markup_text(one_line(test.message));
  std::string body = fmt::format("<system-out>{}</system-out>", evidence);
  if (test.element == "skipped") {
    body = fmt::format(R"(<skipped message="{}: {}"/>{})", test.verdict, message, body);
  } else if (!test.element.empty()) {
    body = fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)", test.element, test.verdict,
                       message, evidence);
  }
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\" time=\"{:.3f}\">{}</testcase>\n",
                     markup_text(test.study), markup_text(test.name), test.seconds, body);
}

}  // namespace

std::string junit_xml(const Results& results) {
  std::vector<TestCase> left = test_cases(results);
  // Jenkins's xUnit schema allows no `skipped` on the root.
  std::string xml =
      fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"sdpd\" {}>\n",
                  counts(left, results.provenance.wall_seconds));
  while (!left.empty()) {
    const std::string study = left.front().study;
    const auto is_its = [&](const TestCase& test) { return test.study == study; };
    std::vector<TestCase> suite;
    std::ranges::copy_if(left, std::back_inserter(suite), is_its);
    std::erase_if(left, is_its);
    std::string body;
    double seconds = 0;
    for (const TestCase& test : suite) {
      body += test_case_xml(test);
      seconds += test.seconds;
    }
    xml += fmt::format("  <testsuite name=\"{}\" {} skipped=\"{}\">\n{}  </testsuite>\n",
                       markup_text(study), counts(suite, seconds),
                       std::ranges::count(suite, "skipped", &TestCase::element), body);
  }
  return xml + "</testsuites>\n";
}

}  // namespace sdpd
