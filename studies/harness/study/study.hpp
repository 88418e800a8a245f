#pragma once

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/findings.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {

/// The outcomes of a study's experiments, in the order of its plan.
using Outcomes = std::span<const Outcome>;

/// Of a scheme.
enum class Needs { nothing, constant_energy, thermal_noise, constant_energy_and_noise };

/// Settings that are sound, but not for this study. It is skipped, unless no study is left.
class NotApplicable : public InputError {
 public:
  using InputError::InputError;
};

/// None of its functions simulates or reads a file.
struct Study {
  std::string_view name;
  std::string_view summary;
  std::span<const std::string_view> scanned_keys;
  /// Throws InputError for settings that the study cannot work with.
  std::function<std::vector<Experiment>(const Request&)> plan;
  /// Gives measurements and notes. What rests on an outcome without replicas must come out as NaN.
  std::function<Findings(const Request&, Outcomes)> measure;
  /// Adds the figures and tables. It is called only if every run is sound.
  void (*draw)(const Request&, Outcomes, Findings&) = nullptr;
  /// Short runs that the plan depends on. `plan` is called before them, to refuse bad settings, and
  /// again with their outcomes in the request.
  std::vector<Experiment> (*pilots)(const Request&) = nullptr;
  /// Files in the folder of references, which the request then holds.
  std::span<const std::string_view> reference_tables;
  /// With a scheme that lacks it, the study is skipped with a note.
  Needs needs = Needs::constant_energy;
};

}  // namespace sdpd
