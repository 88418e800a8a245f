#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "studies/harness/verdicts/reference_file.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {

/// Whether each of the `keys` of a case has a value that one of the `conditions` lists for it.
bool is_among(const Case& parameters, std::span<const ParameterTexts> conditions,
              std::span<const std::string> keys);

/// Names a run in a baseline's `tiers`: its tier, then any settings, as in "quick/K=10/steps=600".
std::string run_name(Tier tier, const ParameterTexts& settings);

/// A baseline that rests on several runs lists their lengths, but not which run has which.
ParameterTexts without_listed_lengths(ParameterTexts stored);
bool differs_only_in_listed_lengths(const ParameterTexts& stored, ParameterTexts measured);

struct Match {
  std::vector<ReferenceRow> rows;
  /// With no rows: why none was to be expected. If empty, the reference is missing.
  std::string excuse;
  std::string remedy;  ///< for a missing one, if no stored reference would be lost by it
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

  Match paper(const std::string& quantity, const Subject& subject) const;
  /// At the paper tier, one of a shorter run may stand in, with the measurement's own tolerance.
  Match baseline(const Measurement& measurement, const Subject& subject) const;

  /// The scheme's baselines that were made for this tier and these settings.
  std::vector<ReferenceRow> baselines_of_this_run() const;
  /// Those that were made for this tier with other settings, and do not contradict these.
  std::vector<ReferenceRow> baselines_of_like_runs() const;

  /// Lets these rows judge a measurement whose runs differ from theirs in the listed lengths.
  void replay(std::vector<ReferenceRow> rows) { replayed_ = std::move(rows); }

  const QuantityNames& quantity_names() const { return names_; }
  /// Sets the check's claim, part and scope from a row's id, such as "G1.a".
  void attach_claim(Check& check, const std::string& id) const;

 private:
  /// The rows of one file, with the quantities for which the program's own copy has later ones.
  struct Rows {
    std::vector<ReferenceRow> all;
    std::set<std::string> predated;
  };

  Rows read_rows(const std::filesystem::path& folder, const Study& study, ReferenceKind kind) const;
  bool meets_conditions(const Subject& subject, const ParameterTexts& selector) const;
  std::optional<ReferenceRow> shorter_baseline(const Measurement& measurement,
                                               const Subject& subject) const;

  Request request_;

  StudyOrigin origin_;
  bool is_borrowed_;  ///< whether --against names the scheme
  std::string run_name_;
  std::vector<std::string> changed_keys_;  ///< the settings, but for the length of the run
  std::vector<ParameterTexts> conditions_;
  Rows paper_, baselines_;
  std::vector<ReferenceRow> replayed_;
  std::vector<Claim> claims_;
  QuantityNames names_;
};

}  // namespace sdpd
