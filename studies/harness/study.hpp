#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/experiment.hpp"
#include "studies/harness/results.hpp"

namespace sdpd {

enum class Tier { quick, ci, paper };

template <class T>
struct ByTier {
  T quick, ci, paper;

  const T& operator[](Tier tier) const {
    return tier == Tier::quick ? quick : tier == Tier::ci ? ci : paper;
  }
};

/// What the user asked of a study.
struct Request {
  Tier tier = Tier::quick;
  ParameterTexts settings;  ///< from --set
  std::filesystem::path references;
  std::string scheme{default_scheme};
  std::string reference_scheme{default_scheme};  ///< whose references judge the run

  /// `defaults` with every setting applied, except those of the study's scanned keys.
  Case apply(Case defaults, std::span<const std::string_view> scanned_keys) const;
  /// The values that the user listed for a scanned key, or else `defaults`.
  std::vector<double> numbers(std::string_view key, std::vector<double> defaults) const;
  std::vector<std::string> names(std::string_view key, std::vector<std::string> defaults) const;
};

/// The smallest deviation that matters physically, in the measurement's unit.
struct Tolerance {
  double width;
  std::string reason;
  std::optional<double> quick_width;  ///< where the quick tier cannot resolve `width`
};

/// A reference computed from the parameters.
struct Theory {
  Estimate value;
  Tolerance tolerance;
  std::string source;
  std::string claim;
  Relation relation = Relation::within;
};

enum class PaperReference { none, stored };

/// One estimated quantity. It becomes a check for each reference that it has.
struct Measurement {
  std::string quantity;
  /// The outcomes that it was made from. They give its parameters, and get more replicas when it is
  /// inconclusive.
  std::vector<std::size_t> outcomes;
  std::string unit;
  Estimate estimate;
  std::optional<Theory> theory;
  PaperReference paper = PaperReference::none;
  /// Asks for a baseline; `sdpd baseline update` stores this tolerance with it.
  std::optional<Tolerance> baseline;
};

struct Findings {
  std::vector<Measurement> measurements;
  std::vector<Figure> figures;
  std::vector<ReportTable> tables;
  std::vector<std::string> notes;
};

/// A study plans experiments and turns their outcomes, given in the same order, into findings.
/// `plan` throws InputError for settings that the study cannot work with.
struct Study {
  std::string_view name;
  std::string_view summary;
  std::span<const std::string_view> scanned_keys;
  std::vector<Experiment> (*plan)(const Request&);
  Findings (*analyse)(const Request&, std::span<const Outcome>);
};

}  // namespace sdpd
