#include "studies/harness/verdicts/references.hpp"

#include <algorithm>
#include <iterator>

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

/// What stands in for the files that `folder` lacks. Nothing does for a whole copy, or
/// where the folder has its own published values for the study.
std::filesystem::path fallback_of(const std::filesystem::path& folder, const Study& study) {
  const auto published = folder / reference_file_name(ReferenceKind::paper, study.name);
  if (std::error_code ignored; kind_of_folder(folder) == FolderKind::whole_copy ||
                               std::filesystem::exists(published, ignored))
    return folder;
  return study.references.empty() ? default_references() : std::filesystem::path(study.references);
}

std::filesystem::path folder_with(const std::filesystem::path& file,
                                  const std::filesystem::path& folder, const Study& study) {
  std::error_code unreadable;  // left for the reader to explain
  const bool is_there = std::filesystem::exists(folder / file, unreadable) || unreadable;
  return is_there ? folder : fallback_of(folder, study);
}

std::vector<ReferenceRow> baselines_in(const std::filesystem::path& folder, const Study& study,
                                       const std::string& scheme) {
  constexpr ReferenceKind kind = ReferenceKind::baseline;
  std::vector<ReferenceRow> rows =
      read_references(folder / reference_file_name(kind, study.name), kind);
  std::erase_if(rows, [&](const ReferenceRow& row) { return row.origin.scheme != scheme; });
  return rows;
}

/// Whether every value that the row has for a set key is one of those that were set.
bool agrees_with(const ReferenceRow& row, const ParameterTexts& settings) {
  return std::ranges::all_of(settings, [&](const auto& setting) {
    const auto& [key, text] = setting;
    if (!row.parameters.contains(key)) return false;
    const std::vector<std::string> asked = canonical_values(key, text);
    return std::ranges::all_of(
        parts_of(row.parameters.at(key), ","),
        [&](const std::string& value) { return std::ranges::count(asked, value) > 0; });
  });
}

/// The first files name no tier for a row that was made with --set. Of two such rows for one
/// quantity and state, the quick tier's has fewer replicas.
void add_row_of_no_tier(const ReferenceRow& row, Tier tier, std::vector<ReferenceRow>& due) {
  const auto rival = std::ranges::find_if(due, [&](const ReferenceRow& other) {
    return other.quantity == row.quantity && state_of(other.parameters) == state_of(row.parameters);
  });
  if (rival == due.end()) return due.push_back(row);
  const bool has_fewer = row.origin.replicas < rival->origin.replicas;
  if (rival->origin.tiers.empty() && has_fewer == (tier == Tier::quick)) *rival = row;
}

/// The settings, but for the length of the run.
std::vector<std::string> changed_keys(const Request& request) {
  std::vector<std::string> keys;
  for (const auto& [key, text] : request.settings) {
    if (key != "steps" && key != "thermo_every") keys.push_back(key);
  }
  return keys;
}

Standing not_applied(std::string reason) { return {Status::does_not_apply, std::move(reason)}; }

}  // namespace

std::string run_name(Tier tier, const ParameterTexts& settings) {
  std::string name = name_of(tier);
  for (const auto& [key, text] : settings)
    name += "/" + key + "=" + canonical_list(canonical_values(key, text));
  return name;
}

ParameterTexts settings_in(const std::string& run) {
  const std::vector<std::string> parts = parts_of(run, "/");
  return parse_settings({parts.begin() + 1, parts.end()});
}

bool is_made_for(const ReferenceRow& row, const std::string& run) {
  return std::ranges::count(row.origin.tiers, run) > 0;
}

bool is_baseline_of(const ReferenceRow& row, const std::string& quantity,
                    ParameterTexts parameters) {
  for (const char* key : {"steps", "thermo_every"}) {
    const auto stored = row.parameters.find(key);
    if (stored != row.parameters.end() && stored->second.find(',') != std::string::npos)
      parameters[key] = stored->second;
  }
  return is_of(row, quantity) && parameters == row.parameters;
}

References::References(const std::filesystem::path& folder, const Study& study, Request request,
                       const std::optional<std::string>& against)
    : request_(std::move(request)),
      study_(&study),
      is_borrowed_(against.has_value()),
      folder_kind_(kind_of_folder(folder)),
      conditions_(read_conditions(folder, study.name)),
      own_baselines_(baselines_in(folder, study, request_.reference_scheme)),
      claims_(read_claims(folder)),
      names_(read_quantity_names(folder)) {
  const std::filesystem::path published = reference_file_name(ReferenceKind::paper, study.name);
  paper_ = read_references(folder_with(published, folder, study) / published, ReferenceKind::paper);
  if (const std::filesystem::path fallback = fallback_of(folder, study); fallback != folder)
    fallback_baselines_ = baselines_in(fallback, study, request_.reference_scheme);
  later_paper_ = later_than(paper_, ReferenceKind::paper);
  later_baselines_ = later_than(baselines(), ReferenceKind::baseline);

  // Where the continuum's bounds hold is known to the program, whatever the age of the folder.
  request_.papers_states = read_conditions(default_references(), study.name);
  for (const ReferenceRow& row : paper_) {
    request_.printed.push_back({row.quantity, row.parameters, row.claim, row.value.value});
  }
  for (const std::string_view name : study.reference_tables) {
    const std::filesystem::path file = folder_with(name, folder, study) / name;
    if (std::error_code ignored; !std::filesystem::exists(file, ignored)) continue;
    request_.tables.emplace(name, std::make_shared<Table>(read_reference_table(file)));
  }
}

std::set<std::string> References::later_than(const std::vector<ReferenceRow>& rows,
                                             ReferenceKind kind) const {
  const auto serves_the_tier = [&](const ReferenceRow& row) {
    return kind == ReferenceKind::paper || (row.origin.scheme == request_.reference_scheme &&
                                            is_made_for(row, name_of(request_.tier)));
  };
  int edition = 1;
  for (const ReferenceRow& row : rows) {
    if (serves_the_tier(row)) edition = std::max(edition, row.edition);
  }
  std::set<std::string> later;
  for (const ReferenceRow& row :
       read_references(default_references() / reference_file_name(kind, study_->name), kind)) {
    if (serves_the_tier(row) && row.edition > edition) later.insert(row.quantity);
  }
  return later;
}

std::vector<ReferenceRow> References::baselines() const {
  std::vector<ReferenceRow> rows = own_baselines_;
  const std::string run = this_run();
  for (const ReferenceRow& row : fallback_baselines_) {
    const auto replaces_it = [&](const ReferenceRow& own) {
      return is_made_for(own, run) ||
             (own.quantity == row.quantity && own.parameters == row.parameters);
    };
    if (std::ranges::none_of(own_baselines_, replaces_it)) rows.push_back(row);
  }
  return rows;
}

std::vector<ReferenceRow> References::due_among(const std::vector<ReferenceRow>& rows) const {
  std::vector<ReferenceRow> due;
  const std::string run = this_run(), &tier = name_of(request_.tier);
  std::ranges::copy_if(rows, std::back_inserter(due),
                       [&](const ReferenceRow& row) { return is_made_for(row, run); });
  if (!due.empty() && coverage_ == Coverage::own_baselines) return due;

  // The shipped baselines are of plain tiers, and judge other settings only where the runs agree.
  const auto is_of_this_tier = [&](const ReferenceRow& row) {
    const bool is_shipped = study_->origin == StudyOrigin::built_in &&
                            request_.is_judged_as_the_papers() && folder_kind_ != FolderKind::gate;
    return std::ranges::any_of(row.origin.tiers, [&](const std::string& name) {
      return name.starts_with(tier + "/") || (name == tier && !is_shipped);
    });
  };
  std::ranges::copy_if(rows, std::back_inserter(due), [&](const ReferenceRow& row) {
    return !is_made_for(row, run) && is_of_this_tier(row) && agrees_with(row, request_.settings);
  });
  for (const ReferenceRow& row : rows) {
    if (row.origin.tiers.empty() && run != name_of(Tier::paper) &&
        agrees_with(row, request_.settings))
      add_row_of_no_tier(row, request_.tier, due);
  }
  return due;
}

std::vector<ReferenceRow> References::due_baselines() const {
  std::vector<ReferenceRow> due = due_in_the_folder();
  const std::vector<ReferenceRow> all = baselines();
  const std::string run = this_run();
  std::copy_if(all.begin() + std::ssize(own_baselines_), all.end(), std::back_inserter(due),
               [&](const ReferenceRow& row) { return is_made_for(row, run); });
  return due;
}

/// A row holds for whatever its selector names. Other settings must keep the study's conditions.
bool References::meets_conditions(const Subject& subject, const ParameterTexts& selector) const {
  std::vector<std::string> keys = changed_keys(request_);
  std::erase_if(keys, [&](const std::string& key) { return selector.contains(key); });
  if (keys.empty()) return true;
  // A fit over values that the user listed is not the fit that the row is for.
  for (const auto& [key, text] : restricted(subject.parameters, keys)) {
    if (text.find(',') != std::string::npos) return false;
  }
  // The study's own choice of step and box suits its state, whatever it is.
  std::ranges::copy(state_keys(), std::back_inserter(keys));
  return !subject.cases.empty() && std::ranges::all_of(subject.cases, [&](const Case& one) {
    return is_among(one, conditions_, keys);
  });
}

Match References::paper(const std::string& quantity, const Subject& subject) const {
  Match match;
  if (later_paper_.contains(lower_cased(quantity))) match.absence = not_applied(predates);
  for (const ReferenceRow& row : paper_) {
    if (!is_of(row, quantity)) continue;
    if (!changed_keys(request_).empty()) match.absence = not_applied(left_parameters);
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
  const std::vector<ReferenceRow> all = baselines(), due = due_baselines();
  Match match;
  std::ranges::copy_if(all, std::back_inserter(match.rows), [&](const ReferenceRow& row) {
    return is_of(row, measurement.quantity) && row.parameters == subject.parameters;
  });
  if (!match.rows.empty()) return match;
  for (const ReferenceRow& row : due) {
    if (is_baseline_of(row, measurement.quantity, subject.parameters)) return {{row}};
  }

  const std::string run = this_run();
  int edition = 0;  // of this run's rows
  for (const ReferenceRow& row : all) {
    if (is_made_for(row, run)) edition = std::max(edition, row.edition);
  }
  const bool is_of_users_scheme = !is_borrowed_ && !request_.is_judged_as_the_papers();
  const bool is_of_plugin = study_->origin == StudyOrigin::plugin;
  if (all.empty() && is_of_plugin) {
    return {{}, not_applied("none is stored yet; `sdpd gate` measures them")};
  }
  if (all.empty() && is_of_users_scheme) {
    return {{},
            not_applied("the scheme " + request_.reference_scheme +
                        " has none; `sdpd gate` measures them, and --against borrows another's")};
  }
  if (request_.tier == Tier::paper && request_.settings.empty()) {
    if (const auto row = shorter_baseline(measurement, subject)) return {{*row}};
    return {{}, not_applied("no other tier runs these states")};
  }
  if ((edition > 0 && measurement.baseline_edition > edition) ||
      (request_.settings.empty() && later_baselines_.contains(lower_cased(measurement.quantity)))) {
    return {{}, not_applied(predates)};
  }
  if (edition > 0 && (is_of_users_scheme || !request_.settings.empty())) {
    return {{}, {Status::not_judged, "the stored baselines of this run lack these"}};
  }
  if (!request_.settings.empty()) return {{}, not_applied(left_parameters)};
  if (edition == 0 && (is_of_users_scheme || is_of_plugin)) {
    return {{}, not_applied("the stored ones are of other states or tiers")};
  }
  return {{}, {Status::broken, all.empty() ? "; `sdpd baseline update` makes one" : ""}};
}

/// The same step, then the most replicas, decide between several.
std::optional<ReferenceRow> References::shorter_baseline(const Measurement& measurement,
                                                         const Subject& subject) const {
  const auto what_must_agree = [&](ParameterTexts parameters) {
    for (const char* key : {"steps", "thermo_every"}) parameters.erase(key);
    return measurement.baseline_reach == BaselineReach::same_fluid ? state_of(parameters)
                                                                   : parameters;
  };
  const auto nearness = [&](const ReferenceRow& row) {
    const std::vector<std::string> step = {"dt"};
    return std::pair(restricted(row.parameters, step) == restricted(subject.parameters, step),
                     row.origin.replicas);
  };
  std::optional<ReferenceRow> nearest;
  for (const ReferenceRow& row : baselines()) {
    if (!is_of(row, measurement.quantity)) continue;
    if (what_must_agree(row.parameters) != what_must_agree(subject.parameters)) continue;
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
