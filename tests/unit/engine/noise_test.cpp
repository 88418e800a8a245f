#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/theory/plain_noise.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

std::vector<float> drawn(const NoiseStream& stream, std::size_t blocks, std::uint32_t first = 0) {
  std::vector<float> numbers(blocks * gaussian_block);
  fill_gaussians(stream, first, numbers);
  return numbers;
}

TEST(Gaussians, ThePlainXoshiroGivesItsPublishedSequence) {
  std::array<std::uint32_t, 4> state = {1, 2, 3, 4};
  for (const std::uint32_t word : {641U, 1573767U, 3222811527U, 3517856514U, 836907274U}) {
    EXPECT_EQ(xoshiro128_plus_plus(state), word);
  }
}

TEST(Gaussians, AreBoxMullerOfXoshiroSeededByPhiloxOnEveryInstructionSet) {
  const NoiseStream stream{{0x0123456789abcdef}, NoisePurpose::pair_update, 0x500000007};
  constexpr std::uint32_t blocks = 9 * GaussianSource::blocks_a_seed + 9;
  const std::vector<double> plain = plain_gaussians(stream, blocks);
  on_every_instruction_set([&](const std::string& set) {
    const std::vector<float> numbers = drawn(stream, blocks);
    for (std::size_t k = 0; k < plain.size(); ++k) ASSERT_NEAR(numbers[k], plain[k], 1e-5) << set;
  });
}

TEST(Gaussians, AreTheSameFromWhicheverBlockTheyStart) {
  const NoiseStream stream{{5}, NoisePurpose::scheme};
  const std::vector<float> whole = drawn(stream, 300);
  EXPECT_TRUE(
      std::ranges::equal(drawn(stream, 169, 131), std::span(whole).subspan(131 * gaussian_block)));
}

TEST(Gaussians, HaveNormalMomentsAndTails) {
  const std::vector<float> numbers = drawn({{3}, NoisePurpose::pair_update}, 1 << 16);
  const auto count = static_cast<double>(numbers.size());
  double moments[4] = {}, beyond[5] = {};
  for (const double x : numbers) {
    moments[0] += x, moments[1] += x * x, moments[2] += x * x * x, moments[3] += x * x * x * x;
    for (int edge = 1; edge <= 4 && std::abs(x) > edge; ++edge) ++beyond[edge];
  }
  const double expected[] = {0, 1, 0, 3}, variance[] = {1, 2, 15, 96};
  for (int k = 0; k < 4; ++k) {
    EXPECT_NEAR(moments[k] / count, expected[k], 4.5 * std::sqrt(variance[k] / count));
    const double in_tails = count * std::erfc((k + 1) / std::numbers::sqrt2);
    EXPECT_NEAR(beyond[k + 1], in_tails, 4.5 * std::sqrt(in_tails));
  }
}

TEST(Gaussians, OfAdjacentSeedsStepsPurposesAndPlacesAreUncorrelated) {
  constexpr std::size_t blocks = 1024;
  const std::vector<float> base = drawn({{7}, NoisePurpose::pair_update, 9}, blocks);
  const auto expect_uncorrelated = [&](const std::vector<float>& other, std::size_t lag) {
    double of_values = 0, of_squares = 0;
    for (std::size_t k = lag; k < base.size(); ++k) {
      const double a = base[k], b = other[k - lag];
      of_values += a * b;
      of_squares += (a * a - 1) * (b * b - 1) / 2;
    }
    EXPECT_LT(std::abs(of_values), 4.5 * std::sqrt(base.size())) << lag;
    EXPECT_LT(std::abs(of_squares), 4.5 * std::sqrt(base.size())) << lag;
  };
  expect_uncorrelated(drawn({{8}, NoisePurpose::pair_update, 9}, blocks), 0);
  expect_uncorrelated(drawn({{7}, NoisePurpose::pair_update, 10}, blocks), 0);
  expect_uncorrelated(drawn({{8}, NoisePurpose::pair_update, 8}, blocks), 0);
  expect_uncorrelated(drawn({{7}, NoisePurpose::scheme, 9}, blocks), 0);
  for (const std::size_t lag : {1, 8, 16, 32, 64, 8192}) expect_uncorrelated(base, lag);
}

TEST(Gaussians, AreNeverSharedBetweenPairsOrSweeps) {
  System system = disordered({}).system;
  std::vector<std::array<double, 2>> seen;
  for (int sweep = 0; sweep < 2; ++sweep) {
    system.for_each_pair([&](const Pair& pair) {
      const auto [x, y, z] = pair.gaussian;
      seen.insert(seen.end(), {{x, y}, {y, z}});
    });
  }
  std::ranges::sort(seen);
  EXPECT_EQ(std::ranges::adjacent_find(seen), seen.end());
}

}  // namespace
}  // namespace sdpd
