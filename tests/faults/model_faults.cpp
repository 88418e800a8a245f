// Faults in the kernel, the friction and the equations of state.

#include <bit>
#include <cmath>

#include "engine/model/ideal_gas.hpp"
#include "engine/model/lennard_jones.hpp"
#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

using Factor = double (*)(double distance);

class ScaledKernel final : public Kernel {
 public:
  ScaledKernel(std::shared_ptr<const Kernel> right, Factor of_weight, Factor of_gradient)
      : right_(std::move(right)), of_weight_(of_weight), of_gradient_(of_gradient) {}

  double weight(double r) const override { return of_weight_(r) * right_->weight(r); }
  double gradient_factor(double r) const override {
    return of_gradient_(r) * right_->gradient_factor(r);
  }

 private:
  std::shared_ptr<const Kernel> right_;
  Factor of_weight_, of_gradient_;
};

void add_kernel_fault(std::string name, Factor of_weight, Factor of_gradient) {
  add_model(std::move(name), [=](Model& model) {
    model.kernel = std::make_shared<ScaledKernel>(model.kernel, of_weight, of_gradient);
  });
}

/// The last bits of a distance serve as a random number.
double unless_dropped(double distance) {
  const std::uint64_t mixed = std::bit_cast<std::uint64_t>(distance) * 0x9e3779b97f4a7c15;
  return distance > 0 && (mixed >> 32) % 1000 == 0 ? 0 : 1;
}

void add_kernel_faults() {
  const Factor one = [](double) { return 1.0; }, high = [](double) { return 1.01; };
  add_kernel_fault("fault-misprinted-kernel", one,
                   [](double r) { return r > smoothing_length / 2 ? 1 / smoothing_length : 1; });
  add_kernel_fault(
      "fault-no-self-density", [](double r) { return r == 0 ? 0.0 : 1.0; }, one);
  add_kernel_fault("fault-kernel-1-percent-off", high, high);
  add_kernel_fault("fault-pair-in-1000-dropped", unless_dropped, unless_dropped);
}

/// Sets the viscosities that give the changed friction.
void add_friction(std::string name, std::function<Friction(Friction)> change) {
  add_model(std::move(name), [change = std::move(change)](Model& model) {
    const auto [parallel, perpendicular] = change(friction_per_coupling(model));
    model.bulk_viscosity = (parallel - 2 * perpendicular) / 6;
    model.shear_viscosity = 0.6 * (perpendicular + model.bulk_viscosity);
  });
}

void add_high_viscosity(std::string name, double percent) {
  add_model(std::move(name), [factor = 1 + percent / 100](Model& model) {
    model.shear_viscosity *= factor;
    model.bulk_viscosity *= factor;
  });
}

void add_friction_faults() {
  add_friction("fault-misprinted-kappa", [](Friction right) {
    return Friction{right.parallel / 4, right.perpendicular};
  });
  add_friction("fault-frictions-swapped", [](Friction right) {
    return Friction{right.perpendicular, right.parallel};
  });
  add_high_viscosity("fault-viscosity-15-percent-high", 15);
  for (const double percent : {0.4, 0.6, 0.9, 1.2}) {
    add_high_viscosity(graded_name("viscosity", percent), percent);
  }
}

template <class Equation, class Change>
void add_equation_fault(std::string name, Change change) {
  add_model(std::move(name), [=](Model& model) {
    if (const auto* right = dynamic_cast<const Equation*>(model.equation_of_state.get())) {
      model.equation_of_state = change(*right);
    }
  });
}

void add_ideal_pressure(std::string name, double factor) {
  add_equation_fault<IdealGas>(std::move(name), [=](const IdealGas& gas) {
    const auto [heat_capacity, density] = gas.coefficients();
    return std::make_shared<IdealGas>(IdealGas::Coefficients{heat_capacity, factor * density});
  });
}

std::shared_ptr<const EquationOfState> with_tenfold_mass(const LennardJones& fluid) {
  const LennardJones::Scales& scales = fluid.scales();
  return std::make_shared<LennardJones>(ReducedUnits{
      .molecules_per_particle = 1 / scales.entropy,
      .molecule_mass_kg = 10,
      .density_kg_m3 = scales.density / std::pow(LennardJones::sigma_m, 3),
      .reference_temperature_K = scales.energy * LennardJones::epsilon_J / boltzmann_J_K});
}

/// x3, the factor of ρ in the free energy, is −8.502 in place of −8.402.
class WrongDigit final : public EquationOfState {
 public:
  explicit WrongDigit(LennardJones right) : right_(std::move(right)) {}

  ThermoState at(Density density, Temperature temperature) const override {
    return changed(right_.at(density, temperature), density);
  }

  ThermoState with_energy(Density density, Energy energy, Temperature guess) const override {
    const double extra = changed({}, density).energy;
    return changed(right_.with_energy(density, {energy.value - extra}, guess), density);
  }

 private:
  ThermoState changed(ThermoState state, Density density) const {
    const double extra = -0.1 * density.value * right_.scales().density / right_.scales().energy;
    state.energy += extra;
    state.pressure += density.value * extra;
    return state;
  }

  LennardJones right_;
};

/// Stops once the temperature is right to a thousandth.
class LooseNewton final : public EquationOfState {
 public:
  explicit LooseNewton(LennardJones right) : right_(std::move(right)) {}

  ThermoState at(Density density, Temperature temperature) const override {
    return right_.at(density, temperature);
  }

  ThermoState with_energy(Density density, Energy energy, Temperature guess) const override {
    const ThermoState state = at(density, guess);
    const double step = (energy.value - state.energy) / state.heat_capacity;
    return std::abs(step) < 1e-3 * guess.value ? state : right_.with_energy(density, energy, guess);
  }

 private:
  LennardJones right_;
};

void add_equation_faults() {
  add_ideal_pressure("fault-misprinted-entropy", 0.5);
  add_equation_fault<IdealGas>("fault-k-for-k-minus-1", [](const IdealGas& gas) {
    const auto [heat_capacity, density] = gas.coefficients();
    return std::make_shared<IdealGas>(IdealGas::Coefficients{heat_capacity + 1.5, density + 1});
  });
  add_equation_fault<LennardJones>("fault-misprinted-argon-mass", with_tenfold_mass);
  add_equation_fault<LennardJones>("fault-wrong-digit", [](const LennardJones& fluid) {
    return std::make_shared<WrongDigit>(fluid);
  });
  add_equation_fault<LennardJones>("fault-loose-newton", [](const LennardJones& fluid) {
    return std::make_shared<LooseNewton>(fluid);
  });
  for (const double percent : {0.0001, 0.0002}) {
    add_ideal_pressure(graded_name("pressure", percent), 1 + percent / 100);
  }
}

}  // namespace

void add_model_faults() {
  add_kernel_faults();
  add_friction_faults();
  add_equation_faults();
}

}  // namespace sdpd::faults
