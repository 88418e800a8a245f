#pragma once

#include "studies/harness/study/particle_model.hpp"
#include "studies/theory/fluid.hpp"
#include "studies/theory/gamma_law.hpp"
#include "studies/theory/time_scales.hpp"

namespace sdpd {

// The paper's two fluids, and the time steps that suit them.

/// Lennard-Jones argon. The ideal gas is `Case{}`.
inline Case argon_case() {
  return {.eos = "lennard-jones", .dt = 0.03, .molecule_mass_kg = 6.64e-26};
}

/// The usual fluid of isothermal SDPD.
inline Case tait_case() { return {.eos = "tait", .dt = 0.03}; }

/// Theory's own copy of the kernel; none for a plugin's.
std::optional<PlainKernel> plain_kernel_of(const Case& parameters);
/// The fluid that theory judges a run by, whatever the scheme makes of it.
Fluid asked_fluid(const Case& parameters);
/// The fluid that a system has.
Fluid fluid_of(const Model& model);

/// Soft particles have no density of their own, and a bath melts them at their temperature.
inline bool has_soft_particles(const Case& parameters) {
  return particle_model(parameters).energy == ParticleModel::Energy::soft_repulsion;
}

/// By its equation of state, whatever that is called.
bool is_ideal_gas(const Case& parameters);
/// Whether the internal energy is proportional to the temperature.
inline bool has_gamma_law(const Case& parameters) {
  return has_soft_particles(parameters) || is_ideal_gas(parameters);
}
/// Of the internal energies of such a fluid.
GammaLaw gamma_law_of(const Case& parameters);

/// A step near the limit of any scheme, where the model has one: about 0.05 in DPD's units for its
/// usual fluid.
std::optional<double> boldest_step(const Case& parameters);

/// The paper's step at K = 10, scaled with K so that the drift stays about the same.
double usual_time_step(const Case& parameters);

/// One that keeps the paper's rule: under 0.5% of drift in 500,000 steps.
double long_run_time_step(const Case& parameters);

/// Melts a lattice start with the paper's scheme, so that any scheme and step starts from a fluid.
void melt(const Case& parameters, System& system);
double melting_steps(const Case& parameters);

}  // namespace sdpd
