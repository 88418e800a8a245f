#include "studies/harness/report/page_checks.hpp"

#include <fmt/format.h>

#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

std::string badge(Verdict verdict) {
  return fmt::format(R"(<span class="badge {0}">{0}</span>)", name_of(verdict));
}

/// One line, which opens on the check's whole evidence.
std::string check_html(const Check& check) {
  const Comparison& comparison = check.comparison;
  const double deviation = comparison.measured.value - comparison.reference.value;
  return fmt::format(
      "<details class=\"check\"><summary>{}<span class=\"what\">{}</span>"
      "<span data-name=\"Reference\">{} <small>{}</small></span><span data-name=\"Ours\">{}</span>"
      "<span data-name=\"Deviation\">{}{}</span><span data-name=\"Tolerance\">{}</span>"
      "<span data-name=\"Detects\">{}</span></summary><pre>{}</pre></details>\n",
      badge(check.verdict), markup_text(title_of(check)), markup_text(reference_text(check)),
      name_of(check.kind), markup_text(ours_text(check)), deviation > 0 ? "+" : "",
      deviation_text(check, deviation), deviation_text(check, comparison.tolerance),
      deviation_text(check, detectable_deviation(check)), markup_text(describe(check)));
}

std::string checks_html(const Checks& checks) {
  std::string html =
      "<div class=\"checks\"><div class=\"head\"><span>Verdict</span><span>Check</span>"
      "<span>Reference</span><span>Ours ± interval</span><span>Deviation</span>"
      "<span>Tolerance</span><span>Detects</span></div>\n";
  for (const Check* check : checks) html += check_html(*check);
  return html + "</div>\n";
}

std::string count_text(const Checks& checks) {
  return checks.size() == 1 ? "1 check"
                            : fmt::format("{} checks: {}", checks.size(), tally(checks));
}

std::string claim_html(const ClaimRow& row) {
  const std::string statement =
      fmt::format(R"(<span class="what"><b>{}</b> {} <small>{})", markup_text(row.claim.id),
                  markup_text(row.claim.statement), markup_text(row.claim.place));
  if (row.checks.empty()) {
    return fmt::format(
        "<div class=\"claim unchecked\" id=\"{}\"><span class=\"badge\">not checked</span>"
        "{}</small></span></div>\n",
        markup_text(row.claim.id), statement);
  }
  const Check& check = *row.checks.front();
  return fmt::format(
      "<details class=\"claim\" id=\"{}\"><summary>{}{} · {}</small></span>"
      "<span data-name=\"Reference\">{} <small>{}</small></span>"
      "<span data-name=\"Ours\">{} <small>{}</small></span></summary>\n{}</details>\n",
      markup_text(row.claim.id), badge(check.verdict), statement, count_text(row.checks),
      markup_text(reference_text(check)), name_of(check.kind), markup_text(ours_text(check)),
      markup_text(title_of(check)), checks_html(row.checks));
}

std::string group_html(const std::string& name, const Checks& worst_first) {
  return fmt::format(
      "<details class=\"claim\"><summary>{}<span class=\"what\"><b>{}</b> <small>{}</small></span>"
      "</summary>\n{}</details>\n",
      badge(worst_first.front()->verdict), markup_text(name), count_text(worst_first),
      checks_html(worst_first));
}

}  // namespace

std::string attention_html(const Checks& checks) {
  const Checks worst = gating(checks);
  constexpr std::size_t most_in_one_list = 12;
  if (worst.size() <= most_in_one_list) return worst.empty() ? "" : checks_html(worst);
  std::string html;
  for (const auto& [study, its_checks] : by_study(worst)) html += group_html(study, its_checks);
  return html;
}

std::string claims_html(const std::vector<ClaimRow>& claims) {
  std::string html = R"(<p class="quiet">Each claim shows its least favourable check. Open it for
the others, and open a check for its evidence and the command that reruns it.</p>
<details class="help"><summary>How a verdict is reached</summary><p>The interval is the confidence
interval of the difference from the reference: it includes both errors and is corrected for the
number of checks. A check is a <b>pass</b> if the interval lies inside the tolerance, a <b>fail</b>
if it lies outside, and <b>inconclusive</b> if it straddles the edge. <b>Differs</b> marks a known
difference from a printed value and does not fail the run. An <b>error</b> is a broken run or a
missing number. <b>Detects</b> is the smallest measured deviation that would have failed the check:
the tolerance plus the interval.</p></details>
<div class="head claims"><span>Verdict</span><span>Claim</span><span>Reference</span><span>Ours ±
interval</span></div>
)";
  for (const ClaimRow& row : claims) html += claim_html(row);
  return html;
}

std::string differences_html(const std::vector<ClaimRow>& claims) {
  std::string html;
  for (const auto& [claim, checks] : claims) {
    const std::vector<std::string> reasons = reasons_for_differing(checks);
    if (reasons.empty()) continue;
    html += fmt::format("<h3><a href=\"#{0}\">{0}</a> {1}</h3>\n", markup_text(claim.id),
                        markup_text(claim.statement));
    for (const std::string& reason : reasons) html += "<p>" + markup_text(reason) + "</p>\n";
  }
  return html;
}

std::string further_checks_html(const Checks& checks) {
  if (checks.empty()) return "";
  std::string html = "<p class=\"quiet\">Checks that answer no claim of the paper.</p>\n";
  for (const auto& [study, its_checks] : by_study(worst_first(checks))) {
    html += group_html(study, its_checks);
  }
  return html;
}

}  // namespace sdpd
