#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "studies/harness/verdicts/references.hpp"

namespace sdpd {

/// How many times a tier may judge its checks, with more replicas each time.
inline constexpr ByTier<int> rounds{3, 3, 2};

/// The chance of a false alarm, 1% for a whole run, is shared among all the studies that could have
/// been chosen, so that a study's checks do not depend on which others run with it.
MissRate miss_rate_per_study(int studies);

/// A study's share is shared again, among its rounds and its checks with an error bar.
MissRate miss_rate_per_check(MissRate of_study, std::size_t checks_of_study, Tier tier);

struct Judgement {
  std::vector<Check> checks;
  std::vector<std::size_t> measurement_of;  ///< for each check
  std::vector<Skipped> skipped;             ///< the references that did not apply
  std::vector<std::string> notes;           ///< on a plugin's values that no reference judges
};

/// A check for each reference of each measurement. The rerun command is left to the caller.
Judgement judge_measurements(const Study& study, Tier tier, const References& references,
                             std::span<const Measurement> measurements,
                             std::span<const Experiment> plan, MissRate of_study);

/// The same for measurements from outside any study, each of which brings its reference along.
std::vector<Check> judge_by_theory(std::span<const Measurement> measurements, MissRate of_all);

/// The record of something that could not be measured.
Check error_check(const Study& study, const std::string& quantity, const Subject& subject,
                  std::string explanation);

/// Takes away a check's value and verdict.
void mark_as_error(Check& check, std::string explanation);

}  // namespace sdpd
