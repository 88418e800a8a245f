// Faults in the pair update and the model, written without sight of the checks (docs/verdicts.md).

#include <algorithm>
#include <cmath>

#include "engine/model/lennard_jones.hpp"
#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

/// One random number a pair, as in DPD, fills all three components.
Exchange scalar_noise_update(Pair pair, double duration) {
  pair.gaussian.y = pair.gaussian.z = pair.gaussian.x;
  return shardlow_update(pair, duration);
}

/// The friction's 1/(ρ_i ρ_j) is left out, because the density "is 1" in reduced units.
Exchange unit_density_update(Pair pair, double duration) {
  const double densities = pair.i.density * pair.j.density;
  pair.friction = {densities * pair.friction.parallel, densities * pair.friction.perpendicular};
  return shardlow_update(pair, duration);
}

using Misreading = double (*)(double distance);

class MisreadKernel final : public Kernel {
 public:
  MisreadKernel(std::shared_ptr<const Kernel> right, Misreading misread)
      : right_(std::move(right)), misread_(misread) {}

  double weight(double r) const override { return right_->weight(misread_(r)); }
  double gradient_factor(double r) const override { return right_->gradient_factor(misread_(r)); }

 private:
  std::shared_ptr<const Kernel> right_;
  Misreading misread_;
};

void add_misread_kernel(std::string name, Misreading misread) {
  add_model(std::move(name), [=](Model& model) {
    model.kernel = std::make_shared<MisreadKernel>(model.kernel, misread);
  });
}

/// The squared distance is compared with h, not with h².
double with_unsquared_cutoff(double r) { return r * r < smoothing_length ? r : smoothing_length; }

/// W and F come from tables of 1000 entries in r², by a truncated index without interpolation.
double at_table_entry(double r) {
  constexpr double spacing = smoothing_length * smoothing_length / 1000;
  return r < smoothing_length ? std::sqrt(std::floor(r * r / spacing) * spacing) : r;
}

/// Negative pressures are set to zero, SPH's usual cure for the tensile instability.
class WithoutTension final : public EquationOfState {
 public:
  explicit WithoutTension(LennardJones right) : right_(std::move(right)) {}

  ThermoState at(Density density, Temperature temperature) const override {
    return clipped(right_.at(density, temperature));
  }

  ThermoState with_energy(Density density, Energy energy, Temperature guess) const override {
    return clipped(right_.with_energy(density, energy, guess));
  }

 private:
  static ThermoState clipped(ThermoState state) {
    state.pressure = std::max(state.pressure, 0.0);
    return state;
  }

  LennardJones right_;
};

void clip_tension(Model& model) {
  if (const auto* fluid = dynamic_cast<const LennardJones*>(model.equation_of_state.get())) {
    model.equation_of_state = std::make_shared<WithoutTension>(*fluid);
  }
}

}  // namespace

void add_held_out_model_faults() {
  add_update("fault-scalar-noise", scalar_noise_update);
  add_update("fault-friction-at-unit-density", unit_density_update);
  add_misread_kernel("fault-cutoff-not-squared", with_unsquared_cutoff);
  add_misread_kernel("fault-table-not-interpolated", at_table_entry);
  add_model("fault-tension-clipped", clip_tension);
}

}  // namespace sdpd::faults
