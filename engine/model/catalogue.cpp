#include "engine/model/ideal_gas.hpp"
#include "engine/model/lennard_jones.hpp"
#include "engine/model/spline_kernels.hpp"
#include "engine/model/stretched_kernel.hpp"
#include "engine/model/tait.hpp"
#include "engine/plugin.hpp"
#include "engine/registry.hpp"

namespace sdpd {
namespace {

/// One of the K molecules' worth of freedom is the particle's own motion; K − 1 are internal.
double internal_molecules(const ReducedUnits& units, std::string_view fluid) {
  if (units.molecules_per_particle > 1) return units.molecules_per_particle - 1;
  throw std::invalid_argument(
      fmt::format("K must exceed 1 for {}: its heat capacity is 1.5(K-1)", fluid));
}

using FluidFactory =
    std::function<std::shared_ptr<const EquationOfState>(const ReducedUnits&, LiquidConstants)>;

FluidFactory ideal_gas(double share_of_pressure) {
  return [=](const ReducedUnits& units, LiquidConstants /*liquid*/) {
    const double internal = internal_molecules(units, "the ideal gas");
    return std::make_shared<IdealGas>(IdealGas::Coefficients{
        .heat_capacity = 1.5 * internal, .density = share_of_pressure * internal});
  };
}

std::shared_ptr<const EquationOfState> lennard_jones(const ReducedUnits& units,
                                                     LiquidConstants /*liquid*/) {
  return std::make_shared<LennardJones>(units);
}

std::shared_ptr<const EquationOfState> tait(const ReducedUnits& units, LiquidConstants liquid) {
  return std::make_shared<Tait>(
      Tait::Coefficients{.heat_capacity = 1.5 * internal_molecules(units, "Tait's liquid"),
                         .sound_speed = liquid.sound_speed_m_s / units.speed_m_s(),
                         .exponent = liquid.exponent});
}

/// P = c²ρ.
std::shared_ptr<const EquationOfState> proportional(const ReducedUnits& units,
                                                    LiquidConstants liquid) {
  const double speed = liquid.sound_speed_m_s / units.speed_m_s();
  return std::make_shared<Tait>(
      Tait::Coefficients{.heat_capacity = 1.5 * internal_molecules(units, "this liquid"),
                         .sound_speed = speed,
                         .exponent = 1,
                         .rest_pressure = speed * speed});
}

Registry<FluidFactory>& equations() {
  static Registry<FluidFactory> registry("equation of state",
                                         {{"ideal", ideal_gas(1)},
                                          {"ideal-printed", ideal_gas(0.5)},
                                          {"lennard-jones", lennard_jones},
                                          {std::string(tait_fluid), tait},
                                          {std::string(proportional_fluid), proportional}});
  return registry;
}

using KernelFactory = std::function<std::shared_ptr<const Kernel>(double support)>;

template <class Shape>
std::shared_ptr<const Kernel> kernel_of(double support) {
  return std::make_shared<Shape>(support);
}

Registry<KernelFactory>& kernels() {
  static Registry<KernelFactory> registry("kernel", {{"cubic", kernel_of<CubicKernel>},
                                                     {"lucy", kernel_of<LucyKernel>},
                                                     {"wendland", kernel_of<WendlandKernel>}});
  return registry;
}

}  // namespace

void add_equation_of_state(std::string name, EquationFactory factory) {
  equations().add(std::move(name), [factory = std::move(factory)](const ReducedUnits& units,
                                                                  LiquidConstants /*liquid*/) {
    return factory(units);
  });
}

void add_kernel(std::string name, std::shared_ptr<const Kernel> kernel) {
  kernels().add(std::move(name), [kernel = std::move(kernel)](double support) {
    return stretched(kernel, support);
  });
}

std::vector<std::string> equation_of_state_names() { return equations().names(); }

bool is_plugin_equation_of_state(std::string_view name) { return equations().was_added(name); }

std::shared_ptr<const EquationOfState> make_equation_of_state(std::string_view name,
                                                              const ReducedUnits& units,
                                                              LiquidConstants liquid) {
  return equations().find(name)(units, liquid);
}

std::vector<std::string> kernel_names() { return kernels().names(); }

bool is_plugin_kernel(std::string_view name) { return kernels().was_added(name); }

std::shared_ptr<const Kernel> make_kernel(std::string_view name, double support) {
  return kernels().find(name)(support);
}

}  // namespace sdpd
