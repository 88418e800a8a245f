#pragma once

#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "studies/harness/study/experiment.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {

class Table;

enum class Tier { quick, ci, paper };

template <class T>
struct ByTier {
  T quick, ci, paper;

  const T& operator[](Tier tier) const {
    return tier == Tier::quick ? quick : tier == Tier::ci ? ci : paper;
  }
};

const std::string& name_of(Tier tier);
Tier tier_called(std::string_view name);

/// A value from the paper, for a study to show beside its own.
struct PrintedValue {
  std::string quantity;
  ParameterTexts selector;
  std::string claim;
  double value;
};

/// Everything that a study is given besides its samples.
struct Request {
  Tier tier = Tier::quick;
  /// From --set, less those that only repeat what the study would choose.
  ParameterTexts settings;
  std::shared_ptr<const Integrator> integrator;
  std::string reference_scheme{default_scheme};  ///< whose references judge the run

  std::vector<Outcome> pilots;  ///< none until they have run
  std::vector<PrintedValue> printed;
  std::vector<ParameterTexts> papers_states;  ///< the study's rows of paper/conditions.csv
  /// Those of the study's `reference_tables` that exist.
  std::map<std::string, std::shared_ptr<const Table>, std::less<>> tables;

  bool can(Ability ability) const { return integrator->can(ability); }
  const ParticleModel& model() const { return particle_model(integrator->solved_model()); }

  /// Whether the run must match the paper's scheme: because it is that, or by --against.
  bool is_judged_as_the_papers() const { return reference_scheme == default_scheme; }
  bool is_set(const std::string& key) const { return settings.contains(key); }
  /// Established at the paper's states, whatever the step, the box and the length of the run.
  Bound bound_at(const Case& state) const;
  /// `defaults` with every setting applied, except those of the study's scanned keys.
  Case apply(Case defaults, std::span<const std::string_view> scanned_keys) const;
  /// `defaults` with the study's own `lists` of values and then the user's settings applied: a case
  /// for each combination of the listed values.
  std::vector<Case> scan(const Case& defaults, ParameterTexts lists = {}) const;
  /// The values that the user listed for a scanned key, or else `defaults`.
  std::vector<double> numbers(std::string_view key, std::vector<double> defaults) const;
  std::vector<std::string> names(std::string_view key, std::vector<std::string> defaults) const;
  /// Throws InputError if the folder of references lacks it.
  const Table& table(std::string_view name) const;
};

}  // namespace sdpd
