#include "studies/harness/integrators/built_in.hpp"

#include <fmt/format.h>

#include <cmath>

#include "engine/model/dpd.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

/// Where the kernel ends, if that lies beyond `support`. One that never ends is cut off there.
double edge_of(const Kernel& kernel, double support) {
  double inside = support, outside = 4 * support;
  const auto reaches = [&](double r) { return std::abs(kernel.weight(r)) > 0; };
  if (!reaches(inside) || reaches(outside)) return support;
  while (std::nextafter(inside, outside) < outside) {
    const double middle = (inside + outside) / 2;
    (reaches(middle) ? inside : outside) = middle;
  }
  // So that round-off does not ask for a wider box than twice a round smoothing length.
  return std::round(outside * 1e9) / 1e9;
}

class SchemeStepper final : public Stepper {
 public:
  explicit SchemeStepper(Scheme scheme) : scheme_(std::move(scheme)) {}

  std::unique_ptr<Stepper> copy() const override { return std::make_unique<SchemeStepper>(*this); }

  void advance(Run& run, std::int64_t steps) override {
    run.as_simulation([steps](Simulation& simulation) { simulation.advance(steps); });
  }

  double processor_seconds() const override { return thread_seconds(); }
  Scheme* scheme() override { return &scheme_; }

 private:
  Scheme scheme_;
};

class BuiltInIntegrator final : public Integrator {
 public:
  BuiltInIntegrator(Scheme scheme, const ParticleModel& model)
      : scheme_(std::move(scheme)), model_(model) {}

  std::string name() const override { return scheme_.name; }
  std::string title() const override { return "the scheme " + scheme_.name; }
  std::string solved_model() const override { return std::string(model_.name); }

  bool can(Ability ability) const override {
    switch (ability) {
      case Ability::constant_energy:
        return scheme_.ensemble == Scheme::Ensemble::constant_energy &&
               model_.heat == ParticleModel::Heat::internal_energy;
      case Ability::thermal_noise:
        return scheme_.thermal_noise == ThermalNoise::present;
      case Ability::papers_equations:
        return scheme_.equations == Scheme::Equations::papers;
      case Ability::conduction:
        return scheme_.conduction != Scheme::Conduction::absent && can(Ability::constant_energy);
      case Ability::walls:
        return model_.has_key("piston_velocity");
      case Ability::bulk_viscosity:
        return model_.has_key("bulk_viscosity");
      case Ability::body_force:
        return model_.has_key("body_force");
      case Ability::engine_moves:
        return model_.is_the_papers;
      default:
        return true;
    }
  }

  Model model(const Case& parameters) const override { return model_of(parameters, scheme_); }

  Run start(const Case& parameters, const Configuration& state, NoiseKey key) const override {
    // Made anew, since a copy of a plugin's steps might share their variables.
    Scheme scheme = make_scheme(scheme_.name);
    System system(model_of(parameters, scheme), state, key);
    return {*this, std::make_unique<SchemeStepper>(std::move(scheme)), std::move(system),
            parameters.dt};
  }

 private:
  Scheme scheme_;
  const ParticleModel& model_;
};

}  // namespace

std::shared_ptr<const Integrator> built_in_integrator(std::string_view scheme,
                                                      std::string_view model) {
  return std::make_shared<BuiltInIntegrator>(make_scheme(scheme), particle_model(model));
}

Model model_of(const Case& parameters, const Scheme& scheme) {
  Model model = model_of(parameters);
  if (!scheme.adjust_model) return model;
  const bool is_soft = soft_repulsion_of(model) != nullptr;
  scheme.adjust_model(model);
  if (is_soft && soft_repulsion_of(model) == nullptr) {
    throw InputError(
        fmt::format("model={}: the scheme {} replaces the equation of state, which is that model's",
                    parameters.model, scheme.name));
  }
  model.support = edge_of(*model.kernel, model.support);
  return model;
}

Simulation starting_simulation(const Case& parameters, std::string_view scheme_name, NoiseKey key) {
  Scheme scheme = make_scheme(scheme_name);
  const Model model = model_of(parameters, scheme);
  return {System(model, lattice_start(model, lattice_of(parameters), key), key), std::move(scheme),
          parameters.dt};
}

}  // namespace sdpd
