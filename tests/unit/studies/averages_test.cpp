#include "studies/protocols/equilibrium/averages.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "studies/harness/statistics/series.hpp"
#include "tests/unit/statistics/synthetic.hpp"

namespace sdpd {
namespace {

TEST(Average, LoneRunThatStillCreepsHasTheErrorOfARandomWalk) {
  constexpr std::size_t length = 4000;
  const std::vector<double> creeping = Synthetic(1).random_walk(length, 0.2);
  ASSERT_TRUE(std::isinf(equilibrium_mean({creeping}, length / 4).std_error));

  const Estimate mean = average({.replicas = {{{"density_mean", creeping}}}}, "density_mean");
  // Steps of variance 1: the quarter that is cut counts in full, and the rest for a third.
  const double scatter = std::sqrt(length / 2.0);
  EXPECT_NEAR(mean.std_error, scatter, 0.5 * scatter);
  EXPECT_DOUBLE_EQ(mean.value, mean_of(std::span(creeping).subspan(length / 4)));
}

}  // namespace
}  // namespace sdpd
