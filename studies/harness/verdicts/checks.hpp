#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "studies/harness/verdicts/references.hpp"

namespace sdpd {

/// The replicas that an experiment has in each of the rounds that may add to it.
std::vector<int> replicas_by_round(const Experiment& experiment, Tier tier);
/// How many times a study with this plan may judge its checks.
std::size_t most_rounds(std::span<const Experiment> plan, Tier tier);

/// The chance of a false alarm, 1% for a whole run, is shared among all the studies that could have
/// been chosen, so that a study's checks do not depend on which others run with it.
MissRate miss_rate_per_study(int studies);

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
