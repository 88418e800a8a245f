#pragma once

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/findings.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {

/// Settings that are sound, but not for this study. It is skipped, unless no study is left.
class NotApplicable : public InputError {
 public:
  using InputError::InputError;
};

enum class StudyOrigin { built_in, plugin };

/// None of its functions simulates or reads a file.
struct Study {
  std::string_view name;
  std::string_view summary;
  /// Keys that the ids of its checks always show, so that a shorter scan keeps its ids.
  std::span<const std::string_view> scanned_keys;
  /// Throws InputError for settings that the study cannot work with.
  std::function<std::vector<Experiment>(const Request&)> plan;
  /// Gives measurements and notes. What rests on an outcome without replicas must come out as NaN.
  std::function<Findings(const Request&, Outcomes)> measure;
  /// Adds the figures and tables. It is called only if every run is sound, and sees neither the
  /// skipped outcomes nor their measurements.
  std::function<void(const Request&, Outcomes, Findings&)> draw;
  /// Short runs that the plan depends on. `plan` is called before them, to refuse bad settings, and
  /// again with their outcomes in the request.
  std::function<std::vector<Experiment>(const Request&)> pilots;
  /// Files in the folder of references, which the request then holds.
  std::span<const std::string_view> reference_tables;
  /// With an integrator that lacks one of them, the study is skipped with a note.
  Needs needs = {Ability::constant_energy};
  /// A plugin's own folder of references and baselines, which serves unless --references is given.
  /// A relative path starts at the plugin's folder.
  std::string references;
  StudyOrigin origin = StudyOrigin::built_in;  ///< the harness fills this in
  /// With an engine of DPD or DPDE, a study of SDPD alone is skipped with a note.
  enum class Models { sdpd, any } judges = Models::sdpd;
  /// The paper's figures and tables that it draws, such as "figure-5". Each can stand for the
  /// study's name in a command, and starts the id of that figure or table.
  std::vector<std::string_view> makes;
  /// For `sdpd list laws`: each law that it judges, by name, with lines that explain it.
  std::function<std::vector<std::pair<std::string, std::string>>()> explain_laws;
};

}  // namespace sdpd
