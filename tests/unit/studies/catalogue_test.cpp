#include <gmock/gmock.h>
#include <cmath>
#include <set>
#include "offered.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/protocols/fluids.hpp"
#include "tests/unit/scratch_folder.hpp"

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

TEST(Catalogue, TheShippedBaselinesAreOfTheRunsThatTheStudiesPlan) {
  for_each_study_and_tier([](const StudyRun& run, const std::vector<Measurement>&) {
    StudyRun with_replays = run;
    with_replays.add_replays();
    EXPECT_EQ(with_replays.experiments().size(), run.experiments().size());
  });
}

using OlderCopy = InScratchFolder;

TEST_F(OlderCopy, ADroppedStateIsRunAtItsBaselinesParameters) {
  const Study& study = **std::ranges::find(offered, "lj-consistency", &Study::name);
  Case dropped = argon_case();
  dropped.K = 1000, dropped.density_kg_m3 = 1116, dropped.dt = 0.15;
  dropped.steps = 600, dropped.thermo_every = 2;
  file_with("baselines/lj-consistency.csv",
            baseline_text({{.quantity = "density",
                            .parameters = texts_of(dropped),
                            .value = {1114.3, 0.1},
                            .unit = "kg/m³",
                            .tolerance = 4.5,
                            .tolerance_reason = "why",
                            .source = "older",
                            .origin = {.scheme = "shardlow", .tiers = {"ci"}}}}));
  StudyRun run(study, {.tier = Tier::ci, .references = folder});
  run.add_replays();
  const Experiment& replay = run.experiments().back();
  EXPECT_EQ(replay.parameters.density_kg_m3, 1116);
  EXPECT_EQ(texts_of(replay.parameters), texts_of(dropped));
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
        EXPECT_TRUE(is_among(state, conditions, keys)) << settings_text(texts_of(state));
      }
    }
  });
}

/// Returns the patterns that name the tests of the causes.
std::set<std::string> expect_gates(const StudyRun& run, const std::vector<Measurement>& all) {
  const Tier tier = run.request().tier;
  const References references(default_references(), run.study(), {.tier = tier}, {});
  const Judgement judgement =
      judge_measurements(run.study(), tier, references, all, run.experiments(), {0.001});
  const std::vector<Subject> subjects = subjects_of(run.study(), all, run.experiments());
  std::set<std::string> patterns;
  for (std::size_t k = 0; k < judgement.checks.size(); ++k) {
    const Check& check = judgement.checks[k];
    EXPECT_THAT(check.explanation, testing::Not(testing::HasSubstr("missing"))) << check.id;
    if (check.kind != ReferenceKind::paper) continue;
    const Subject& subject = subjects[judgement.measurement_of[k]];
    for (const ReferenceRow& row : references.paper(check.quantity, subject).rows) {
      if (row.value.value != check.comparison.reference.value) continue;
      for (const Cause& cause : row.causes) {
        EXPECT_FALSE(check.gated_by.empty()) << check.id;
        patterns.insert(cause.tested_by.begin(), cause.tested_by.end());
      }
    }
  }
  return patterns;
}

TEST(Catalogue, EveryClaimIsCheckedEveryDifferenceGatedAndEveryNamedTestExists) {
  std::set<std::string> checked, listed{""}, measured, patterns;
  for (const Claim& claim : read_claims(default_references())) {
    listed.insert(claim.id);
    for (const Claim& part : claim.parts) listed.insert(part.id);
    if (!claim.parts.empty()) checked.insert(claim.id);
  }
  for_each_study_and_tier([&](const StudyRun& run, const std::vector<Measurement>& all) {
    for (const PrintedValue& value : run.request().printed) checked.insert(value.claim);
    for (const Measurement& one : all) {
      checked.insert(one.theory.value_or(Theory{}).claim);
      measured.insert(one.quantity);
    }
    patterns.merge(expect_gates(run, all));
  });
  EXPECT_EQ(checked, listed);
  const auto is_measured = [&](const std::string& word) { return measured.contains(word); };
  for (const std::string& pattern : patterns) {
    EXPECT_TRUE(std::ranges::any_of(parts_of(pattern, "/"), is_measured)) << pattern;
  }
}

}  // namespace

}  // namespace sdpd
