#pragma once

#include <optional>
#include <string>
#include <vector>

#include "studies/harness/judging/reference_file.hpp"
#include "studies/harness/judging/subject.hpp"

namespace sdpd {

struct Match {
  std::vector<ReferenceRow> rows;
  /// With no rows: why none was to be expected. If empty, the reference is missing.
  std::string excuse;
};

/// The stored references of one study, and which of them apply to a measurement.
class References {
 public:
  /// `against` names a scheme whose references stand in for those of `scheme`. Throws InputError
  /// for a bad file.
  References(const Study& study, const Request& request, const std::string& scheme,
             const std::optional<std::string>& against);

  Match paper(const std::string& quantity, const Subject& subject) const;
  Match baseline(const std::string& quantity, const Subject& subject) const;
  /// The baseline of the same fluid with another box, step or length; none if there is none. The
  /// same step, then the most replicas, decide between several.
  std::optional<ReferenceRow> nearest_baseline(const std::string& quantity,
                                               const Subject& subject) const;

 private:
  bool otherwise_default(const Subject& subject, const ParameterTexts& selector) const;

  Request request_;
  std::string scheme_;
  bool scheme_needs_baselines_;
  std::vector<std::string> changed_keys_;  ///< the settings, but for the length of the run
  std::vector<Case> default_cases_;
  std::vector<ReferenceRow> paper_, baselines_;
};

}  // namespace sdpd
