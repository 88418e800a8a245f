#include "studies/check/estimators/reblocking.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/unit/statistics/synthetic.hpp"

namespace sdpd {
namespace {

TEST(Reblocking, HalvesUntilTwoBlocksAreLeft) {
  const auto levels = reblock(std::vector<double>{1, 3, 5, 7, 100});
  ASSERT_EQ(levels.size(), 2);
  EXPECT_EQ(levels[1].blocks, 2);
  EXPECT_DOUBLE_EQ(levels[1].mean, 4);
  EXPECT_DOUBLE_EQ(levels[1].variance, 8);
  EXPECT_DOUBLE_EQ(levels[1].std_error, 2);
  EXPECT_DOUBLE_EQ(levels[1].error_of_std_error, std::sqrt(2));
  // Independent samples keep their error, so B³ > 2n first holds at B = 32.
  EXPECT_EQ(optimal_level(reblock(Synthetic(7).correlated(6000, 1))), 5);
}

}  // namespace
}  // namespace sdpd
