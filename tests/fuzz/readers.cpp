// A libFuzzer target: any bytes must be read and checked, or refused with an InputError.

#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "studies/check/checks.hpp"
#include "studies/harness/io/input_error.hpp"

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
  const Selection last_column{std::to_string(table.header().size())};
  allowing_refusal([&] { print_both_ways(check_mean(files, {last_column, 1, sdpd::Width{1}})); });
  allowing_refusal([&] {
    print_both_ways(check_gamma(files, {last_column, 2, {}, {}, sdpd::Width{1}}));
  });
  allowing_refusal([&] { print_both_ways(check_drift(files, {last_column})); });
  allowing_refusal([&] { print_both_ways(check_drift(files, {.time_steps = {1}})); });
}

/// What `csv_line` writes, `Table` reads back.
void write_and_read(const std::string& cell) {
  const std::string text = "a,b,c\n" + sdpd::csv_line({"x", cell, "y"});
  if (sdpd::Table::parse(text, "written").text(0, 1) != cell) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::istringstream bytes(std::string(reinterpret_cast<const char*>(data), size));
  allowing_refusal([&] {
    const std::string text = sdpd::read_text(bytes, "fuzz");
    if (text.size() > 50'000) return;  // out of gzip; it would only slow the search
    write_and_read(text.substr(0, 40));
    const sdpd::RunChoice choices[] = {sdpd::RunRange{1, 1}, sdpd::RunRange::parse("all"), {}, {}};
    read_and_check(text, choices[size % 4]);
  });
  return 0;
}
