#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>
#include "studies/harness/io/table.hpp"
#include "studies/harness/study/experiment.hpp"

namespace sdpd {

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
  ParameterTexts settings;  ///< from --set
  std::string scheme{default_scheme};
  std::string reference_scheme{default_scheme};  ///< whose references judge the run

  std::vector<Outcome> pilots;  ///< none until they have run
  std::vector<PrintedValue> printed;
  std::map<std::string, Table, std::less<>> tables;  ///< the study's `reference_tables` that exist

  bool is_set(const std::string& key) const { return settings.contains(key); }
  /// `defaults` with every setting applied, except those of the study's scanned keys.
  Case apply(Case defaults, std::span<const std::string_view> scanned_keys) const;
  /// The values that the user listed for a scanned key, or else `defaults`.
  std::vector<double> numbers(std::string_view key, std::vector<double> defaults) const;
  std::vector<std::string> names(std::string_view key, std::vector<std::string> defaults) const;
  /// Throws InputError if the folder of references lacks it.
  const Table& table(std::string_view name) const;
};

}  // namespace sdpd
