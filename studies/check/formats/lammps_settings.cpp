#include "studies/check/formats/lammps_settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/check/formats/unit_systems.hpp"

namespace sdpd {
namespace {

/// Keeps the work for each run of a log bounded.
constexpr std::size_t most_remembered = 32;

bool starts_with_any(std::string_view word, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [word](auto start) { return word.starts_with(start); });
}

/// The last value of a keyword that takes yes or no, in any of LAMMPS's spellings.
std::optional<bool> switch_in(const Cells& words, std::string_view key) {
  std::optional<bool> is_on;
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (words[i - 1] != key) continue;
    const std::string word = folded(inside_quotes(words[i]));
    if (word == "yes" || word == "on" || word == "true" || word == "1") is_on = true;
    if (word == "no" || word == "off" || word == "false" || word == "0") is_on = false;
  }
  return is_on;
}

/// Thermostats and barostats, whose work Econserve takes into account.
bool is_tallied_leak(const Cells& fix) {
  return starts_with_any(fix[3], {"nvt", "npt", "nph", "tgn", "temp/", "rigid/nvt", "rigid/np"}) ||
         (fix[3].starts_with("langevin") && switch_in(fix, "tally") == true);
}

bool is_untallied_leak(const Cells& fix) {
  return starts_with_any(fix[3], {"langevin", "press/",    "gjf",      "gle",  "gld",
                                  "ffl",      "qtb",       "ttm",      "heat", "ehex",
                                  "viscous",  "brownian",  "deform",   "gcmc", "atom/swap",
                                  "deposit",  "evaporate", "shardlow", "eos/", "dpd/energy"}) ||
         (fix[3].starts_with("rigid") && std::ranges::count(fix, "langevin") > 0);
}

/// Integrators, constraints and observers. Of any other fix it is not known what it conserves.
bool conserves_energy(std::string_view style) {
  constexpr std::string_view styles[] = {"nve",       "nve/sphere",  "nve/asphere",     "rigid",
                                         "rigid/nve", "rigid/small", "rigid/nve/small", "shake",
                                         "rattle",    "enforce2d",   "dt/reset",        "print",
                                         "vector",    "halt",        "balance"};
  return std::ranges::count(styles, style) > 0 ||
         starts_with_any(style, {"ave/", "store/", "property/"});
}

constexpr std::string_view on_the_screen = "the line \"Time step\"",
                           by_default = "the default of its units";

/// "Performance: 10.237 ns/day, 2.345 hours/ns, 118.479 timesteps/s" implies the run's last step.
void follow_performance(const Cells& words, Conditions& conditions) {
  constexpr std::string_view source = "the line \"Performance\"";
  const auto before = [&](std::string_view unit) {
    const auto at = std::ranges::find_if(words, [&](auto word) { return word.starts_with(unit); });
    return at == words.end() ? std::nullopt : parse_number(at[-1]);
  };
  if (before("tau/day") && !conditions.units.is_known()) {
    conditions.units = {"lj", source};
    if (!conditions.energies_per.is_known()) conditions.energies_per.value = Per::atom;
  }
  const UnitSystem* units = unit_system(conditions.units.value);
  const auto per_day = before(conditions.units.value == "lj" ? "tau/day" : "ns/day");
  const auto per_second = before("timesteps/s");
  if (units == nullptr || !per_day || !per_second || *per_day <= 0 || *per_second <= 0) return;

  constexpr double seconds_a_day = 86400, rounding = 0.0005, useful_doubt = 0.02;
  const double step = *per_day * units->time_per_nanosecond / (seconds_a_day * *per_second);
  const double doubt = 1.01 * (rounding / *per_day + rounding / *per_second) + 1e-9;
  Fact<double>& stated = conditions.time_step;
  if (doubt > useful_doubt || std::abs(stated.value / step - 1) <= doubt + 1e-5) return;
  if (stated.is_known()) conditions.time_step_varies = true;
  // People choose round steps. Any other may be the last of many.
  constexpr int round_digits = 4;
  for (int digits = 1; digits <= 10 && std::abs(stated.value / step - 1) > doubt; ++digits) {
    stated = {parse_number(fmt::format("{:.{}g}", step, digits)).value_or(0),
              digits <= round_digits ? source : ""};
  }
}

}  // namespace

void LammpsSettings::follow(const Cells& words) {
  const std::string_view command = words[0];
  if (command == "clear" || (command == "LAMMPS" && words.size() > 1 && words[1][0] == '(')) {
    *this = {};
  }
  if (words.size() < 2) return;
  if (command == "units" && words.size() == 2) {
    units_ = {std::string(words[1]), "the units command"};
    shows_all_commands_ = true;
  } else if (command == "Unit" && words[1] == "style") {
    units_ = {std::string(words.back()), "the line \"Unit style\""};
  } else if (command == "log" ||
             (command == "echo" && (words[1] == "none" || words[1] == "screen"))) {
    shows_all_commands_ = false;
    energies_per_.source = time_step_.source = {};
  } else if (words.size() <= 3 && words.back() == "atoms" && parse_number(words.end()[-2])) {
    const double count = parse_number(words.end()[-2]).value_or(0);
    atoms_ = command == "Created" ? atoms_.value_or(0) + count : count;
  } else if (command == "Deleted" && words.size() > 2 && words[2] == "atoms,") {
    atoms_ = parse_number(words.back());
  } else if (command == "pair_style") {
    const auto style = std::ranges::find_if(words, [](std::string_view word) {
      return starts_with_any(
          word, {"dpd", "sdpd", "edpd", "mdpd", "tdpd", "sph/", "gran", "lubricate", "brownian"});
    });
    dissipative_pair_ = style == words.end() ? "" : *style;
  } else if (command == "thermo_style") {
    energies_per_ = {};
    if (words[1] == "custom") thermo_keywords_.assign(words.begin() + 2, words.end());
  } else if (command == "thermo_modify") {
    follow_thermo_modify(words);
  } else if (command == "compute" && words.size() >= 4) {
    const std::string_view style =
        words[3] == "temp" || words[3].starts_with("temp/") ? "temp" : words[3];
    if (style == "temp" || style == "ke" || style == "pe")
      remember_name(fmt::format("c_{}", words[1]), style);
  } else if (command == "unfix") {
    unfix(words[1]);
  } else if (command == "fix" && words.size() >= 4) {
    follow_fix(words);
  }
  follow_time_step(words);
}

void LammpsSettings::follow_time_step(const Cells& words) {
  const std::string_view command = words[0];
  const double last = parse_number(words.back()).value_or(0);
  if (command == "units" && words.size() == 2) {
    const UnitSystem* units = unit_system(words[1]);
    time_step_ = {units != nullptr ? units->default_time_step : 0, by_default};
  }
  if (command == "timestep") time_step_ = {last, "the timestep command"};
  if (command == "Time" && words[1] == "step") time_step_ = {last, on_the_screen};
  if (command == "read_restart" || !step_setters_.empty() || !(time_step_.value > 0) ||
      (command == "Loop" && time_step_.source == on_the_screen)) {
    time_step_ = {};
  }
}

void LammpsSettings::unfix(std::string_view id) {
  for (auto* fixes : {&leaks_, &untallied_leaks_, &unfamiliar_fixes_, &step_setters_})
    fixes->erase(id);
  prints_.erase(id);
}

void LammpsSettings::follow_fix(const Cells& words) {
  const std::string_view id = words[1], style = words[3];
  unfix(id);
  if (is_tallied_leak(words)) {
    leaks_[id] = style;
  } else if (is_untallied_leak(words)) {
    leaks_[id] = untallied_leaks_[id] = style;
  } else if (!conserves_energy(style)) {
    unfamiliar_fixes_[id] = style;
  } else if (style == "dt/reset") {
    step_setters_[id] = style;
  } else if (style == "print" && words.size() > 5 && switch_in(words, "screen") != false &&
             prints_.size() < most_remembered) {
    const auto steps_apart = parse_number(words[4]);
    if (steps_apart) prints_[id] = {words_of(inside_quotes(words[5])).size(), *steps_apart};
  }
}

void LammpsSettings::remember_name(std::string heading, std::string_view usual_name) {
  const auto earlier = usual_names_.find(std::string(usual_name));  // a renamed compute
  if (earlier != usual_names_.end() && usual_name.starts_with("c_")) usual_name = earlier->second;
  if (usual_names_.size() < most_remembered) usual_names_[std::move(heading)] = usual_name;
}

void LammpsSettings::follow_thermo_modify(const Cells& words) {
  if (const auto is_on = switch_in(words, "norm")) {
    energies_per_ = {*is_on ? Per::atom : Per::system, "thermo_modify norm"};
  }
  for (std::size_t i = 0; i + 2 < words.size(); ++i) {
    if (words[i] != "colname") continue;
    // The column is a keyword, or a number from the left or, if negative, from the right.
    const int number = parse_exactly<int>(words[i + 1]).value_or(0);
    const auto index =
        static_cast<std::size_t>(number + (number > 0 ? -1 : std::ssize(thermo_keywords_)));
    remember_name(std::string(inside_quotes(words[i + 2])),
                  index < thermo_keywords_.size() ? thermo_keywords_[index] : words[i + 1]);
  }
}

Conditions LammpsSettings::conditions(const std::vector<std::string>& header) const {
  Conditions conditions{
      .time_step = time_step_,
      .time_step_varies = !step_setters_.empty(),
      .units = unit_system(units_.value) != nullptr ? units_ : Fact<std::string>(),
      .energies_per = energies_per_,
      .atoms = atoms_};
  if (!energies_per_.is_known()) {
    conditions.energies_per = {units_.value == "lj" ? Per::atom : Per::system,
                               shows_all_commands_ ? by_default : ""};
  }
  const auto first_of = [this](const auto& leaks) -> Fact<std::string> {
    constexpr std::string_view source = "the log's commands";
    if (!dissipative_pair_.empty()) return {"pair_style " + excerpt(dissipative_pair_), source};
    if (!leaks.empty()) return {"fix " + excerpt(leaks.begin()->second), source};
    if (!unfamiliar_fixes_.empty()) return {"fix " + excerpt(unfamiliar_fixes_.begin()->second)};
    return {"", shows_all_commands_ ? source : ""};
  };
  conditions.total_energy_leak = first_of(leaks_);
  conditions.econserve_leak = first_of(untallied_leaks_);
  for (const std::string& heading : header) {
    const auto name = usual_names_.find(heading);
    if (name != usual_names_.end()) conditions.usual_names[heading] = name->second;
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
  for (const auto& [name, usual_name] : usual_names_) {
    if (name.find(' ') == name.npos) continue;
    const std::size_t at = name.size() > quoted.size() ? quoted.npos : quoted.find(name);
    if (at != quoted.npos && (at == 0 || quoted[at - 1] == ' ')) {
      quoted.replace(at, name.size(), '"' + name + '"');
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
