#include "studies/harness/judging/references.hpp"

#include <algorithm>

#include "studies/harness/settings/choices.hpp"
#include "studies/harness/settings/keys.hpp"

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

References::References(const Study& study, const Request& request, const std::string& scheme,
                       const std::optional<std::string>& against)
    : request_(request),
      scheme_(against.value_or(scheme)),
      scheme_needs_baselines_(against || scheme == default_scheme) {
  const auto read = [&](ReferenceKind kind) {
    return read_references(request.references / reference_file_name(kind, study.name), kind);
  };
  paper_ = read(ReferenceKind::paper);
  baselines_ = read(ReferenceKind::baseline);
  for (const auto& [key, text] : request.settings) {
    if (key != "steps" && key != "thermo_every") changed_keys_.push_back(key);
  }
  if (changed_keys_.empty()) return;
  Request plain = request;
  plain.settings.clear();
  for (const Tier tier : {Tier::quick, Tier::ci, Tier::paper}) {
    plain.tier = tier;
    for (const Experiment& experiment : study.plan(plain)) {
      default_cases_.push_back(experiment.parameters);
    }
  }
}

/// A row is for the study's own values of the keys that its selector leaves out.
bool References::otherwise_default(const Subject& subject, const ParameterTexts& selector) const {
  std::vector<std::string> keys = changed_keys_;
  std::erase_if(keys, [&](const std::string& key) { return selector.contains(key); });
  if (keys.empty()) return true;
  // A fit over values that the user listed is not the fit that the row is for.
  for (const auto& [key, text] : restricted(subject.parameters, keys)) {
    if (text.find(',') != std::string::npos) return false;
  }
  for (const std::string& key : key_names()) {
    if (key != "steps" && key != "thermo_every" && !selector.contains(key)) keys.push_back(key);
  }
  const auto is_default = [&](const Case& parameters) {
    const ParameterTexts wanted = restricted(texts_of(parameters), keys);
    return std::ranges::any_of(default_cases_, [&](const Case& planned) {
      return restricted(texts_of(planned), keys) == wanted;
    });
  };
  return !subject.cases.empty() && std::ranges::all_of(subject.cases, is_default);
}

Match References::paper(const std::string& quantity, const Subject& subject) const {
  Match match;
  for (const ReferenceRow& row : paper_) {
    if (!is_of(row, quantity)) continue;
    if (!changed_keys_.empty()) match.excuse = left_parameters;
    if (!selects(row.parameters, subject.parameters)) continue;
    if (!otherwise_default(subject, row.parameters)) continue;
    match.rows.push_back(row);
    if (scheme_ != default_scheme) {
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
    if (row.origin.scheme != scheme_) continue;
    scheme_has_any = true;
    if (is_of(row, quantity) && row.parameters == subject.parameters) match.rows.push_back(row);
  }
  if (!scheme_has_any && !scheme_needs_baselines_) {
    match.excuse = "the scheme " + scheme_ + " has none, and --against borrows another's";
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
    if (row.origin.scheme != scheme_ || !is_of(row, quantity)) continue;
    if (fluid_of(row.parameters) != fluid_of(subject.parameters)) continue;
    if (!nearest || nearness(row) > nearness(*nearest)) nearest = row;
  }
  return nearest;
}

}  // namespace sdpd
