#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/opening.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

/// With the lines on progress and the report's path, a pass fits a screen of 25.
constexpr std::ptrdiff_t summary_lines = 20;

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

/// A check that gates, and the others that follow from it or share its cause.
struct Message {
  const Check* first;
  std::vector<std::string> other_ids;
};

/// Those that name a likely cause come first.
std::vector<Message> messages_of(const Checks& checks) {
  // A check that follows one which does not gate, or does itself follow, has a message of its own.
  const auto leader_of = [&](const Check* check) {
    const auto found = std::ranges::find(checks, check->follows, &Check::id);
    return found != checks.end() && (*found)->follows.empty() ? *found : check;
  };
  std::vector<Message> messages;
  for (const Check* check : checks) {
    const Check* const leader = leader_of(check);
    auto same = std::ranges::find_if(messages, [&](const Message& message) {
      return message.first == leader ||
             (message.first->study == leader->study && has_same_cause(*message.first, *leader));
    });
    if (same == messages.end()) same = messages.insert(same, {leader, {}});
    if (check != same->first) same->other_ids.push_back(check->id);
  }
  std::ranges::stable_sort(messages, {},
                           [](const Message& one) { return one.first->diagnosis.empty(); });
  return messages;
}

/// Why the run does not pass. Its lines are never wrapped, since they hold commands to copy.
std::string causes_text(const Results& results, Shown shown) {
  constexpr std::size_t few = 5;
  const std::size_t most = shown == Shown::summary ? few : results.checks.size();
  const auto cut = [&](auto& items) {
    const std::size_t rest = items.size() - std::min(items.size(), most);
    items.resize(items.size() - rest);
    return rest;
  };
  std::vector<Message> messages = messages_of(gating(all_checks(results)));
  const std::size_t more_messages = cut(messages);
  std::string text;
  for (auto& [first, others] : messages) {
    text += describe(*first);
    if (const std::size_t more = cut(others)) others.push_back(fmt::format("and {} more", more));
    for (const std::string& id : others)
      text += fmt::format("  {:<11}{}\n", &id == &others.front() ? "also" : "", one_line(id));
    text += '\n';
  }
  if (more_messages > 0) text += fmt::format("--all shows {} more.\n\n", more_messages);
  for (const MissingEvidence& missing : missing_evidence(results))
    text += fmt::format("no verdict: {}\n\n", one_line(missing.sentence));
  return text;
}

/// The checks and omissions of one study.
Results part_of(const Results& results, const std::string& study) {
  Results part{.checks = results.checks, .skipped = results.skipped};
  std::erase_if(part.checks, [&](const Check& one) { return one.study != study; });
  std::erase_if(part.skipped, [&](const Skipped& one) { return one.study != study; });
  return part;
}

/// The checks that count for the exit status, and those that should have.
std::string counted_tally(const Results& results) {
  Checks checks = all_checks(results);
  std::erase_if(checks, [](const Check* one) { return is_only_reported(*one); });
  const bool all_pass = !checks.empty() && verdict_of(results) == Verdict::pass;
  const std::string unjudged = omission_count(results, Status::not_judged);
  return (all_pass ? counted(checks.size(), "check", "checks") : tally(checks)) +
         (unjudged.empty() ? "" : "; could not be judged: " + unjudged);
}

std::string studies_text(const Results& results, Colour colour) {
  std::string text;
  for (const auto& [study, its_checks] : by_study(all_checks(results))) {
    const Results part = part_of(results, study);
    const std::string verdict =
        fmt::format("{:<12}", lower_cased(std::string(overall_verdict(part))));
    text += fmt::format("{:<18} {} {}\n", one_line(study),
                        painted(verdict, verdict_of(part), colour), counted_tally(part));
  }
  std::vector<std::string> skipped;
  for (const Skipped& one : results.skipped) {
    if (one.omission == Status::does_not_apply && one.quantities.empty())
      skipped.push_back(one.study);
  }
  if (!skipped.empty()) text += wrapped("Not applicable: " + joined(skipped, ", "));
  return text;
}

/// The notes that a summary has, whatever their length, and those that it has if they fit.
struct SortedNotes {
  std::vector<std::string> urgent, optional;
};

/// A note is urgent if it is about the run as a whole, or about a study that does not pass.
SortedNotes sorted_notes(const Results& results) {
  SortedNotes notes;
  for (const std::string& note : results.notes) {
    const Results part = part_of(results, note.substr(0, note.find(':')));
    const bool does_not_apply = std::ranges::any_of(part.skipped, [&](const Skipped& one) {
      return one.omission == Status::does_not_apply &&
             note.starts_with(one.study + ": " + one.reason);
    });
    // What does not apply matters only if it leaves too little for a verdict.
    if (does_not_apply && missing_evidence(part.checks.empty() ? results : part).empty()) continue;
    (verdict_of(part) == Verdict::pass ? notes.optional : notes.urgent).push_back(note);
  }
  return notes;
}

std::string notes_text(const Results& results, const std::vector<std::string>& notes) {
  std::string text;
  for (const std::string& note : notes) {
    const bool may_hold_a_command = verdict_of(results) != Verdict::pass;
    text +=
        may_hold_a_command ? fmt::format("note: {}\n", one_line(note)) : wrapped("note: " + note);
  }
  return text;
}

std::string states_line(const Results& results) {
  const std::string states = states_sentence(results);
  return states.empty() ? "" : wrapped(states);
}

/// Such as "--all adds 3 differences from the paper and 2 notes."; empty if that is nothing.
std::string left_out_text(const Results& results, std::size_t notes_shown) {
  const auto reported =
      static_cast<std::size_t>(std::ranges::count_if(results.checks, is_only_reported));
  const std::size_t differences =
      static_cast<std::size_t>(std::ranges::count_if(results.checks, [](const Check& one) {
        return one.verdict == Verdict::differs && one.kind == ReferenceKind::paper;
      }));
  const std::string items = in_prose(
      {counted(differences, "difference from the paper", "differences from the paper"),
       counted(reported - differences, "check that does not count", "checks that do not count"),
       counted(results.notes.size() - notes_shown, "note", "notes")});
  return items.empty() ? "" : wrapped("--all adds " + items + ".");
}

/// What a summary says between the studies and the verdict, in `room` lines unless it is urgent.
std::string remarks_text(const Results& results, std::ptrdiff_t room) {
  const auto [urgent, optional] = sorted_notes(results);
  std::string all = notes_text(results, optional) + notes_text(results, urgent) +
                    states_line(results) + left_out_text(results, optional.size() + urgent.size());
  if (std::ranges::count(all, '\n') <= room) return all;
  return notes_text(results, urgent) + left_out_text(results, urgent.size());
}

}  // namespace

std::string terminal_text(const Results& results, Shown shown, Colour colour) {
  std::string text;
  if (shown == Shown::everything) {
    for (const auto& [study, its_checks] : by_study(all_checks(results)))
      text += fmt::format("{}\n{}\n", one_line(study), painted_table(its_checks, colour));
    text += notes_text(results, results.notes) + states_line(results) + '\n';
  }
  text += causes_text(results, shown) + studies_text(results, colour) + '\n';
  for (const std::string& worth : worth_of(results)) text += wrapped(worth);
  if (shown == Shown::summary)
    text += remarks_text(results, summary_lines - 1 - std::ranges::count(text, '\n'));
  return text +
         fmt::format("{}: {}\n",
                     painted(std::string(overall_verdict(results)), verdict_of(results), colour),
                     shown == Shown::summary ? counted_tally(results) : one_line(tally(results)));
}

}  // namespace sdpd
