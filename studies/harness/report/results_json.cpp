#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/cell_numbers.hpp"
#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/readout.hpp"
#include "studies/harness/report/results_fields.hpp"
#include "studies/harness/verdicts/reference_file.hpp"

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
  if (const auto whole = parse_exactly<std::int64_t>(text)) return *whole;
  if (const auto real = parse_exactly<double>(text); real && std::isfinite(*real)) return *real;
  return text;
}

Json stored(const ParameterTexts& parameters) {
  Json object = Json::object();
  for (const auto& [key, text] : parameters) {
    Json list = Json::array();
    for (const std::string& value : parts_of(text, ",")) list.push_back(stored_parameter(value));
    object[key] = list.size() == 1 ? list[0] : list;
  }
  return object;
}

template <class T>
Json stored(const std::vector<T>& values) {
  Json list = Json::array();
  for (const T& value : values) list.push_back(stored(value));
  return list;
}

template <class T>
Json stored(const std::optional<T>& value) {
  return value ? stored(*value) : Json();
}

template <class T>
bool is_unset(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return value == T{};
  } else if constexpr (requires { value.has_value(); }) {
    return !value.has_value();
  } else {
    return value.empty();
  }
}

template <class T>
Json stored(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return name_of(value);
  } else if constexpr (std::is_aggregate_v<T>) {
    Json object = Json::object();
    visit_fields(value, [&](const char* name, const auto& field, auto... later) {
      if constexpr (sizeof...(later) > 0) {
        if (is_unset(field)) return;
      }
      object[name] = stored(field);
    });
    return object;
  } else {
    return value;
  }
}

/// For each row and cell, a list. They are taken from the text, so that any table has them.
Json stored_numbers(const ReportTable& table) {
  Json rows = Json::array();
  for (const auto& cells : table.rows) {
    Json& row = rows.emplace_back(Json::array());
    for (const std::string& cell : cells) {
      Json& numbers = row.emplace_back(Json::array());
      for (const auto& [value, error] : numbers_in_cell(cell)) {
        numbers.emplace_back(Json::object())["value"] = stored(value);
        if (error) numbers.back()["error"] = stored(*error);
      }
    }
  }
  return rows;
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
void load(const Json& json, const std::string& place, std::vector<T>& values) {
  require(json.is_array(), place, "a list");
  for (const Json& item : json) {
    const std::string item_place = fmt::format("{}[{}]", place, values.size());
    load(item, item_place, values.emplace_back());
  }
}

template <class T>
void load(const Json& json, const std::string& place, std::optional<T>& value) {
  if (!json.is_null()) load(json, place, value.emplace());
}

template <class T>
void load(const Json& json, const std::string& place, T& value) {
  if constexpr (std::is_enum_v<T>) {
    const auto names = names_of(value);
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
    visit_fields(value, [&](const char* name, auto& field, auto... later) {
      constexpr bool is_optional = sizeof...(later) > 0 || requires { field.has_value(); };
      require(is_optional || json.contains(name), place + "." + name, "present");
      if (json.contains(name)) load(json[name], place + "." + name, field);
    });
  }
}

Results results_from(const std::string& text) {
  Json json = Json::parse(text, [](int depth, Json::parse_event_t, const Json&) {
    constexpr int deepest = 32;
    require(depth <= deepest, "", fmt::format("nested at most {} deep", deepest));
    return true;
  });
  require(json.contains("format_version") && json["format_version"] == format_version,
          ".format_version", fmt::format("{}, the only one this version reads", format_version));
  // Results without a list of claims name those that came with this program.
  if (!json.contains("claims")) json["claims"] = stored(read_claims(default_references()));
  if (!json.contains("skipped")) json["skipped"] = Json::array();
  Results results;
  load(json, "", results);
  for (const Figure& figure : results.figures) {
    require(is_figure_id(figure.id), "a figure's id", "made of letters, digits, '-' and '_'");
  }
  return results;
}

// A command's readout. A number that is not finite becomes null.

void put(Json& object, const std::string& key, const auto& value) { object[key] = value; }

void put(Json& object, const std::string& key, const Estimate& estimate) {
  const std::string prefix = key == "mean" ? "" : key + "_";
  const double reach = half_width(estimate, readout_miss_rate);
  object[key] = estimate.value;
  object[prefix + "std_error"] = estimate.std_error;
  object[prefix + "interval"] = Json::array({estimate.value - reach, estimate.value + reach});
}

Json object_of(const Record& record) {
  Json object = Json::object();
  for (const Entry& entry : record) {
    std::visit([&](const auto& value) { put(object, entry.key, value); }, entry.value);
  }
  return object;
}

/// A file's name need not be UTF-8.
std::string dumped(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

std::string readout_json(const Readout& readout, const Results& results) {
  Json document = {{"format_version", format_version}, {"confidence", 1 - readout_miss_rate.value}};
  document.update(object_of(readout.summary));
  for (const Listing& listing : readout.listings) {
    document[listing.key] = Json::array();
    for (const Record& record : listing.records) document[listing.key].push_back(object_of(record));
  }
  document["checks"] = Json::array();
  for (const Check& check : results.checks) {
    const auto& [measured, reference, tolerance, relation] = check.comparison;
    document["checks"].push_back({{"quantity", check.quantity},
                                  {"value", measured.value},
                                  {"std_error", measured.std_error},
                                  {"reference", reference.value},
                                  {"deviation", measured.value - reference.value},
                                  {"interval_half_width", check.interval_half_width},
                                  {"tolerance", tolerance},
                                  {"verdict", stored(check.verdict)}});
  }
  document["verdict"] = results.checks.empty() ? Json() : stored(verdict_of(results));
  document["notes"] = results.notes;
  return dumped(document, 2) + '\n';
}

std::string results_json(const Results& results) {
  // One check or figure a line keeps the file small, and its differences readable.
  std::string text = fmt::format("{{\n\"format_version\": {}", format_version);
  Json all = stored(results);
  for (std::size_t i = 0; i < results.tables.size(); ++i)
    all["tables"][i]["numbers"] = stored_numbers(results.tables[i]);
  for (const auto& [name, part] : all.items()) {
    text += fmt::format(",\n\"{}\": ", name);
    if (!part.is_array() || part.empty()) {
      text += dumped(part);
      continue;
    }
    std::string_view separator = "[\n";
    for (const Json& item : part) text.append(std::exchange(separator, ",\n")).append(dumped(item));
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
