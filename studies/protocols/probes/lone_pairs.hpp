#pragma once

#include "studies/harness/study/experiment.hpp"
#include "studies/protocols/probes/probe.hpp"

// Pairs too far apart to feel each other show one pair update each, thousands of them in a step.

namespace sdpd {

struct LonePair {
  Vec3 separation, velocity;  ///< of the first particle from the second
  double density = 0;
  std::array<ThermoState, 2> thermo{};
};

/// In smoothing lengths.
inline constexpr double usual_separation = 0.4;

/// With the unit of density that gives a lone pair, at the usual separation, the case's density.
Case diluted(Case parameters);

double lone_density(const Model& model, double distance);
Vec3 random_direction(Noise& noise);
/// At T0, moving apart and sideways.
LonePair pair_at(double distance, const Model& model, Noise& noise);

/// Pair n has the particles 2n and 2n + 1.
Configuration set_apart(std::span<const LonePair> pairs, const Model& model);

/// After how many steps the scheme repeats itself: 1, unless it leaves a term out of some steps.
int cycle_of(const Case& parameters, const Integrator& integrator);

/// The viscosities that a scheme's friction stands for, from lone pairs at every separation. Its
/// samples, over the shear viscosity that was asked for:
///   shear, bulk    η = ρ²/30 ∫(γ∥ + 4γ⊥) r² d³r and ζ = ρ²/18 ∫(γ∥ − 2γ⊥) r² d³r
///   across         the part of η that comes from γ⊥
Experiment pair_viscosity_run(Case parameters);
extern const Protocol pair_viscosity_protocol;

/// With friction along the pair only, ζ is 5η/3 whatever was asked for.
bool keeps_angular_momentum(const Outcome& pair_viscosity);

}  // namespace sdpd
