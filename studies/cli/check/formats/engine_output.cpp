#include "studies/cli/check/formats/engine_output.hpp"

#include <fmt/format.h>

#include <iostream>
#include <utility>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

EngineOutput parse_any(std::string text, const std::string& source, RunChoice run) {
  if (is_lammps_dump(text)) return parse_lammps_dump(text, source);
  if (is_lammps_averages(text)) return parse_lammps_averages(std::move(text), source);
  if (is_xvg(text)) return parse_xvg(text, source, run);
  if (is_lammps_log(text)) return parse_lammps_log(text, source, run);
  return {Table::parse(std::move(text), source)};
}

}  // namespace

EngineOutput read_engine_output(const std::filesystem::path& file, RunChoice run) {
  if (file != "-") return parse_engine_output(read_text(file), file.string(), run);
  const std::string source = "standard input";
  return parse_engine_output(read_text(std::cin, source), source, run);
}

EngineOutput parse_engine_output(std::string text, const std::string& source, RunChoice run) {
  EngineOutput output = parse_any(std::move(text), source, run);
  output.notes.insert(output.notes.end(), output.table.notes().begin(), output.table.notes().end());
  if (run > output.runs) {
    throw InputError(fmt::format("{}: there is no run {}; the file holds {}", source,
                                 run.value_or(0), output.runs));
  }
  if (!run && output.runs > 1) {
    output.notes.insert(
        output.notes.begin(),
        fmt::format("{}: using the last of {} runs; --run N chooses another", source, output.runs));
  }
  return output;
}

std::string cut_short_note(const std::string& source, std::size_t line, std::string_view what) {
  return fmt::format("{}:{}: dropped a partial {}: the output was cut short", source, line, what);
}

}  // namespace sdpd
