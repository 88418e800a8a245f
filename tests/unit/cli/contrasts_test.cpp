#include "studies/cli/compare/contrasts.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "studies/cli/compare/ranking.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/protocols/drift/bias_figure.hpp"

namespace sdpd {
namespace {

/// Half of 0.5% of the default gas's energy of 1500, in this time, is a rate of 1e-4.
const Budgets budget{{.time = 37'500}};

struct Law {
  double prefactor, exponent, relative_error = 0.02;
};

Results run_with(const Law& law, double step_cost, const std::vector<double>& steps = {0.15, 0.4}) {
  Results results{.provenance = {.step_cost = StepCost{{step_cost, 0.01 * step_cost, 7}, 1e-3}}};
  for (const double dt : steps) {
    const double rate = law.prefactor * std::pow(dt, law.exponent);
    results.checks.push_back(
        {.quantity = "drift_rate",
         .parameters = texts_of({.dt = dt}),
         .comparison = {{rate, law.relative_error * std::abs(rate), 30}, {0}, 1}});
  }
  return results;
}

Contrast row_on(const Contrasts& contrasts, std::string_view topic) {
  for (const Contrast& row : contrasts.rows) {
    if (row.topic.starts_with(topic)) return row;
  }
  throw std::out_of_range(fmt::format("no row on {}", topic));
}

Merit merit_on(const Contrasts& contrasts, std::string_view topic) {
  return merit_of(row_on(contrasts, topic), contrasts.miss_rate());
}

TEST(Compare, LessDriftCanStillCostMore) {
  // A sixteenth of the drift allows twice the step, at three times the cost of a step.
  const Contrasts contrasts = contrasts_of(run_with({1, 4}, 1), run_with({1.0 / 16, 4}, 3), budget);
  const Contrast rate = row_on(contrasts, "drift rate"), cost = row_on(contrasts, "CPU");
  EXPECT_NEAR(std::exp(rate.b.value - rate.a.value), 1.0 / 16, 1e-9);
  EXPECT_NEAR(std::exp(row_on(contrasts, "step").a.value), 0.1, 1e-9);
  EXPECT_NEAR(std::exp(cost.a.value), 10, 1e-6);
  EXPECT_NEAR(std::exp(cost.b.value), 15, 1e-6);
  EXPECT_EQ(merit_on(contrasts, "drift exponent"), Merit::not_distinguishable);
  EXPECT_EQ(merit_on(contrasts, "drift rate"), Merit::better);
  EXPECT_EQ(merit_on(contrasts, "CPU"), Merit::worse);
}

TEST(Compare, CoolingCountsAsDrift) {
  const Contrasts contrasts = contrasts_of(run_with({1, 4}, 1), run_with({-3, 4}, 1), budget);
  EXPECT_EQ(merit_on(contrasts, "drift rate"), Merit::worse);
}

TEST(Compare, ADriftLostInNoiseGivesABoundAndNoExponent) {
  const Contrasts contrasts = contrasts_of(run_with({1, 4}, 1), run_with({1e-4, 4, 3}, 1), budget);
  EXPECT_THROW(row_on(contrasts, "drift exponent"), std::out_of_range);
  EXPECT_EQ(merit_on(contrasts, "drift rate"), Merit::better);
  EXPECT_NEAR(std::exp(row_on(contrasts, "step").b.value), 0.4, 1e-12);
}

/// A scheme whose exponent grows with the step, as the paper's does.
Results bending_run(const std::vector<double>& steps) {
  Results results = run_with({0.05, 4, 0.002}, 1, steps);
  for (std::size_t k = 0; k < steps.size(); ++k) {
    Estimate& rate = results.checks[k].comparison.measured;
    rate = (0.6 + 9.3 * steps[k]) * rate;
  }
  return results;
}

TEST(Compare, NoChoiceOfStepsTellsASchemeFromItself) {
  const std::vector<std::vector<double>> ladders = {
      {0.01, 0.02}, {0.1, 0.15, 0.22}, {0.5, 0.6, 0.7}, {0.1, 0.3, 0.5}, {0.22, 0.5, 0.7}, {0.3}};
  for (const auto& of_a : ladders) {
    for (const auto& of_b : ladders) {
      const Contrasts contrasts = contrasts_of(bending_run(of_a), bending_run(of_b), budget);
      for (const Contrast& row : contrasts.rows) {
        EXPECT_EQ(merit_of(row, contrasts.miss_rate()), Merit::not_distinguishable)
            << row.topic << " from " << of_a.front() << " and " << of_b.front();
      }
    }
  }
}

TEST(Compare, LawsAreFittedOverTheCommonStepsAndNameThem) {
  const Contrasts contrasts =
      contrasts_of(bending_run({0.1, 0.2, 0.4}), run_with({1, 1}, 1, {0.2, 0.4, 0.8}), budget);
  const Contrast exponent = row_on(contrasts, "drift exponent K=10 dt=0.2,0.4");
  EXPECT_NEAR(exponent.a.value, 4 + std::log2((0.6 + 9.3 * 0.4) / (0.6 + 9.3 * 0.2)), 1e-9);
  EXPECT_EQ(merit_on(contrasts, "drift exponent"), Merit::worse);
  const Contrasts apart = contrasts_of(bending_run({0.1, 0.2}), bending_run({0.3, 0.4}), budget);
  EXPECT_THROW(row_on(apart, "drift"), std::out_of_range);
}

TEST(Compare, TheSmallerBiasIsBetterWhateverItsSignIfBothHaveAnError) {
  const auto biased = [](double value, double error = 0.01, double dt = 0.13) {
    return Results{.checks = {{.study = "gamma-law",
                               .quantity = "energy_variance",
                               .parameters = texts_of({.dt = dt}),
                               .comparison = {{value, error, 30}, {10}, 1}}}};
  };
  EXPECT_EQ(merit_on(contrasts_of(biased(10.3), biased(9.9), budget), "energy_variance"),
            Merit::better);
  EXPECT_EQ(merit_on(contrasts_of(biased(10.1), biased(9.9), budget), "energy_variance"),
            Merit::not_distinguishable);
  EXPECT_TRUE(contrasts_of(biased(10.3, 0), biased(9.9, 0), budget).rows.empty());
  EXPECT_TRUE(contrasts_of(biased(10.3), biased(9.9, 0.01, 0.05), budget).rows.empty());
}

TEST(Compare, EqualSchemesAreSeldomToldApart) {
  std::mt19937_64 generator(1);
  std::normal_distribution<double> gaussian;
  const auto noisy_run = [&] {
    Results results = run_with({1, 4, 0.05}, 1, {0.2, 0.3, 0.4});
    for (Check& check : results.checks) {
      check.comparison.measured.value += check.comparison.measured.std_error * gaussian(generator);
    }
    return results;
  };
  int told_apart = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const Contrasts contrasts = contrasts_of(noisy_run(), noisy_run(), budget);
    told_apart += std::ranges::any_of(contrasts.rows, [&](const Contrast& row) {
      return merit_of(row, contrasts.miss_rate()) != Merit::not_distinguishable;
    });
  }
  EXPECT_LE(told_apart, 9);  // three standard deviations above 1%
}

/// With a density that is 2·dt² percent too high, and the other averages right.
Results with_biases(Results results) {
  Ladder ladder = ladders_of(results).front().ladder;
  for (Rung& rung : ladder.rungs) {
    rung.bias_percent.fill({0, 0.01});
    rung.bias_percent[2] = {2 * rung.dt * rung.dt, 0.01};
  }
  results.figures = {bias_figure({&ladder, 1})};
  return results;
}

TEST(Compare, ASchemeWithoutDriftIsHeldToItsAverages) {
  const std::vector runs = {with_biases(run_with({1, 4}, 1)),
                            with_biases(run_with({0, 4}, 2, {0.3, 0.6, 1.1})),
                            run_with({0, 4}, 1, {0.3, 0.6, 1.1})};
  const std::vector<Entrant> ranked = cheapest_first(rankings_of(runs, budget).at(0).entrants);
  const auto step = [&](std::size_t rank) { return ranked.at(rank).step.value_or(UsableStep{}); };
  // Results from before the averages were measured must not read as accurate.
  EXPECT_EQ(ranked[0].run, 2);
  EXPECT_EQ(step(0).limit, "stability");
  EXPECT_EQ(step(0).unresolved.size(), average_names.size());
  EXPECT_THAT(row_on(contrasts_of(runs[0], runs[2], budget), "CPU").topic,
              testing::HasSubstr("accuracy not shown"));

  EXPECT_EQ(step(1).limit, "density");
  EXPECT_NEAR(std::exp(step(1).log_dt.value), std::sqrt(0.65 * 0.4 / 2), 1e-9);
  EXPECT_THAT(step(1).unresolved, testing::IsEmpty());
  EXPECT_EQ(step(2).limit, "drift");
}

TEST(Compare, TheViscosityLimitsTheStepUnlessItsBudgetIsLifted) {
  Ladder ladder = ladders_of(run_with({0, 4}, 1, {0.3, 0.6, 1.1})).front().ladder;
  for (Rung& rung : ladder.rungs) {
    rung.bias_percent.fill({0, 0.01});
    rung.bias_percent[viscosity_place] = {-40 * rung.dt, 0.1};
  }
  const UsableStep of_a_flow = usable_step(ladder, budget).value_or(UsableStep{});
  EXPECT_EQ(of_a_flow.limit, "viscosity");
  EXPECT_NEAR(std::exp(of_a_flow.log_dt.value), 0.65 * 10 / 40, 1e-9);
  Budgets lifted = budget;
  lifted.accuracy_percent[viscosity_place] = INFINITY;
  const UsableStep at_rest = usable_step(ladder, lifted).value_or(UsableStep{});
  EXPECT_NEAR(std::exp(at_rest.log_dt.value), 1.1, 1e-9);
  EXPECT_THAT(at_rest.unresolved, testing::IsEmpty());
}

TEST(Compare, ResultsWithoutTheViscosityKeepTheirOtherBiases) {
  Results older = with_biases(run_with({0, 4}, 1, {0.3, 0.6, 1.1}));
  older.figures.front().panels.pop_back();
  const UsableStep step =
      usable_step(ladders_of(older).front().ladder, budget).value_or(UsableStep{});
  EXPECT_EQ(step.limit, "density");
  EXPECT_THAT(step.unresolved, testing::ElementsAre("viscosity"));
}

TEST(Compare, TheBoxDoesNotCount) {
  Results small = run_with({1.0 / 8, 4}, 1);
  for (Check& check : small.checks) check.parameters["cells"] = "5x5x5";
  const Contrast rate = row_on(contrasts_of(run_with({1, 4}, 1), small, budget), "drift rate");
  EXPECT_NEAR(rate.a.value, rate.b.value, 1e-9);
}

TEST(Budget, InAFixedNumberOfStepsTheStepCountsOnceMore) {
  const PowerLaw law{{{0.2, {0.0016, 1e-5}}, {0.4, {0.0256, 1e-4}}}};
  // dt^4 · dt · 750,000 = 7.5
  const auto log_step = DriftBudget{}.log_step_for(law, {.steps = 750'000});
  EXPECT_NEAR(std::exp(log_step.value_or(Estimate{}).value), 0.1, 1e-9);
}

}  // namespace
}  // namespace sdpd
