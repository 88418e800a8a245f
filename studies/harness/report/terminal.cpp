#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/opening.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

std::vector<std::string> row_of(const Check& check) {
  return {std::string(name_of(check.verdict)),
          check.part.empty() ? check.claim : check.claim + "." + check.part,
          title_of(check),
          ours_text(check),
          reference_text(check),
          origin_text(check),
          tolerance_text(check, check.comparison.tolerance)};
}

std::string painted(const std::string& text, Verdict verdict, Colour colour) {
  if (colour == Colour::off) return text;
  const int code = verdict == Verdict::pass           ? 32
                   : verdict == Verdict::differs      ? 36
                   : verdict == Verdict::inconclusive ? 33
                                                      : 31;
  return fmt::format("\x1b[{}m{}\x1b[0m", code, text);
}

std::string painted_table(const Checks& checks, Colour colour) {
  TextRows rows = {
      {"verdict", "claim", "quantity", "ours ± interval", "reference", "from", "tolerance"}};
  for (const Check* check : checks) rows.push_back(row_of(*check));
  std::string table = aligned(rows);
  // Colour codes have no width, so they go in once the columns stand.
  std::size_t place = 0;
  for (const Check* check : checks) {
    const std::string word(name_of(check->verdict));
    place = table.find(word, table.find('\n', place));
    table.replace(place, word.size(), painted(word, check->verdict, colour));
  }
  return table;
}

bool has_same_cause(const Check& a, const Check& b) {
  if (a.verdict != b.verdict) return false;
  if (a.verdict == Verdict::inconclusive)
    return !a.explanation.empty() && a.explanation == b.explanation;
  return a.quantity == b.quantity && !a.diagnosis.empty() && !b.diagnosis.empty();
}

/// One message for each cause: a check that follows another, or shares its cause, is only named.
std::string attention_text(const Checks& checks) {
  // A check that follows one which does not gate, or does itself follow, has a message of its own.
  const auto leader_of = [&](const Check* check) {
    const auto found = std::ranges::find(checks, check->follows, &Check::id);
    return found != checks.end() && (*found)->follows.empty() ? *found : check;
  };
  std::vector<std::pair<const Check*, std::vector<std::string>>> messages;
  for (const Check* check : checks) {
    const Check* const leader = leader_of(check);
    auto same = std::ranges::find_if(messages, [&](const auto& message) {
      return message.first == leader ||
             (message.first->study == leader->study && has_same_cause(*message.first, *leader));
    });
    if (same == messages.end()) same = messages.insert(same, {leader, {}});
    if (check != same->first) same->second.push_back(check->id);
  }
  std::string text;
  for (const auto& [first, others] : messages) {
    text += describe(*first);
    for (const std::string& id : others) {
      text += fmt::format("  {:<11}{}\n", &id == &others.front() ? "also" : "", one_line(id));
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::string verdict_table(const Results& results, Shown shown, Colour colour) {
  const Checks checks = all_checks(results);
  const auto studies = by_study(checks);
  std::string text;
  if (shown == Shown::every_check) {
    for (const auto& [study, its_checks] : studies) {
      text += fmt::format("{}\n{}\n", one_line(study), painted_table(its_checks, colour));
    }
  } else {
    Checks others = checks;
    std::erase_if(others, [](const Check* check) {
      return check->verdict == Verdict::pass || gates(*check);
    });
    if (!others.empty()) text += painted_table(others, colour) + '\n';
  }
  for (const std::string& note : results.notes) text += fmt::format("note: {}\n", one_line(note));
  if (!results.notes.empty()) text += '\n';

  // What needs attention comes last, where a terminal leaves it in view.
  text += attention_text(gating(checks));
  for (const auto& [study, its_checks] : studies) {
    text += fmt::format("{:<18} {}\n", one_line(study), tally(its_checks));
  }
  if (!studies.empty()) text += '\n';
  for (const std::string& worth : worth_of(results)) text += one_line(worth) + '\n';
  if (const std::string states = states_sentence(results); !states.empty())
    text += one_line(states) + '\n';
  return text +
         fmt::format("{}: {}\n",
                     painted(std::string(overall_verdict(results)), verdict_of(results), colour),
                     one_line(tally(results)));
}

}  // namespace sdpd
