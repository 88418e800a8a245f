#include "studies/cli/audit/calibration.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace sdpd {
namespace {

TEST(Calibration, TellsAnHonestErrorBarFromOneHalfAsLong) {
  std::mt19937_64 generator(1);
  std::normal_distribution<double> gaussian;
  Calibration calibration;
  for (int seed = 0; seed < 200; ++seed) {
    const Check honest{.quantity = "honest", .comparison = {{gaussian(generator), 1}}};
    const Check bold{.quantity = "bold", .comparison = {{gaussian(generator), 0.5}}};
    const Check exact{.quantity = "round_off", .comparison = {{1e-15 * gaussian(generator)}}};
    calibration.add({.checks = {bold, honest, honest, exact}});
  }
  const std::vector<ScatterRatio> ratios = calibration.ratios();
  ASSERT_EQ(ratios.size(), 2);
  EXPECT_EQ(ratios[0].measurement, " honest");
  EXPECT_LT(ratios[0].interval.low, 1);
  EXPECT_GT(ratios[0].interval.high, 1);
  EXPECT_GT(ratios[1].interval.low, honest_scatter.high);
}

TEST(Calibration, BoundsAChanceAsClopperAndPearsonDo) {
  EXPECT_NEAR(chance_bounds(0, 60).high, 1 - std::pow(0.05, 1.0 / 60), 1e-9);
  EXPECT_EQ(chance_bounds(0, 60).low, 0);
  EXPECT_NEAR(chance_bounds(1, 60).low, 1 - std::pow(0.95, 1.0 / 60), 1e-9);
}

}  // namespace
}  // namespace sdpd
