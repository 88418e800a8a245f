#include <fmt/format.h>

#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

/// A CI page must agree with the exit status: what gates is a failure or an error.
std::string counts(const Checks& checks, double seconds) {
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")", checks.size(),
                     gating(checks).size() - count_of(checks, Verdict::error),
                     count_of(checks, Verdict::error), seconds);
}

/// Studies run side by side, so each gets the share of the wall time that its jobs took. If no job
/// was timed, that is its share of the checks.
double seconds_of(const std::string& study, const Checks& its_checks, const Results& results) {
  double own = 0, all = 0;
  for (const StudyTime& time : results.provenance.study_times.value_or(std::vector<StudyTime>())) {
    all += time.job_seconds;
    if (time.study == study) own = time.job_seconds;
  }
  const double of_checks =
      static_cast<double>(its_checks.size()) / static_cast<double>(results.checks.size());
  return results.provenance.wall_seconds * (all > 0 ? own / all : of_checks);
}

std::string test_case(const Check& check, double seconds) {
  const std::string evidence = markup_text(describe(check));
  const std::string message = markup_text(
      one_line(check.explanation.empty()
                   ? fmt::format("{} against {}", ours_text(check), reference_text(check))
                   : check.explanation));
  std::string body = fmt::format("<system-out>{}</system-out>", evidence);
  if (gates(check)) {
    body = fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)",
                       check.verdict == Verdict::error ? "error" : "failure",
                       name_of(check.verdict), message, evidence);
  } else if (check.verdict != Verdict::pass) {
    body = fmt::format(R"(<skipped message="{}: {}"/>{})", name_of(check.verdict), message, body);
  }
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\" time=\"{:.3f}\">{}</testcase>\n",
                     markup_text(check.study), markup_text(check.id), seconds, body);
}

}  // namespace

std::string junit_xml(const Results& results) {
  const Checks checks = all_checks(results);
  // Jenkins's xUnit schema allows no `skipped` on the root.
  std::string xml =
      fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"sdpd\" {}>\n",
                  counts(checks, results.provenance.wall_seconds));
  for (const auto& [study, its_checks] : by_study(checks)) {
    const double seconds = seconds_of(study, its_checks, results);
    xml += fmt::format(
        "  <testsuite name=\"{}\" {} skipped=\"{}\">\n", markup_text(study),
        counts(its_checks, seconds),
        its_checks.size() - gating(its_checks).size() - count_of(its_checks, Verdict::pass));
    for (const Check* check : its_checks)
      xml += test_case(*check, seconds / static_cast<double>(its_checks.size()));
    xml += "  </testsuite>\n";
  }
  return xml + "</testsuites>\n";
}

}  // namespace sdpd
