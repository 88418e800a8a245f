// What a plugin's author can write.

#include <gmock/gmock.h>

#include "engine/observables.hpp"
#include "engine/plugin.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

const Case few_particles{.cells = {5, 5, 5}};

/// Each particle adds up its speeds along x, weighted by the step's number.
void remember(System& system, double /*dt*/) {
  const std::vector<ParticleState> particles = system.particles();
  const std::span<double> sums = system.memory<double>("sums");
  for (std::size_t k = 0; k < sums.size(); ++k) {
    sums[k] += static_cast<double>(system.step()) * particles[k].velocity.x;
  }
}

TEST(Memory, FollowsEachParticleThroughCopiesAndCheckpoints) {
  Simulation first = started(few_particles);
  first.scheme = {"remembering", {drift(whole), remember}};
  Simulation resumed = first;
  first.advance(3);
  Simulation copy = first;
  resumed.system.restore(first.system.save());
  resumed.step = first.step;
  for (Simulation* simulation : {&first, &copy, &resumed}) {
    simulation->advance(2);
    const std::vector<ParticleState> particles = simulation->system.particles();
    const std::span<double> sums = simulation->system.memory<double>("sums");
    ASSERT_EQ(sums.size(), particles.size());
    for (std::size_t k = 0; k < sums.size(); ++k) {
      ASSERT_NEAR(sums[k], (0 + 1 + 2 + 3 + 4) * particles[k].velocity.x, 1e-12);
    }
  }
}

TEST(Memory, RefusesAnotherTypeAndACutCheckpoint) {
  System system = started(few_particles).system;
  system.memory<double>("sums")[0] = 1;
  EXPECT_THAT([&] { system.memory<Vec3>("sums"); },
              ThrowsMessage<std::invalid_argument>(HasSubstr("'sums'")));
  std::vector<std::byte> saved = system.save();
  saved.pop_back();
  EXPECT_THROW(system.restore(saved), std::invalid_argument);
  EXPECT_EQ(system.memory<double>("sums")[0], 1);
}

TEST(SchemeParameters, ArePartOfTheNameUnlessTheyHaveTheirDefaults) {
  add_scheme("v2:tuned", {{"a", 1}, {"b", 2}}, [](const Scheme::Parameters& parameters) {
    // Later tests find it among all schemes, and expect its last step to keep the energy.
    return Scheme{.steps = std::vector(static_cast<std::size_t>(parameters.at("b")), sweep(half))};
  });
  EXPECT_EQ(make_scheme("v2:tuned").steps.size(), 2);
  const Scheme changed = make_scheme("v2:tuned:b=5:a=1.0:b=3");
  EXPECT_EQ(changed.name, "v2:tuned:b=3");
  EXPECT_EQ(make_scheme(changed.name).steps.size(), 3);
  for (const char* name : {"v2:tuned:c=1", "v2:tuned:a", "v2:tuned:a=", "v2:tuned:a=1x",
                           "v2:tuned:a=nan", "v2", "shardlow:a=1"}) {
    EXPECT_THROW(make_scheme(name), std::invalid_argument) << name;
  }
}

TEST(SmoothingLength, StretchesAPluginsKernelAsItDoesABuiltInOne) {
  struct Borrowed final : Kernel {
    std::shared_ptr<const Kernel> lucy = make_kernel("lucy");
    double weight(double r) const override { return lucy->weight(r); }
    double gradient_factor(double r) const override { return lucy->gradient_factor(r); }
  };
  add_kernel("borrowed", std::make_shared<Borrowed>());
  for (const double support : {1.5, 3.4}) {
    const auto pressure = [&](const char* kernel) {
      Simulation simulation = started(
          {.kernel = kernel, .cells = {7, 7, 7}, .piston_velocity_m_s = 1, .support = support});
      simulation.advance(1);
      return observe(simulation.system).pressure;
    };
    EXPECT_NEAR(pressure("borrowed"), pressure("lucy"), 1e-9);
  }
}

}  // namespace
}  // namespace sdpd
