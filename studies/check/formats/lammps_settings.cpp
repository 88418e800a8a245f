#include "studies/check/formats/lammps_settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/check/formats/lammps_units.hpp"

namespace sdpd {
namespace {

/// Keeps the work for each run of a log bounded.
constexpr std::size_t most_remembered = 32;

bool starts_with_any(std::string_view word, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [word](auto start) { return word.starts_with(start); });
}

bool has_option(const Cells& words, std::string_view key, std::string_view value) {
  const auto at = std::ranges::find(words, key);
  return at != words.end() && at + 1 != words.end() && at[1] == value;
}

/// Thermostats and barostats, whose work Econserve takes into account.
bool is_tallied_leak(const Cells& fix) {
  return starts_with_any(fix[3], {"nvt", "npt", "nph", "tgn", "temp/", "rigid/nvt", "rigid/np"}) ||
         (fix[3].starts_with("langevin") && has_option(fix, "tally", "yes"));
}

bool is_untallied_leak(const Cells& fix) {
  return starts_with_any(fix[3], {"langevin", "press/", "gle", "gld", "ffl", "qtb", "ttm", "heat",
                                  "ehex", "viscous", "brownian", "deform", "gcmc", "atom/swap",
                                  "deposit", "evaporate", "shardlow", "eos/", "dpd/energy"}) ||
         (fix[3].starts_with("rigid") && std::ranges::count(fix, "langevin") > 0);
}

/// "Performance: 10.237 ns/day, 2.345 hours/ns, 118.479 timesteps/s" implies the time step.
void follow_performance(const Cells& words, Conditions& conditions) {
  const auto before = [&](std::string_view unit) {
    const auto at = std::ranges::find_if(words, [&](auto word) { return word.starts_with(unit); });
    return at == words.end() ? std::nullopt : parse_number(at[-1]);
  };
  if (before("tau/day") && conditions.units.empty()) {
    conditions.units = "lj";
    conditions.energies = Conditions::Energies::per_atom;
  }
  const LammpsUnits* units = lammps_units(conditions.units);
  const auto per_day = before(conditions.units == "lj" ? "tau/day" : "ns/day");
  const auto per_second = before("timesteps/s");
  if (units == nullptr || !per_day || !per_second || *per_day <= 0 || *per_second <= 0) return;

  constexpr double seconds_a_day = 86400, rounding = 0.0005, useful_doubt = 0.02;
  const double step = *per_day * units->time_per_nanosecond / (seconds_a_day * *per_second);
  const double doubt = 1.01 * (rounding / *per_day + rounding / *per_second) + 1e-9;
  const auto agrees = [&](std::optional<double> other) {
    return other && std::abs(*other / step - 1) <= doubt;
  };
  if (agrees(conditions.time_step) || doubt > useful_doubt) return;
  conditions.time_step = conditions.default_time_step;
  for (int digits = 1; digits <= 10 && !agrees(conditions.time_step); ++digits) {
    conditions.time_step = parse_number(fmt::format("{:.{}g}", step, digits));
  }
}

}  // namespace

void LammpsSettings::follow(const Cells& words) {
  const std::string_view command = words[0];
  if (command == "clear" || (command == "LAMMPS" && words.size() > 1 && words[1][0] == '(')) {
    *this = {};
  }
  if (words.size() < 2) return;
  if ((command == "units" && words.size() == 2) || (command == "Unit" && words[1] == "style")) {
    units_ = words.back();
    time_step_.reset();
  } else if (command == "timestep" || (command == "Time" && words[1] == "step")) {
    time_step_ = parse_number(words.back());
  } else if (command == "read_restart") {
    time_step_.reset();
    is_from_restart_ = true;
  } else if (words.size() <= 3 && words.back() == "atoms" && parse_number(words.end()[-2])) {
    const double count = parse_number(words.end()[-2]).value_or(0);
    atoms_ = command == "Created" ? atoms_.value_or(0) + count : count;
  } else if (command == "pair_style") {
    const auto style = std::ranges::find_if(words, [](std::string_view word) {
      return starts_with_any(
          word, {"dpd", "sdpd", "edpd", "mdpd", "tdpd", "sph/", "gran", "lubricate", "brownian"});
    });
    dissipative_pair_ = style == words.end() ? "" : *style;
  } else if (command == "thermo_style") {
    energies_.reset();
  } else if (command == "thermo_modify") {
    follow_thermo_modify(words);
  } else if (command == "unfix") {
    unfix(words[1]);
  } else if (command == "fix" && words.size() >= 4) {
    follow_fix(words);
  }
}

void LammpsSettings::unfix(std::string_view id) {
  leaks_.erase(id);
  untallied_leaks_.erase(id);
  prints_.erase(id);
}

void LammpsSettings::follow_fix(const Cells& words) {
  const std::string_view id = words[1], style = words[3];
  shows_fixes_ = true;
  unfix(id);
  if (is_tallied_leak(words)) {
    leaks_[id] = style;
  } else if (is_untallied_leak(words)) {
    leaks_[id] = untallied_leaks_[id] = style;
  } else if (style == "print" && words.size() > 5 && !has_option(words, "screen", "no") &&
             prints_.size() < most_remembered) {
    const auto steps_apart = parse_number(words[4]);
    if (steps_apart) prints_[id] = {words_of(inside_quotes(words[5])).size(), *steps_apart};
  }
}

void LammpsSettings::follow_thermo_modify(const Cells& words) {
  if (has_option(words, "norm", "yes")) energies_ = Conditions::Energies::per_atom;
  if (has_option(words, "norm", "no")) energies_ = Conditions::Energies::total;
  for (std::size_t i = 0; i + 2 < words.size() && names_with_blanks_.size() < most_remembered;
       ++i) {
    const std::string_view name = inside_quotes(words[i + 2]);
    if (words[i] == "colname" && name.find(' ') != std::string_view::npos) {
      names_with_blanks_.push_back(name);
    }
  }
}

Conditions LammpsSettings::conditions() const {
  using enum Conditions::Energies;
  const LammpsUnits* units = lammps_units(units_);
  Conditions conditions{.time_step = time_step_,
                        .units = std::string(units != nullptr ? units_ : ""),
                        .energies = energies_.value_or(units_ == "lj" ? per_atom : total),
                        .atoms = atoms_};
  if (units != nullptr && !is_from_restart_)
    conditions.default_time_step = units->default_time_step;
  const auto first_of = [this](const auto& leaks) -> std::string {
    if (!dissipative_pair_.empty()) return "pair_style " + excerpt(dissipative_pair_);
    return leaks.empty() ? "" : "fix " + excerpt(leaks.begin()->second);
  };
  if (shows_fixes_ || !dissipative_pair_.empty()) {
    conditions.total_energy_leak = first_of(leaks_);
    conditions.econserve_leak = first_of(untallied_leaks_);
  }
  return conditions;
}

std::vector<PrintedLines> LammpsSettings::printed_lines() const {
  std::vector<PrintedLines> all;
  all.reserve(prints_.size());
  for (const auto& [id, lines] : prints_) all.push_back(lines);
  return all;
}

std::vector<std::string> LammpsSettings::column_names(std::string_view header) const {
  std::string quoted(header);
  for (const std::string_view name : names_with_blanks_) {
    const std::size_t at = name.size() > quoted.size() ? quoted.npos : quoted.find(name);
    if (at != quoted.npos && (at == 0 || quoted[at - 1] == ' ')) {
      quoted.replace(at, name.size(), in_quotes(name));
    }
  }
  std::vector<std::string> names;
  for (const std::string_view word : words_of(quoted)) names.emplace_back(inside_quotes(word));
  return names;
}

void follow_report(const Cells& words, Conditions& conditions) {
  if (words[0] == "Performance:") follow_performance(words, conditions);
  if (words[0] == "Loop" && words.size() > 2 && words.back() == "atoms") {
    conditions.atoms = parse_number(words.end()[-2]);
  }
}

}  // namespace sdpd
