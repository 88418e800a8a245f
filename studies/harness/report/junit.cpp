#include <fmt/format.h>

#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

/// A CI page must agree with the exit status: `inconclusive` is a failure and `differs` is not.
std::string counts(const Checks& checks) {
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}")", checks.size(),
                     count_of(checks, Verdict::fail) + count_of(checks, Verdict::inconclusive),
                     count_of(checks, Verdict::error), count_of(checks, Verdict::differs));
}

std::string test_case(const Check& check) {
  const std::string evidence = markup_text(describe(check));
  const std::string message = markup_text(
      one_line(check.explanation.empty()
                   ? fmt::format("{} against {}", ours_text(check), reference_text(check))
                   : check.explanation));
  std::string body = fmt::format("<system-out>{}</system-out>", evidence);
  if (gates(check.verdict)) {
    body = fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)",
                       check.verdict == Verdict::error ? "error" : "failure",
                       name_of(check.verdict), message, evidence);
  } else if (check.verdict == Verdict::differs) {
    body = fmt::format(R"(<skipped message="differs: {}"/>{})", message, body);
  }
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n",
                     markup_text(check.study), markup_text(check.id), body);
}

}  // namespace

std::string junit_xml(const Results& results) {
  const Checks checks = all_checks(results);
  std::string xml = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"sdpd\" {} time=\"{:.3f}\">\n",
      counts(checks), results.provenance.wall_seconds);
  for (const auto& [study, its_checks] : by_study(checks)) {
    xml += fmt::format("  <testsuite name=\"{}\" {}>\n", markup_text(study), counts(its_checks));
    for (const Check* check : its_checks) xml += test_case(*check);
    xml += "  </testsuite>\n";
  }
  return xml + "</testsuites>\n";
}

}  // namespace sdpd
