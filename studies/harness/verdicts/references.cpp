#include "studies/harness/verdicts/references.hpp"

#include <algorithm>

#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

constexpr const char* left_parameters = "--set leaves the parameters that they were made for";
constexpr const char* predates = "this copy of the references is older than they are";

bool selects(const ParameterTexts& selector, const ParameterTexts& parameters) {
  return std::ranges::includes(parameters, selector);
}

bool is_of(const ReferenceRow& row, const std::string& quantity) {
  return row.quantity == lower_cased(quantity);
}

/// A setting as a row spells it.
std::string canonical_setting(const std::string& key, const std::string& text) {
  std::vector<std::string> values = key == "cells" ? std::vector{text} : parts_of(text, ",");
  for (std::string& value : values) value = canonical_value(key, value);
  return canonical_list(values);
}

bool is_made_for(const ReferenceRow& row, const std::string& run) {
  return std::ranges::count(row.origin.tiers, run) > 0;
}

/// What stands in for the files that `folder` lacks. Nothing does for a whole copy, or
/// where the folder has its own published values for the study.
std::filesystem::path fallback_of(const std::filesystem::path& folder, const Study& study) {
  const auto published = folder / reference_file_name(ReferenceKind::paper, study.name);
  if (std::error_code ignored; is_whole_copy(folder) || std::filesystem::exists(published, ignored))
    return folder;
  return study.references.empty() ? default_references() : std::filesystem::path(study.references);
}

std::filesystem::path folder_with(const std::filesystem::path& file,
                                  const std::filesystem::path& folder, const Study& study) {
  std::error_code unreadable;  // left for the reader to explain
  const bool is_there = std::filesystem::exists(folder / file, unreadable) || unreadable;
  return is_there ? folder : fallback_of(folder, study);
}

/// Adds the fallback's rows for the schemes and runs that have none of their own.
void fill_in(std::vector<ReferenceRow>& rows, const std::vector<ReferenceRow>& fallback,
             const std::string& run) {
  const std::vector<ReferenceRow> own = rows;
  for (const ReferenceRow& row : fallback) {
    const auto replaces_it = [&](const ReferenceRow& one) {
      return one.origin.scheme == row.origin.scheme &&
             (is_made_for(one, run) ||
              (one.quantity == row.quantity && one.parameters == row.parameters));
    };
    if (std::ranges::none_of(own, replaces_it)) rows.push_back(row);
  }
}

}  // namespace

std::string run_name(Tier tier, const ParameterTexts& settings) {
  std::string name = name_of(tier);
  for (const auto& [key, text] : settings) name += "/" + key + "=" + canonical_setting(key, text);
  return name;
}

ParameterTexts without_listed_lengths(ParameterTexts stored) {
  std::erase_if(stored, [](const auto& entry) {
    return (entry.first == "steps" || entry.first == "thermo_every") &&
           entry.second.find(',') != std::string::npos;
  });
  return stored;
}

bool differs_only_in_listed_lengths(const ParameterTexts& stored, ParameterTexts measured) {
  const ParameterTexts needed = without_listed_lengths(stored);
  for (const auto& [key, text] : stored) {
    if (!needed.contains(key)) measured.erase(key);
  }
  return measured == needed;
}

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
      origin_(study.origin),
      is_borrowed_(against.has_value()),
      run_name_(run_name(request_.tier, request_.settings)),
      conditions_(read_conditions(folder, study.name)),
      paper_(read_rows(folder, study, ReferenceKind::paper)),
      baselines_(read_rows(folder, study, ReferenceKind::baseline)),
      claims_(read_claims(folder)),
      names_(read_quantity_names(folder)) {
  for (const ReferenceRow& row : paper_.all) {
    request_.printed.push_back({row.quantity, row.parameters, row.claim, row.value.value});
  }
  for (const std::string_view name : study.reference_tables) {
    const std::filesystem::path file = folder_with(name, folder, study) / name;
    if (std::error_code ignored; !std::filesystem::exists(file, ignored)) continue;
    request_.tables.emplace(name, std::make_shared<Table>(read_reference_table(file)));
  }
  for (const auto& [key, text] : request_.settings) {
    if (key != "steps" && key != "thermo_every") changed_keys_.push_back(key);
  }
}

References::Rows References::read_rows(const std::filesystem::path& folder, const Study& study,
                                       ReferenceKind kind) const {
  const std::filesystem::path file = reference_file_name(kind, study.name);
  const auto serves_the_run = [&](const ReferenceRow& row) {
    return kind == ReferenceKind::paper || (row.origin.scheme == request_.reference_scheme &&
                                            is_made_for(row, name_of(request_.tier)));
  };
  const std::filesystem::path source = folder_with(file, folder, study);
  Rows rows{read_references(source / file, kind)};
  if (kind == ReferenceKind::baseline && source != fallback_of(folder, study)) {
    fill_in(rows.all, read_references(fallback_of(folder, study) / file, kind), run_name_);
  }
  int edition = 1;
  for (const ReferenceRow& row : rows.all) {
    if (serves_the_run(row)) edition = std::max(edition, row.edition);
  }
  if (edition >= current_edition) return rows;
  for (const ReferenceRow& row : read_references(default_references() / file, kind)) {
    if (serves_the_run(row) && row.edition > edition) rows.predated.insert(row.quantity);
  }
  return rows;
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
  if (paper_.predated.contains(lower_cased(quantity))) match.excuse = predates;
  for (const ReferenceRow& row : paper_.all) {
    if (!is_of(row, quantity)) continue;
    if (!changed_keys_.empty()) match.excuse = left_parameters;
    if (!selects(row.parameters, subject.parameters)) continue;
    if (!meets_conditions(subject, row.parameters)) continue;
    match.rows.push_back(row);
    if (!request_.is_judged_as_the_papers()) {
      match.rows.back().known_difference =
          "the paper's value is for the scheme " + std::string(default_scheme);
      match.rows.back().causes.clear();
    }
  }
  return match;
}

Match References::baseline(const Measurement& measurement, const Subject& subject) const {
  Match match;
  bool scheme_has_any = false, run_has_any = false;
  for (const ReferenceRow& row : baselines_.all) {
    if (row.origin.scheme != request_.reference_scheme) continue;
    scheme_has_any = true;
    run_has_any = run_has_any || is_made_for(row, run_name_);
    if (is_of(row, measurement.quantity) && row.parameters == subject.parameters) {
      match.rows.push_back(row);
    }
  }
  if (!match.rows.empty()) return match;
  for (const ReferenceRow& row : replayed_) {
    if (is_of(row, measurement.quantity) &&
        differs_only_in_listed_lengths(row.parameters, subject.parameters))
      return {{row}};
  }
  // A user's scheme or study need not have a baseline for everything.
  const bool is_of_users_scheme = !is_borrowed_ && !request_.is_judged_as_the_papers();
  const bool is_users = is_of_users_scheme || origin_ == StudyOrigin::plugin;
  if (!scheme_has_any && origin_ == StudyOrigin::plugin) {
    match.excuse = "none is stored yet; `sdpd gate` measures them";
  } else if (!scheme_has_any && is_users) {
    match.excuse = "the scheme " + request_.reference_scheme +
                   " has none; `sdpd gate` measures them, and --against borrows another's";
  } else if (!request_.settings.empty()) {
    match.excuse = left_parameters;
  } else if (request_.tier == Tier::paper) {
    if (const auto row = shorter_baseline(measurement, subject)) match.rows = {*row};
    match.excuse = "no other tier runs these states";
  } else if (baselines_.predated.contains(lower_cased(measurement.quantity))) {
    match.excuse = predates;
  } else if (is_of_users_scheme || (is_users && !run_has_any)) {
    match.excuse = "the stored ones are of other states or tiers";
  } else if (!scheme_has_any) {
    match.remedy = "; `sdpd baseline update` makes one";
  }
  return match;
}

std::vector<ReferenceRow> References::baselines_of_this_run() const {
  std::vector<ReferenceRow> rows = baselines_.all;
  std::erase_if(rows, [&](const ReferenceRow& row) {
    return row.origin.scheme != request_.reference_scheme || !is_made_for(row, run_name_);
  });
  return rows;
}

std::vector<ReferenceRow> References::baselines_of_like_runs() const {
  const std::string& tier = name_of(request_.tier);
  // The shipped baselines are of plain tiers, and judge other settings only where the runs agree.
  const bool is_shipped = origin_ == StudyOrigin::built_in && request_.is_judged_as_the_papers();
  const auto is_of_this_tier = [&](const std::string& run) {
    return run.starts_with(tier + "/") || (run == tier && !is_shipped);
  };
  const auto is_like = [&](const ReferenceRow& row) {
    for (const auto& [key, text] : request_.settings) {
      if (!row.parameters.contains(key)) return false;
      const std::vector<std::string> asked = parts_of(canonical_setting(key, text), ",");
      for (const std::string& value : parts_of(row.parameters.at(key), ",")) {
        if (std::ranges::count(asked, value) == 0) return false;
      }
    }
    // Older files name no tier for a row that was made with --set.
    if (row.origin.tiers.empty()) return run_name_ != name_of(Tier::paper);
    return std::ranges::any_of(row.origin.tiers, is_of_this_tier);
  };
  std::vector<ReferenceRow> rows;
  for (const ReferenceRow& row : baselines_.all) {
    if (row.origin.scheme == request_.reference_scheme && is_like(row)) rows.push_back(row);
  }
  return rows;
}

/// The same step, then the most replicas, decide between several.
std::optional<ReferenceRow> References::shorter_baseline(const Measurement& measurement,
                                                         const Subject& subject) const {
  const auto state_of = [&](ParameterTexts parameters) {
    for (const char* key : {"steps", "thermo_every"}) parameters.erase(key);
    if (measurement.baseline_reach == BaselineReach::same_fluid) {
      for (const char* key : {"cells", "dt"}) parameters.erase(key);
    }
    return parameters;
  };
  const auto nearness = [&](const ReferenceRow& row) {
    const std::vector<std::string> step = {"dt"};
    return std::pair(restricted(row.parameters, step) == restricted(subject.parameters, step),
                     row.origin.replicas);
  };
  std::optional<ReferenceRow> nearest;
  for (const ReferenceRow& row : baselines_.all) {
    if (row.origin.scheme != request_.reference_scheme || !is_of(row, measurement.quantity))
      continue;
    if (state_of(row.parameters) != state_of(subject.parameters)) continue;
    if (!nearest || nearness(row) > nearness(*nearest)) nearest = row;
  }
  if (!nearest || !measurement.baseline) return std::nullopt;
  nearest->tolerance = measurement.baseline->width;
  nearest->tolerance_reason = measurement.baseline->reason;
  nearest->source = "a shorter run of " + nearest->source;
  return nearest;
}

void References::attach_claim(Check& check, const std::string& id) const {
  const bool is_listed = std::ranges::count(claims_, id, &Claim::id) > 0;
  std::tie(check.claim, check.part) = is_listed ? std::pair(id, std::string()) : split_claim(id);
  check.scope = Scope::complete;
  const auto claim = std::ranges::find(claims_, check.claim, &Claim::id);
  if (claim == claims_.end()) return;
  const auto part = std::ranges::find(claim->parts, id, &Claim::id);
  // A check on the whole leaves it to the parts to say how much was tested.
  if (part == claim->parts.end() && !claim->parts.empty()) return;
  const Tier least_tier = (part == claim->parts.end() ? *claim : *part).least_tier;
  if (request_.tier < least_tier || !request_.settings.empty()) check.scope = Scope::partial;
}

}  // namespace sdpd
