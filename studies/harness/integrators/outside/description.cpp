#include "studies/harness/integrators/outside/description.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <functional>
#include <set>

#include "studies/harness/io/cells.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

std::vector<std::string> names_among(const char* what, std::string_view list,
                                     const std::vector<std::string>& choices) {
  std::vector<std::string> names = parts_of(list, " \t,");
  std::erase(names, "");
  if (names.empty()) throw InputError(fmt::format("name at least one {}", what));
  for (const std::string& name : names) choose(what, name, choices);
  return names;
}

double number_from_to(std::string_view text, double least, double most) {
  const double number = parse_number(text).value_or(least - 1);
  if (number >= least && number <= most) return number;
  throw InputError(fmt::format("{} is not a number from {} to {}", excerpt(text), least, most));
}

constexpr std::size_t longest_name = 40;
bool suits_a_name(unsigned char c) { return std::isalnum(c) != 0 || c == '-'; }

std::string engine_name(std::string_view text) {
  if (text.empty() || text.size() > longest_name || !std::ranges::all_of(text, suits_a_name)) {
    throw InputError(fmt::format("a name has up to {} letters, digits and -", longest_name));
  }
  return std::string(text);
}

void describe(EngineDescription& engine, const std::string& key, std::string_view value) {
  const auto is_yes = [&] { return choose("answer", value, {"no", "yes"}) == 1; };
  if (key == "contract") {
    if (parse_number(value) == engine_contract_version) return;
    throw InputError(fmt::format("this sdpd speaks version {}", engine_contract_version));
  }
  choose("key", key,
         {"contract", "name", "kernels", "eos", "digits", "file", "walls", "bulk_viscosity",
          "conductivity", "body_force", "isothermal", "repeats", "papers_equations", "noise",
          "patience_s", "model", "serves", "reports", "second_leg"});
  if (key == "model") engine.model = model_names()[choose("model", value, model_names())];
  if (key == "name") engine.name = engine_name(value);
  if (key == "kernels") engine.kernels = names_among("kernel", value, kernel_names());
  if (key == "eos")
    engine.equations_of_state = names_among("eos", value, equation_of_state_names());
  if (key == "digits") engine.digits = static_cast<int>(number_from_to(value, 6, 17));
  if (key == "file") engine.files.emplace_back(value);
  if (key == "walls") engine.has_walls = is_yes();
  if (key == "bulk_viscosity") engine.has_bulk_viscosity = is_yes();
  if (key == "conductivity") engine.has_conductivity = is_yes();
  if (key == "body_force") engine.has_body_force = is_yes();
  if (key == "isothermal") engine.is_isothermal = is_yes();
  if (key == "second_leg") engine.has_second_leg = is_yes();
  if (key == "papers_equations") engine.has_papers_equations = is_yes();
  if (key == "serves") engine.serves = is_yes();
  if (key == "patience_s") engine.patience_s = number_from_to(value, 0.1, 1e6);
  // The key `repeats`, and the first two kinds of noise, are of older descriptions.
  if (key == "noise") engine.has_noise = choose("noise", value, {"fresh", "carried", "none"}) < 2;
  if (key == "reports") {
    for (const std::string& name : names_among("quantity", value, {"temperature", "pressure"})) {
      (name == "pressure" ? engine.reports_pressure : engine.reports_temperature) = true;
    }
  }
}

/// The model fixes the fluid and the ensemble. A key may still give its default.
void complete_as_dpd(EngineDescription& engine, const std::string& source) {
  const bool has_bath = particle_model(engine.model).heat == ParticleModel::Heat::bath;
  for (const auto& [key, is_claimed] : {std::pair{"kernels", !engine.kernels.empty()},
                                        {"eos", !engine.equations_of_state.empty()},
                                        {"walls", engine.has_walls},
                                        {"bulk_viscosity", engine.has_bulk_viscosity},
                                        {"body_force", engine.has_body_force},
                                        {"conductivity", engine.has_conductivity && has_bath},
                                        {"isothermal", engine.is_isothermal && !has_bath}}) {
    if (!is_claimed) continue;
    throw InputError(fmt::format("{}: {}= does not go with model={}", source, key, engine.model));
  }
  engine.is_isothermal = has_bath;
}

}  // namespace

bool EngineDescription::can(Ability ability) const {
  switch (ability) {
    case Ability::constant_energy:
      return !is_isothermal;
    case Ability::thermal_noise:
      return has_noise;
    case Ability::second_leg:
      return has_second_leg;
    case Ability::papers_equations:
      return has_papers_equations;
    case Ability::walls:
      return has_walls;
    case Ability::bulk_viscosity:
      return has_bulk_viscosity;
    case Ability::conduction:
      return has_conductivity && !is_isothermal;
    case Ability::body_force:
      return has_body_force;
    case Ability::engine_moves:
    case Ability::open_state:
      return false;
  }
  return false;
}

std::string name_from(const std::filesystem::path& command) {
  const std::filesystem::path path = command.lexically_normal();
  std::string name = path.filename() == "run" ? path.parent_path().filename() : path.stem();
  std::ranges::replace_if(name, std::not_fn(suits_a_name), '-');
  return name.empty() ? "engine" : name.substr(0, longest_name);
}

EngineDescription parse_description(std::string_view text, const std::string& source) {
  EngineDescription engine;
  std::set<std::string> given;
  for (Lines lines(text); lines.next();) {
    const std::string_view line = trimmed(lines.line());
    if (line.empty() || is_comment(line)) continue;
    try {
      const std::size_t sign = line.find('=');
      if (sign == std::string_view::npos) throw InputError("not of the form key=value");
      const std::string key = lower_cased(std::string(trimmed(line.substr(0, sign))));
      if (!given.insert(key).second && key != "file") throw InputError("the key is given twice");
      describe(engine, key, inside_quotes(trimmed(line.substr(sign + 1))));
    } catch (const InputError& error) {
      throw InputError(
          fmt::format("{}, line {}: {}: {}", source, lines.number(), excerpt(line), error.what()));
    }
  }
  if (!particle_model(engine.model).has_key("eos")) {
    complete_as_dpd(engine, source);
    given.insert({"kernels", "eos"});
  }
  for (const char* key : {"kernels", "eos", "file"}) {
    if (!given.contains(key)) throw InputError(fmt::format("{}: {}= is missing", source, key));
  }
  return engine;
}

}  // namespace sdpd
