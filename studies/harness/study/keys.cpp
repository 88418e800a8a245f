#include "studies/harness/study/keys.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <variant>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

using Sides = std::array<int, 3>;

enum class Zero { refused, allowed };
enum class Digits { twelve, all };
/// Stored references and the noise's keys name a case by its listed keys.
enum class Listed { always, unless_default };

struct Key {
  std::string_view name;
  std::variant<std::string Case::*, double Case::*, std::optional<double> Case::*,
               std::int64_t Case::*, Sides Case::*>
      member;
  std::vector<std::string> (*choices)() = nullptr;
  Zero zero = Zero::refused;
  Listed listed = Listed::always;
};

constexpr std::array<Key, 22> keys = {{
    {"eos", &Case::eos, equation_of_state_names},
    {"sound_speed", &Case::sound_speed_m_s, nullptr, Zero::refused, Listed::unless_default},
    {"tait_exponent", &Case::tait_exponent, nullptr, Zero::refused, Listed::unless_default},
    {"kernel", &Case::kernel, kernel_names},
    {"smoothing_length", &Case::support, nullptr, Zero::refused, Listed::unless_default},
    {"K", &Case::K},
    {"viscosity", &Case::viscosity_Pa_s},
    {"bulk_viscosity", &Case::bulk_viscosity_Pa_s, nullptr, Zero::allowed},
    {"conductivity", &Case::conductivity_W_m_K, nullptr, Zero::allowed, Listed::unless_default},
    {"body_force", &Case::body_force_m_s2, nullptr, Zero::allowed, Listed::unless_default},
    {"piston_velocity", &Case::piston_velocity_m_s},
    {"temperature", &Case::temperature_K},
    {"density", &Case::density_kg_m3},
    {"molecule_mass", &Case::molecule_mass_kg},
    {"dt", &Case::dt},
    {"cells", &Case::cells},
    {"steps", &Case::steps},
    {"thermo_every", &Case::thermo_every},
    {"model", &Case::model, model_names, Zero::refused, Listed::unless_default},
    {"repulsion", &Case::repulsion},
    {"friction", &Case::friction},
    {"heat_friction", &Case::heat_friction, nullptr, Zero::allowed, Listed::unless_default},
}};

const Key& key_called(std::string_view name) { return keys[choose("key", name, key_names())]; }

double number_value(std::string_view text, Zero zero) {
  const std::optional<double> number = parse_number(text);
  if (!number) {
    throw InputError(text.find(',') == std::string_view::npos
                         ? "not a finite number"
                         : "one number is needed here, with a decimal point and no comma");
  }
  if (zero == Zero::refused && *number <= 0) throw InputError("must be positive");
  if (*number < 0) throw InputError("must not be negative");
  return std::abs(*number);  // −0 is 0
}

std::int64_t count_value(std::string_view text, Zero zero, double limit) {
  const double number = number_value(text, zero);
  if (number != std::floor(number)) throw InputError("must be a whole number");
  if (number > limit) throw InputError(fmt::format("past the limit of {:g}", limit));
  return static_cast<std::int64_t>(number);
}

void parse_into(std::string& name, std::string_view text, Zero) { name = text; }

void parse_into(double& number, std::string_view text, Zero zero) {
  number = number_value(text, zero);
}

void parse_into(std::optional<double>& number, std::string_view text, Zero zero) {
  number = number_value(text, zero);
}

void parse_into(std::int64_t& count, std::string_view text, Zero zero) {
  count = count_value(text, zero, 1e15);
}

void parse_into(Sides& cells, std::string_view text, Zero zero) {
  const bool spaced = text.find_first_of(",x") == std::string_view::npos;
  std::vector<std::string> sides = parts_of(text, spaced ? " " : ",x");
  if (spaced) std::erase(sides, "");
  if (sides.size() != 1 && sides.size() != cells.size()) {
    throw InputError("give one number, or three such as 16,16,212");
  }
  for (std::size_t axis = 0; axis < cells.size(); ++axis) {
    cells[axis] = static_cast<int>(count_value(sides[axis % sides.size()], zero, 1e9));
  }
}

std::string spelling(const std::string& name, Digits) { return name; }

std::string spelling(double number, Digits digits) {
  return digits == Digits::all ? fmt::format("{:.17g}", number) : fmt::format("{:.12g}", number);
}

std::string spelling(const std::optional<double>& number, Digits digits) {
  return number ? spelling(*number, digits) : "";
}

std::string spelling(std::int64_t count, Digits) { return std::to_string(count); }

std::string spelling(const Sides& cells, Digits) {
  return fmt::format("{}x{}x{}", cells[0], cells[1], cells[2]);
}

void assign_key(Case& parameters, const Key& key, std::string_view text, Zero zero) {
  try {
    std::visit([&](auto member) { parse_into(parameters.*member, text, zero); }, key.member);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}={}: {}", key.name, text, error.what()));
  }
}

std::string key_text(const Case& parameters, const Key& key, Digits digits) {
  return std::visit([&](auto member) { return spelling(parameters.*member, digits); }, key.member);
}

ParameterTexts all_texts(const Case& parameters, Digits digits) {
  ParameterTexts texts;
  for (const Key& key : keys) {
    if (!is_key_of(parameters.model, key.name)) continue;
    std::string text = key_text(parameters, key, digits);
    if (key.listed == Listed::unless_default && text == key_text({}, key, digits)) continue;
    if (!text.empty()) texts.emplace(key.name, std::move(text));
  }
  return texts;
}

}  // namespace

const std::vector<std::string>& key_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> all;
    all.reserve(keys.size());
    for (const Key& key : keys) all.emplace_back(key.name);
    return all;
  }();
  return names;
}

std::vector<std::string> model_names() {
  std::vector<std::string> names;
  for (const ParticleModel& model : particle_models()) names.emplace_back(model.name);
  return names;
}

bool is_key_of(std::string_view model, std::string_view key) {
  return particle_model(model).has_key(key);
}

const std::string& key_spelled(std::string_view name) {
  for (const std::string& key : key_names()) {
    if (lower_cased(key) == lower_cased(std::string(name))) return key;
  }
  return key_names()[choose("key", name, key_names())];
}

void apply_setting(Case& parameters, std::string_view key, std::string_view text) {
  const Key& known = key_called(key);
  if (known.choices != nullptr) choose(key, text, known.choices());
  assign_key(parameters, known, text, known.zero);
}

std::string canonical_value(std::string_view key, std::string_view text) {
  Case scratch;
  assign_key(scratch, key_called(key), text, Zero::allowed);
  return key_text(scratch, key_called(key), Digits::twelve);
}

std::string canonical_list(std::vector<std::string> canonical_values) {
  std::ranges::sort(canonical_values, {}, [](const std::string& text) {
    return std::pair(parse_number(text).value_or(0), text);
  });
  canonical_values.erase(std::unique(canonical_values.begin(), canonical_values.end()),
                         canonical_values.end());
  return joined(canonical_values, ",");
}

ParameterTexts texts_of(const Case& parameters) { return all_texts(parameters, Digits::twelve); }

std::string settings_text(const ParameterTexts& texts) {
  std::vector<std::string> words;
  for (const std::string& key : key_names()) {
    if (texts.contains(key)) words.push_back(key + "=" + texts.at(key));
  }
  return joined(words, " ");
}

std::string exact_settings_text(const Case& parameters) {
  return settings_text(all_texts(parameters, Digits::all));
}

Case case_from_text(std::string_view settings) {
  Case parameters;
  for (const auto& [key, text] : parse_settings(parts_of(settings, " "))) {
    assign_key(parameters, key_called(key), text, Zero::allowed);
  }
  return parameters;
}

ParameterTexts parse_settings(const std::vector<std::string>& assignments) {
  ParameterTexts settings;
  for (const std::string& assignment : assignments) {
    const std::vector<std::string> sides = parts_of(assignment, "=");
    if (sides.size() != 2) {
      throw InputError(fmt::format("'{}' is not of the form KEY=VALUE", assignment));
    }
    settings[std::string(key_called(sides[0]).name)] = sides[1];
  }
  return settings;
}

}  // namespace sdpd
