#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>

#include "studies/harness/input_error.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/results_fields.hpp"
#include "studies/harness/tables/table.hpp"

namespace sdpd {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

// Writing.

template <class T>
Json stored(const T& value);

/// JSON has no NaN or infinity, so these are the strings "nan", "inf" and "-inf".
Json stored(double value) {
  if (std::isnan(value)) return "nan";
  return std::isinf(value) ? Json(fmt::format("{}", value)) : Json(value);
}

Json stored_parameter(std::string_view text) {
  const char* const end = text.data() + text.size();
  const auto is_all = [&](auto& number) {
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    return error == std::errc{} && stop == end;
  };
  if (std::int64_t whole = 0; is_all(whole)) return whole;
  if (double real = 0; is_all(real) && std::isfinite(real)) return real;
  return text;
}

Json stored(const ParameterTexts& parameters) {
  Json object = Json::object();
  for (const auto& [key, text] : parameters) {
    Json list = Json::array();
    for (std::size_t start = 0; start <= text.size();) {
      const std::size_t stop = std::min(text.find(',', start), text.size());
      list.push_back(stored_parameter(std::string_view(text).substr(start, stop - start)));
      start = stop + 1;
    }
    object[key] = list.size() == 1 ? list[0] : list;
  }
  return object;
}

template <class T>
Json stored(const std::optional<T>& value) {
  return value ? stored(*value) : Json();
}

template <class T>
Json stored(const std::vector<T>& values) {
  Json list = Json::array();
  for (const T& value : values) list.push_back(stored(value));
  return list;
}

template <class T>
Json stored(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return stored_names(value).at(static_cast<std::size_t>(value));
  } else if constexpr (std::is_aggregate_v<T>) {
    Json object = Json::object();
    visit_fields(value, [&](const char* name, const auto& field) { object[name] = stored(field); });
    return object;
  } else {
    return value;
  }
}

// Reading. `place` is the path to a value, such as ".checks[3].verdict".

void require(bool condition, const std::string& place, std::string_view expected) {
  if (!condition) {
    throw InputError(fmt::format("{} must be {}", place.empty() ? "the file" : place, expected));
  }
}

template <class T>
void load(const Json& json, const std::string& place, T& value);

void load(const Json& json, const std::string& place, std::string& value) {
  require(json.is_string(), place, "a string");
  value = json.get<std::string>();
}

void load(const Json& json, const std::string& place, double& value) {
  require(json.is_number() || json == "nan" || json == "inf" || json == "-inf", place, "a number");
  value = json.is_number() ? json.get<double>() : std::stod(json.get<std::string>());
}

void load(const Json& json, const std::string& place, ParameterTexts& parameters) {
  require(json.is_object(), place, "an object");
  for (const auto& [key, values] : json.items()) {
    std::string& text = parameters[key];
    std::string_view separator;
    // A lone value iterates as a list of one.
    for (const Json& value : values) {
      require(value.is_primitive(), fmt::format("{}.{}", place, key), "a value or a list of them");
      text += std::exchange(separator, ",");
      text += value.is_string() ? value.get<std::string>() : value.dump();
    }
  }
}

template <class T>
void load(const Json& json, const std::string& place, std::optional<T>& value) {
  if (!json.is_null()) load(json, place, value.emplace());
}

template <class T>
void load(const Json& json, const std::string& place, std::vector<T>& values) {
  require(json.is_array(), place, "a list");
  for (const Json& item : json) {
    const std::string item_place = fmt::format("{}[{}]", place, values.size());
    load(item, item_place, values.emplace_back());
  }
}

template <class T>
void load(const Json& json, const std::string& place, T& value) {
  if constexpr (std::is_enum_v<T>) {
    const auto names = stored_names(value);
    std::string choices;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (json == names[i]) {
        value = static_cast<T>(i);
        return;
      }
      choices += fmt::format(" \"{}\"", names[i]);
    }
    require(false, place, "one of" + choices);
  } else if constexpr (std::is_integral_v<T>) {
    require(json.is_number_integer(), place, "a whole number");
    value = json.get<T>();
  } else {
    require(json.is_object(), place, "an object");
    visit_fields(value, [&](const char* name, auto& field) {
      constexpr bool is_optional = requires { field.has_value(); };
      require(is_optional || json.contains(name), place + "." + name, "present");
      if (json.contains(name)) load(json[name], place + "." + name, field);
    });
  }
}

Results results_from(const std::string& text) {
  const Json json = Json::parse(text, [](int depth, Json::parse_event_t, const Json&) {
    constexpr int deepest = 32;
    require(depth <= deepest, "", fmt::format("nested at most {} deep", deepest));
    return true;
  });
  require(json.contains("format_version") && json["format_version"] == format_version,
          ".format_version", fmt::format("{}, the only one this version reads", format_version));
  Results results;
  load(json, "", results);
  for (const Figure& figure : results.figures) {
    require(is_figure_id(figure.id), "a figure's id", "made of letters, digits, '-' and '_'");
  }
  return results;
}

}  // namespace

std::string results_json(const Results& results) {
  // One check or figure a line keeps the file small, and its differences readable.
  const auto line = [](const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
  };
  std::string text = fmt::format("{{\n\"format_version\": {}", format_version);
  const Json all = stored(results);
  for (const auto& [name, part] : all.items()) {
    text += fmt::format(",\n\"{}\": ", name);
    if (!part.is_array() || part.empty()) {
      text += line(part);
      continue;
    }
    std::string_view separator = "[\n";
    for (const Json& item : part) text.append(std::exchange(separator, ",\n")).append(line(item));
    text += "\n]";
  }
  return text + "\n}\n";
}

Results read_results(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / "results.json";
  const std::string text = read_text(file);
  try {
    return results_from(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", file.string(), error.what()));
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    throw InputError(fmt::format("{}: {}", file.string(), message.substr(message.find("] ") + 2)));
  }
}

}  // namespace sdpd
