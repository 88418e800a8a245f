#include "studies/protocols/drift/ladder.hpp"
#include "studies/harness/integrators/built_in.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "studies/protocols/drift/protocol.hpp"
#include "tests/unit/statistics/synthetic.hpp"

namespace sdpd {
namespace {

/// Runs at K = 10 whose energy diffuses as a rate of dt⁴/100 needs, and rises `heating` times as
/// fast as that. Their density is 1 + dt²/50.
Ladder synthetic_ladder(double heating, std::string_view scheme = default_scheme,
                        std::int64_t steps = 4000) {
  const auto length = static_cast<std::size_t>(steps + 1);
  Synthetic random(1);
  std::vector<Outcome> runs;
  for (const double dt : {0.4, 0.8, 1.6, 3.2}) {
    Outcome& run = runs.emplace_back(
        Outcome{{&held_drift_protocol, {.dt = dt, .steps = steps, .thermo_every = 1}, 1}});
    Samples& samples = run.replicas.emplace_back();
    const double rise = std::pow(dt, 5) / 100, spread = std::sqrt(2 * rise / 10);
    for (const double x : random.random_walk(length, heating * rise / spread)) {
      samples["energy"].push_back(spread * x);
    }
    for (const char* name :
         {"force_squared", "density_squared", "pressure", "temperature_ratio", "variance_ratio"}) {
      samples[name].assign(length, 1);
    }
    samples["density"].assign(length, 1 + dt * dt / 50);
  }
  return ladder_of(runs, *built_in_integrator(scheme));
}

TEST(Ladder, TheDiffusionResolvesWhatTheSlopeCannot) {
  const Ladder ladder = synthetic_ladder(1);
  const Rung& least = ladder.rungs.front();
  EXPECT_EQ(ladder.method, DriftMethod::slope_and_diffusion);
  EXPECT_LT(least.rate.std_error, least.slope.std_error / 5);
  EXPECT_NEAR(least.rate.value, std::pow(0.4, 4) / 100, 4 * least.rate.std_error);
  EXPECT_NEAR(ladder.law_from(0).exponent().value, 4, 0.1);
  EXPECT_NEAR(ladder.rungs[1].bias_percent[2].value, 2 * 0.8 * 0.8, 0.01);
}

TEST(Ladder, ASchemeThatBreaksTheRelationGetsItsSlopeAndARemark) {
  const Ladder heated = synthetic_ladder(2), silent = synthetic_ladder(1, "sph");
  EXPECT_THAT(heated.remark, testing::HasSubstr("the diffusion gives"));
  EXPECT_THAT(silent.remark, testing::HasSubstr("no thermal noise"));
  const Ladder brief = synthetic_ladder(1, default_scheme, 300);
  EXPECT_THAT(brief.remark, testing::HasSubstr("resolved at no step"));
  for (const Ladder& ladder : {heated, silent, brief}) {
    EXPECT_EQ(ladder.rungs.front().rate.value, ladder.rungs.front().slope.value);
  }
}

}  // namespace
}  // namespace sdpd
