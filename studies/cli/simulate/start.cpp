#include "studies/cli/simulate/start.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "studies/cli/fluid_settings.hpp"
#include "studies/cli/simulate/trajectory.hpp"
#include "studies/harness/io/cells.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/digits.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/machine.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

/// Throws std::invalid_argument about the current line.
XyzFrame frame_at(Lines& lines) {
  const auto particles = parse_exactly<std::size_t>(trimmed(lines.line()));
  if (!particles || *particles < 2 || static_cast<double>(*particles) > particle_limit) {
    throw std::invalid_argument(
        fmt::format("a frame starts with its count of particles, from 2 to {:.0f}, not with {}",
                    particle_limit, excerpt(lines.line())));
  }
  constexpr std::size_t rows_to_compare = 20;
  Cells row_ends;
  std::size_t left = *particles + 1;
  return read_xyz_frame(*particles, [&]() -> std::optional<std::string_view> {
    if (!lines.next()) return std::nullopt;
    if (left-- > std::min(*particles, rows_to_compare)) return lines.line();
    const Cells cells = words_of(lines.line());
    if (cells.empty()) return lines.line();
    if (lines.is_unfinished() && is_cut_short(cells.back(), row_ends)) return std::nullopt;
    row_ends.push_back(cells.back());
    return lines.line();
  });
}

Vec3 box_of(const std::vector<InfoEntry>& entries) {
  constexpr double longest_side = 1e4, largest_volume = 1e8;
  std::vector<std::string> cells = items_of(value_of(entries, {"lattice"}).value_or(""));
  if (cells.size() == 3) cells = {cells[0], "0", "0", "0", cells[1], "0", "0", "0", cells[2]};
  std::array<double, 9> matrix{};
  for (std::size_t k = 0; k < matrix.size(); ++k) {
    matrix[k] = cells.size() == matrix.size() ? parse_number(cells[k]).value_or(-1) : -1;
    if (k % 4 == 0 ? matrix[k] <= 0 : matrix[k] != 0) {
      throw std::invalid_argument("the box must be given as Lattice=\"X 0 0 0 Y 0 0 0 Z\"");
    }
  }
  if (std::ranges::max(matrix) > longest_side ||
      matrix[0] * matrix[4] * matrix[8] > largest_volume) {
    throw std::invalid_argument(
        fmt::format("the box is past the limits of {:g} a side and {:g} in volume", longest_side,
                    largest_volume));
  }
  return {matrix[0], matrix[4], matrix[8]};
}

double number_in(const std::vector<InfoEntry>& entries, std::string_view key, double absent) {
  constexpr double largest = 1e15;
  const auto text = key == "step" ? step_of(entries) : value_of(entries, {folded(key)});
  const double number = text ? parse_number(*text).value_or(-1) : absent;
  if (number >= 0 && number <= largest) return number;
  throw std::invalid_argument(fmt::format("{} is not a number from 0 to {:g}", key, largest));
}

/// Such as "TTF"; empty if the frame does not say.
std::string periodic_axes(const std::vector<InfoEntry>& entries) {
  std::string axes;
  for (const std::string& item : items_of(value_of(entries, {"pbc"}).value_or(""))) {
    const std::string word = folded(item);
    const bool is_true = word == "t" || word == "true" || word == "1";
    axes += is_true ? 'T' : word == "f" || word == "false" || word == "0" ? 'F' : '?';
  }
  return axes;
}

/// Programs differ on which of the two counts.
void refuse_repeated_keys(const std::vector<InfoEntry>& entries) {
  std::map<std::string_view, std::string_view> values;
  for (const auto& [key, value] : entries) {
    if (values.emplace(key, value).first->second == value) continue;
    throw std::invalid_argument(excerpt(key) + " is given twice, with different values");
  }
}

/// Throws std::invalid_argument or InputError.
void read_header(StartFrame& start) {
  const std::vector<InfoEntry> entries = entries_of(start.frame.comment);
  refuse_repeated_keys(entries);
  if (number_in(entries, "format_version", 1) != 1) {
    throw std::invalid_argument("format_version must be 1, the only one this sdpd reads");
  }
  if (const auto fluid = value_of(entries, {folded(fluid_key)})) {
    start.fluid = fluid_in(parse_settings(items_of(*fluid)));
  }
  if (const auto scheme = value_of(entries, {folded(scheme_key)})) start.scheme = *scheme;
}

/// Throws std::invalid_argument or Breakdown.
Start start_at(const XyzFrame& frame, const Case& parameters, std::string_view scheme_name,
               NoiseKey key) {
  const std::vector<InfoEntry> entries = entries_of(frame.comment);
  const ReducedUnits units = units_of(parameters);
  for (const auto& [name, own] :
       {std::pair{"length_unit_m", units.length_m()}, {"time_unit_s", units.time_s()}}) {
    if (std::abs(number_in(entries, name, own) / own - 1) < 1e-5) continue;
    throw std::invalid_argument(
        fmt::format("{} is not this run's {:.9g}; set the K, density, temperature and "
                    "molecule_mass of the file",
                    name, own));
  }
  const Moment moment{std::llround(number_in(entries, "step", 0)), number_in(entries, "Time", 0)};
  Vessel vessel{box_of(entries), lattice_of(parameters).walls};
  const std::string periodic = periodic_axes(entries);
  if (!periodic.empty() && periodic != (vessel.walls ? "TTF" : "TTT")) {
    throw std::invalid_argument(
        "pbc must be \"T T F\" with a piston_velocity, and \"T T T\" without");
  }
  if (vessel.walls) {
    vessel.walls->piston_position =
        number_in(entries, "piston_position", vessel.walls->piston_velocity * moment.time);
  }
  // With the key of the run that wrote the frame, the noise would start over.
  if (moment.step > 0) key = {digest(fmt::format("{} {} continued", moment.step, key.value))};
  Scheme scheme = make_scheme(scheme_name);
  return {{system_in(frame, vessel, model_of(parameters, scheme), key), std::move(scheme),
           parameters.dt},
          moment};
}

}  // namespace

StartFrame read_start(const std::filesystem::path& file) {
  const std::string text = read_text(file);
  Lines lines(text);
  StartFrame start;
  const auto place_of = [&](std::size_t line) { return fmt::format("{}:{}", file.string(), line); };
  try {
    while (lines.next()) {
      if (trimmed(lines.line()).empty()) continue;
      start.place = place_of(lines.number() + 1);
      start.frame = frame_at(lines);
      start.last_row = lines.line();
    }
  } catch (const std::invalid_argument& error) {
    throw InputError(place_of(lines.number()) + ": " + error.what());
  }
  if (start.place.empty()) throw InputError(file.string() + ": holds no frame");
  try {
    read_header(start);
  } catch (const std::invalid_argument& error) {
    throw InputError(start.place + ": " + error.what());
  } catch (const InputError& error) {
    throw InputError(start.place + ": " + error.what());
  }
  return start;
}

Start start_from(const StartFrame& start, const Case& parameters, std::string_view scheme,
                 NoiseKey key) {
  Case sized = parameters;
  sized.cells = {static_cast<int>(start.frame.rows.size()), 1, 1};
  if (bytes_of_a_run(sized) > available_bytes()) {
    throw InputError(fmt::format(
        "{}: {} particles need about {:.0f} MB of memory, and the limit here is {:.0f} MB",
        start.place, sized.cells[0], bytes_of_a_run(sized) / 1e6, available_bytes() / 1e6));
  }
  if (!start.frame.has_energies) {
    // In other programs' files a column "energy" is the potential one.
    fmt::print(stderr,
               "note: {}: no column is named internal_energy, so the particles start at the "
               "case's temperature. A column of another name, such as energy, is not read\n",
               start.place);
  }
  try {
    return start_at(start.frame, parameters, scheme, key);
  } catch (const std::invalid_argument& error) {
    throw InputError(start.place + ": " + error.what());
  } catch (const Breakdown& error) {
    // Without the remedy, which is for a run.
    throw InputError(start.place + ": " + parts_of(error.what(), ";").front());
  }
}

void refuse_other_fluid(const StartFrame& start, const ParameterTexts& settings, System& system) {
  const std::string_view columns =
      value_of(entries_of(start.frame.comment), {"properties"}).value_or("");
  if (!start.fluid.empty() ||
      !columns.ends_with("internal_energy:R:1:density:R:1:temperature:R:1:pressure:R:1")) {
    return;
  }
  const Cells row = words_of(start.last_row);
  const auto differs = [](std::string_view cell, double ours) {
    constexpr double single_precision_slack = 1e-4;
    return std::abs(parse_number(cell).value_or(ours) - ours) >
           single_precision_slack * std::max(1.0, std::abs(ours));
  };
  const auto refusal = [&](std::string_view column, std::string_view keys) {
    return InputError(fmt::format(
        "{}: the frame does not name its fluid, and its {} is not the default fluid's; set the {} "
        "that it was made with",
        start.place, column, keys));
  };
  const ParticleState particle = system.particles().back();
  if (differs(row[row.size() - 3], particle.density)) {
    if (settings.contains("kernel") || settings.contains("smoothing_length")) return;
    throw refusal("density", "kernel and smoothing_length");
  }
  const char* const key = settings.contains("model") ? "repulsion" : "eos";
  if (differs(row.back(), particle.pressure) && !settings.contains(key))
    throw refusal("pressure", key);
}

}  // namespace sdpd
