#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "studies/harness/verdicts/reference_file.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {

/// Names a run in a baseline's `tiers`: its tier, then any settings, as in "quick/K=10/steps=600".
std::string run_name(Tier tier, const ParameterTexts& settings);

/// The settings in such a name.
ParameterTexts settings_in(const std::string& run);

bool is_made_for(const ReferenceRow& row, const std::string& run);

/// Whether the row is of this quantity at these parameters. Where it rests on several runs, their
/// lengths do not count, as they change only its error.
bool is_baseline_of(const ReferenceRow& row, const std::string& quantity,
                    ParameterTexts parameters);

/// Whether a run that has baselines of its own must also compare those of other settings.
enum class Coverage { own_baselines, all_that_agree };

struct Match {
  std::vector<ReferenceRow> rows;
  /// Why there are no rows. It is `broken` if one should be there.
  Standing absence{Status::broken};
};

/// The stored references of one study, and which of them apply to a measurement.
class References {
 public:
  /// `against` names a scheme whose references stand in for those of the request's. Throws
  /// InputError for a bad file.
  References(const std::filesystem::path& folder, const Study& study, Request request,
             const std::optional<std::string>& against);

  /// The request, with the stored values that the study may read.
  const Request& request() const { return request_; }

  /// Before any look-up, replaces the request's settings by those that make a difference.
  void resolve(ParameterTexts settings, Coverage coverage) {
    request_.settings = std::move(settings);
    coverage_ = coverage;
  }

  Match paper(const std::string& quantity, const Subject& subject) const;

  /// At the paper tier, one of a shorter run may stand in, with the measurement's own tolerance.
  Match baseline(const Measurement& measurement, const Subject& subject) const;

  /// The baselines that this run must compare: those that were made for its tier and settings, and
  /// by the coverage a user's others of this tier that the settings do not contradict.
  std::vector<ReferenceRow> due_baselines() const;

  /// Those of them that lie in the folder itself, and did not come with the program.
  std::vector<ReferenceRow> due_in_the_folder() const { return due_among(own_baselines_); }

  const QuantityNames& quantity_names() const { return names_; }

  /// Sets the check's claim, part and scope from a row's id, such as "G1.a".
  void attach_claim(Check& check, const std::string& id) const;

 private:
  std::string this_run() const { return run_name(request_.tier, request_.settings); }
  /// The scheme's rows in the folder, then the fallback's that those do not replace.
  std::vector<ReferenceRow> baselines() const;
  std::vector<ReferenceRow> due_among(const std::vector<ReferenceRow>& rows) const;
  /// The quantities for which the program's own copy has later rows than these.
  std::set<std::string> later_than(const std::vector<ReferenceRow>& rows, ReferenceKind kind) const;
  bool meets_conditions(const Subject& subject, const ParameterTexts& selector) const;
  std::optional<ReferenceRow> shorter_baseline(const Measurement& measurement,
                                               const Subject& subject) const;

  Request request_;
  const Study* study_;
  bool is_borrowed_;  ///< whether --against names the scheme
  FolderKind folder_kind_;
  Coverage coverage_ = Coverage::own_baselines;
  std::vector<ParameterTexts> conditions_;
  std::vector<ReferenceRow> paper_, own_baselines_, fallback_baselines_;
  std::set<std::string> later_paper_, later_baselines_;
  std::vector<Claim> claims_;
  QuantityNames names_;
};

}  // namespace sdpd
