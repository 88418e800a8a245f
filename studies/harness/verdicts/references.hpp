#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/harness/verdicts/reference_file.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {

/// Whether each of the `keys` of a case has a value that one of the `conditions` lists for it.
bool is_among(const Case& parameters, std::span<const ParameterTexts> conditions,
              std::span<const std::string> keys);

struct Match {
  std::vector<ReferenceRow> rows;
  /// With no rows: why none was to be expected. If empty, the reference is missing.
  std::string excuse;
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
  Match baseline(const std::string& quantity, const Subject& subject) const;
  /// The baseline of the same fluid with another box, step or length; none if there is none. The
  /// same step, then the most replicas, decide between several.
  std::optional<ReferenceRow> nearest_baseline(const std::string& quantity,
                                               const Subject& subject) const;

 private:
  bool meets_conditions(const Subject& subject, const ParameterTexts& selector) const;

  Request request_;

  bool scheme_needs_baselines_;
  std::vector<std::string> changed_keys_;  ///< the settings, but for the length of the run
  std::vector<ParameterTexts> conditions_;
  std::vector<ReferenceRow> paper_, baselines_;
};

}  // namespace sdpd
