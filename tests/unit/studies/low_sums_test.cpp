#include "studies/protocols/low_sums.hpp"

#include <gtest/gtest.h>

#include "engine/observables.hpp"
#include "engine/schemes/scheme.hpp"
#include "studies/harness/integrators/built_in.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/plain_system.hpp"

namespace sdpd {
namespace {

struct LowKernel final : Kernel {
  std::shared_ptr<const Kernel> whole = make_kernel("cubic");

  double weight(double r) const override { return low_sums_factor * whole->weight(r); }
  double gradient_factor(double r) const override {
    return low_sums_factor * whole->gradient_factor(r);
  }
};

TEST(LowSums, ALowKernelMovesAsTheTrueOneDoesAtALowerDensity) {
  Case state = argon_case();
  state.cells = {5, 6, 7};
  const Case thinner = with_low_sums(state);
  Simulation stand_in = starting_simulation(thinner, default_scheme, {1});
  Model model = model_of(state);
  model.kernel = std::make_shared<LowKernel>();
  Simulation low{System(model, lattice_start(model, lattice_of(state), {1}), {1}),
                 make_scheme(default_scheme), state.dt};
  low.advance(3);
  stand_in.advance(3);

  const std::vector<ParticleState> ours = low.system.particles(), its = stand_in.system.particles();
  for (std::size_t k = 0; k < ours.size(); ++k) {
    EXPECT_LT(length(ours[k].velocity - its[k].velocity), 1e-5);
    EXPECT_NEAR(ours[k].temperature, its[k].temperature, 1e-6);
    EXPECT_NEAR(ours[k].density * state.density_kg_m3, its[k].density * thinner.density_kg_m3,
                1e-3);
  }
  EXPECT_NEAR(observe(low.system).pressure * units_of(state).pressure_Pa(),
              observe(stand_in.system).pressure * units_of(thinner).pressure_Pa() / low_sums_factor,
              1e3);
}

}  // namespace
}  // namespace sdpd
