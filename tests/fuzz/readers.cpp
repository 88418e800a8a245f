// A libFuzzer target: any bytes must be read and checked, or refused with an InputError.

#include <cstdint>
#include <cstdlib>

#include "studies/check/checks.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/xyz.hpp"

namespace {

template <class Action>
void allowing_refusal(const Action& action) {
  try {
    action();
  } catch (const sdpd::InputError&) {
    return;
  }
}

void print_both_ways(const sdpd::checking::Analysis& analysis) {
  readout_json(analysis.readout, analysis.results());
  readout_text(analysis.readout, analysis.results());
}

void read_and_check(const std::string& text, sdpd::RunChoice run) {
  using namespace sdpd::checking;
  const std::vector files{sdpd::parse_engine_output(text, "dt0.1", run)};
  const sdpd::Table& table = files.front().table;
  for (const std::size_t start : files.front().frame_starts) {
    if (start >= table.rows()) std::abort();
  }
  for (std::size_t column = 0; column < std::min<std::size_t>(table.header().size(), 8); ++column) {
    allowing_refusal([&] { table.numbers(column); });
  }
  const sdpd::EngineOutput& file = files.front();
  if (!file.frame_times.empty() && file.frame_times.size() != file.frame_starts.size())
    std::abort();
  std::vector<Selection> selections{{}, {std::to_string(table.header().size())}};
  if (!file.others.empty()) selections.push_back({file.others.front().table.header().back()});
  if (text.size() % 3 == 0) selections.back().stated = {"real", 7, true};
  constexpr sdpd::Width one{1};
  for (const Selection& selection : selections) {
    allowing_refusal([&] { print_both_ways(check_mean(files, {selection, 1, one})); });
    allowing_refusal([&] { print_both_ways(check_gamma(files, {selection, 2, 3, one})); });
    allowing_refusal([&] { print_both_ways(check_drift(files, {selection})); });
  }
  const std::vector twice{file, file};
  allowing_refusal([&] {
    print_both_ways(
        check_drift(twice, {.time_steps = {1, 2}, .expected_order = 2, .tolerance = one}));
  });
}

/// Whatever a quoted string of XYZ's comment line holds, it hides no later key and adds none.
void quote_and_parse(const std::string& text) {
  for (const auto& entry : sdpd::entries_of(text)) sdpd::items_of(entry.value);
  std::string comment = "note=\"";
  for (const char c : text) comment.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
  comment += "\" e=1";
  const auto entries = sdpd::entries_of(comment);
  if (entries.size() != 2 || entries[1].key != "e" || entries[1].value != "1") std::abort();
}

/// What `csv_line` writes, `Table` reads back.
void write_and_read(const std::string& cell) {
  const std::string text = "a,b,c\n" + sdpd::csv_line({"x", cell, "y"});
  if (sdpd::Table::parse(text, "written").text(0, 1) != cell) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  allowing_refusal([&] {
    const std::string text = sdpd::decoded(bytes, "fuzz");
    write_and_read(text.substr(0, 40));
    quote_and_parse(text.substr(0, 200));
    const sdpd::RunChoice choices[] = {sdpd::RunRange{1, 1}, sdpd::RunRange::parse("all"), {}, {}};
    read_and_check(text, choices[size % 4]);
  });
  return 0;
}
