#include "studies/harness/verdicts/references.hpp"

#include <algorithm>

#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

constexpr const char* left_parameters = "--set leaves the parameters that they were made for";

bool selects(const ParameterTexts& selector, const ParameterTexts& parameters) {
  return std::ranges::includes(parameters, selector);
}

bool is_of(const ReferenceRow& row, const std::string& quantity) {
  return row.quantity == lower_cased(quantity);
}

}  // namespace

bool is_among(const Case& parameters, std::span<const ParameterTexts> conditions,
              std::span<const std::string> keys) {
  const ParameterTexts values = restricted(texts_of(parameters), keys);
  return std::ranges::any_of(conditions, [&](ParameterTexts listed) {
    listed.merge(texts_of({}));
    return std::ranges::all_of(values, [&](const auto& value) {
      return std::ranges::count(parts_of(listed[value.first], ","), value.second) > 0;
    });
  });
}

References::References(const std::filesystem::path& folder, const Study& study, Request request,
                       const std::optional<std::string>& against)
    : request_(std::move(request)),
      scheme_needs_baselines_(against || request_.scheme == default_scheme),
      conditions_(read_conditions(folder, study.name)) {
  const auto read = [&](ReferenceKind kind) {
    return read_references(folder / reference_file_name(kind, study.name), kind);
  };
  paper_ = read(ReferenceKind::paper);
  baselines_ = read(ReferenceKind::baseline);
  for (const ReferenceRow& row : paper_) {
    request_.printed.push_back({row.quantity, row.parameters, row.claim, row.value.value});
  }
  for (const std::string_view name : study.reference_tables) {
    if (std::error_code ignored; !std::filesystem::exists(folder / name, ignored)) continue;
    request_.tables.emplace(name, read_reference_table(folder / name));
  }
  for (const auto& [key, text] : request_.settings) {
    if (key != "steps" && key != "thermo_every") changed_keys_.push_back(key);
  }
}

/// A row holds for whatever its selector names. Other settings must keep the study's conditions.
bool References::meets_conditions(const Subject& subject, const ParameterTexts& selector) const {
  std::vector<std::string> keys = changed_keys_;
  std::erase_if(keys, [&](const std::string& key) { return selector.contains(key); });
  if (keys.empty()) return true;
  // A fit over values that the user listed is not the fit that the row is for.
  for (const auto& [key, text] : restricted(subject.parameters, keys)) {
    if (text.find(',') != std::string::npos) return false;
  }
  // The study's own choice of step and box suits its state, whatever it is.
  for (const std::string& key : key_names()) {
    if (key != "steps" && key != "thermo_every" && key != "dt" && key != "cells")
      keys.push_back(key);
  }
  return !subject.cases.empty() && std::ranges::all_of(subject.cases, [&](const Case& one) {
    return is_among(one, conditions_, keys);
  });
}

Match References::paper(const std::string& quantity, const Subject& subject) const {
  Match match;
  for (const ReferenceRow& row : paper_) {
    if (!is_of(row, quantity)) continue;
    if (!changed_keys_.empty()) match.excuse = left_parameters;
    if (!selects(row.parameters, subject.parameters)) continue;
    if (!meets_conditions(subject, row.parameters)) continue;
    match.rows.push_back(row);
    if (request_.reference_scheme != default_scheme) {
      match.rows.back().known_difference =
          "the paper's value is for the scheme " + std::string(default_scheme);
    }
  }
  return match;
}

Match References::baseline(const std::string& quantity, const Subject& subject) const {
  Match match;
  bool scheme_has_any = false;
  for (const ReferenceRow& row : baselines_) {
    if (row.origin.scheme != request_.reference_scheme) continue;
    scheme_has_any = true;
    if (is_of(row, quantity) && row.parameters == subject.parameters) match.rows.push_back(row);
  }
  if (!scheme_has_any && !scheme_needs_baselines_) {
    match.excuse =
        "the scheme " + request_.reference_scheme + " has none, and --against borrows another's";
  } else if (!request_.settings.empty()) {
    match.excuse = left_parameters;
  } else if (request_.tier == Tier::paper) {
    match.excuse = "they were made for the shorter runs of the other tiers";
  }
  return match;
}

std::optional<ReferenceRow> References::nearest_baseline(const std::string& quantity,
                                                         const Subject& subject) const {
  const auto fluid_of = [](ParameterTexts parameters) {
    for (const char* key : {"cells", "dt", "steps", "thermo_every"}) parameters.erase(key);
    return parameters;
  };
  const auto nearness = [&](const ReferenceRow& row) {
    const std::vector<std::string> step = {"dt"};
    return std::pair(restricted(row.parameters, step) == restricted(subject.parameters, step),
                     row.origin.replicas);
  };
  std::optional<ReferenceRow> nearest;
  for (const ReferenceRow& row : baselines_) {
    if (row.origin.scheme != request_.reference_scheme || !is_of(row, quantity)) continue;
    if (fluid_of(row.parameters) != fluid_of(subject.parameters)) continue;
    if (!nearest || nearness(row) > nearness(*nearest)) nearest = row;
  }
  return nearest;
}

}  // namespace sdpd
