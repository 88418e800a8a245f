#include "studies/check/formats/engine_output.hpp"

#include <fmt/format.h>

#include "studies/check/formats/logged_table.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

EngineOutput parse_any(std::string_view text, const std::string& source, RunChoice run) {
  if (is_lammps_dump(text)) return parse_lammps_dump(text, source);
  if (is_lammps_yaml_frames(text)) return parse_lammps_yaml_frames(text, source);
  if (is_lammps_blocks(text)) return parse_lammps_blocks(text, source);
  if (is_xyz(text)) return parse_xyz(text, source);
  if (is_xvg(text)) return parse_xvg(text, source, run);
  if (is_lammps_log(text)) return parse_lammps_log(text, source, run);
  refuse_unsupported_format(text, source);
  return parse_logged_table(text, source);
}

}  // namespace

RunRange RunRange::parse(std::string_view text) {
  if (text == "all") return {1, to_the_end};
  const auto first = parse_exactly<std::size_t>(text.substr(0, text.find('-')));
  const auto last = parse_exactly<std::size_t>(text.substr(text.find('-') + 1));
  if (!first || !last || *first == 0 || *last < *first) {
    throw InputError(excerpt(text) + " is not a number from 1, a range such as 2-5, or all");
  }
  return {*first, *last};
}

void require_runs(RunChoice run, std::size_t runs, const std::string& source) {
  if (!run) return;
  const std::size_t highest = run->last == RunRange::to_the_end ? run->first : run->last;
  if (highest <= runs) return;
  throw InputError(fmt::format("{}: there is no run {}; the file holds {}", source, highest, runs));
}

EngineOutput read_engine_output(const std::filesystem::path& file, RunChoice run) {
  if (file != "-") return parse_engine_output(read_text(file), file.string(), run);
  return parse_engine_output(read_standard_input(), standard_input_name, run);
}

EngineOutput parse_engine_output(std::string_view text, const std::string& source, RunChoice run) {
  EngineOutput output = parse_any(text, source, run);
  require_runs(run, output.runs, source);
  drop_repeated_steps(output);
  find_frames(output);
  for (EngineOutput& other : output.others) drop_repeated_steps(other);
  return output;
}

}  // namespace sdpd
