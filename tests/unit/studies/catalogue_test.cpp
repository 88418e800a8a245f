#include <gmock/gmock.h>
#include <cmath>
#include <set>
#include "offered.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

template <class Action>
void for_each_study_and_tier(Action action) {
  for (const Study* study : offered) {
    for (const Tier tier : {Tier::quick, Tier::ci, Tier::paper}) {
      SCOPED_TRACE(std::string(study->name) + " " + name_of(tier));
      const StudyRun run(*study, {.tier = tier});
      std::vector<Outcome> outcomes;
      for (const Experiment& experiment : run.experiments()) outcomes.push_back({experiment});
      action(run, study->measure(run.request(), outcomes).measurements);
    }
  }
}

TEST(Catalogue, WhatRestsOnNoReplicasIsNotANumberAndNoBaselineLacksItsRuns) {
  for_each_study_and_tier([](const StudyRun& run, const std::vector<Measurement>& all) {
    EXPECT_FALSE(all.empty());
    for (const Measurement& one : all) {
      EXPECT_EQ(std::isnan(one.estimate.value), !one.outcomes.empty()) << one.quantity;
      for (const std::size_t i : one.outcomes) {
        EXPECT_TRUE(!one.baseline || run.experiments()[i].baselines == Baselines::rest_on_it)
            << one.quantity;
      }
    }
  });
}

TEST(Catalogue, TheConditionsListEveryStateThatThePaperJudges) {
  std::vector<std::string> keys = key_names();
  std::erase(keys, "steps");
  std::erase(keys, "thermo_every");
  for_each_study_and_tier([&](const StudyRun& run, const std::vector<Measurement>& all) {
    const auto conditions = read_conditions(default_references(), run.study().name);
    for (const Measurement& one : all) {
      if (one.paper == PaperReference::none) continue;
      for (const std::size_t i : one.outcomes) {
        const Case& state = run.experiments()[i].parameters;
        EXPECT_TRUE(is_among(state, conditions, keys)) << words_of(texts_of(state));
      }
    }
  });
}

TEST(Catalogue, EveryClaimIsCheckedAndEveryCheckedClaimIsListed) {
  std::set<std::string> checked, listed{""};
  for (const Claim& claim : read_claims(default_references())) listed.insert(claim.id);
  for_each_study_and_tier([&](const StudyRun& run, const std::vector<Measurement>& all) {
    for (const PrintedValue& value : run.request().printed) checked.insert(value.claim);
    for (const Measurement& one : all) checked.insert(one.theory.value_or(Theory{}).claim);
  });
  EXPECT_EQ(checked, listed);
}

}  // namespace

}  // namespace sdpd
