#include "studies/harness/report/page_checks.hpp"

#include <fmt/format.h>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

std::string badge(std::string_view verdict) {
  return fmt::format(R"(<span class="badge {0}">{0}</span>)", verdict);
}

/// One line, which opens on the check's whole evidence.
std::string check_html(const Check& check) {
  return fmt::format(
      "<details class=\"check\"><summary>{}<span class=\"what\">{}</span>"
      "<span data-name=\"Reference\">{} <small>{}</small></span><span data-name=\"Ours\">{}</span>"
      "<span data-name=\"Deviation\">{}</span><span data-name=\"Tolerance\">{}</span>"
      "<span data-name=\"Detects\">{}</span></summary><pre>{}</pre></details>\n",
      badge(name_of(check.verdict)), markup_text(title_of(check)),
      markup_text(reference_text(check)), markup_text(origin_text(check)),
      markup_text(ours_text(check)), markup_text(deviation_text(check)),
      markup_text(tolerance_text(check, check.comparison.tolerance)),
      markup_text(tolerance_text(check, detectable_deviation(check))),
      markup_text(describe(check)));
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

/// A claim leaves its least favourable check to its parts.
std::string claim_html(const ClaimRow& row, std::string_view style) {
  const Claim& claim = row.claim;
  std::vector<std::string> remarks = {claim.place};
  if (!row.checks.empty()) remarks.push_back(count_text(row.checks));
  if (!claim.amended.empty()) remarks.push_back("Amended after the run: " + claim.amended);
  std::erase(remarks, "");
  std::string line = fmt::format(R"({}<span class="what"><b>{}</b> {} <small>{}</small></span>)",
                                 badge(row.verdict()), markup_text(claim.id),
                                 markup_text(claim.statement), markup_text(joined(remarks, " · ")));
  if (row.checks.empty()) {
    return fmt::format("<div class=\"{} unchecked\" id=\"{}\">{}</div>\n", style,
                       markup_text(claim.id), line);
  }
  if (const Check& check = *row.checks.front(); row.parts.empty()) {
    line += fmt::format(
        "<span data-name=\"Reference\">{} <small>{}</small></span>"
        "<span data-name=\"Ours\">{} <small>{}</small></span>"
        "<span data-name=\"Tolerance\">{}</span>",
        markup_text(reference_text(check)), markup_text(origin_text(check)),
        markup_text(ours_text(check)), markup_text(title_of(check)),
        markup_text(tolerance_text(check, check.comparison.tolerance)));
  }
  return fmt::format("<details class=\"{}\" id=\"{}\"><summary>{}</summary>\n{}</details>\n", style,
                     markup_text(claim.id), line, checks_html(row.checks));
}

std::string group_html(const std::string& name, const Checks& worst_first) {
  return fmt::format(
      "<details class=\"claim\"><summary>{}<span class=\"what\"><b>{}</b> <small>{}</small></span>"
      "</summary>\n{}</details>\n",
      badge(name_of(worst_first.front()->verdict)), markup_text(name), count_text(worst_first),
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
number of checks. The <b>tolerance</b> is the smallest deviation that matters; it is our choice,
unless the paper prints one. A check is a <b>pass</b> if the interval lies inside the tolerance, a <b>fail</b>
if it lies outside, and <b>inconclusive</b> if it straddles the edge. Where the paper need not be
reproduced, <b>differs</b> takes the place of fail, neither it nor inconclusive fails the run, and
theory or a baseline gates our own value. An <b>error</b> is a broken run or a
missing number. <b>Detects</b> is the smallest measured deviation that would have failed the check:
the tolerance plus the interval.</p></details>
<div class="head claims"><span>Verdict</span><span>Claim</span><span>Reference</span><span>Ours ±
interval</span><span>Tolerance</span></div>
)";
  for (const ClaimRow& row : claims) {
    html += claim_html(row, "claim");
    for (const ClaimRow& part : row.parts) html += claim_html(part, "part");
  }
  return html;
}

std::string differences_html(const std::vector<ClaimRow>& claims, const Results& results) {
  std::string html;
  for (const ClaimRow& row : claims) {
    const std::vector<Explanation> explanations = explanations_of(row, results);
    if (explanations.empty()) continue;
    html += fmt::format("<h3><a href=\"#{0}\">{0}</a> {1}</h3>\n", markup_text(row.claim.id),
                        markup_text(row.claim.statement));
    for (const auto& [standing, reason, tests] : explanations) {
      html += fmt::format("<p><i>{}:</i> {}</p>\n{}", standing, markup_text(reason),
                          tests.empty() ? "" : checks_html(tests));
    }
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
