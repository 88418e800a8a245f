#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// All that SDPD, DPDE and DPD differ in. Ask it for the property that you need, and not for its
/// name. docs/method.md derives the last two from the first.
struct ParticleModel {
  /// The parameter that a pair term is proportional to.
  struct Coefficient {
    std::string_view key;
    double Case::*value;
    std::string_view unit;
  };

  /// The units that its users think in, where those are not SI.
  struct Units {
    std::string_view name;            ///< such as "DPD's units"
    double (*time)(const Case&);      ///< one such unit, in reduced units
    double (*pressure)(const Case&);  ///< likewise
  };

  /// Where the conservative forces come from. Only under an equation of state has a particle a
  /// density and a pressure of its own.
  enum class Energy { equation_of_state, soft_repulsion };
  /// With `bath`, particles have no internal energy, and the invariant measure is Maxwell's and
  /// Boltzmann's at T0. Otherwise it is Π e^S/T, with the equation of state of `reduced`.
  enum class Heat { internal_energy, bath };
  /// The directions in which friction and noise act on a pair. `pair_terms` in theory/ has the
  /// formulas.
  enum class PairTerms { along_and_across, along };

  // Vocabulary.
  std::string_view name;       ///< the value of the key `model`
  std::string_view title;      ///< such as "DPDE"
  std::string_view fluid_key;  ///< the key whose value names a fluid: "eos" or "model"
  std::string_view source;     ///< of its equations, for a sentence: "the paper" or "the model"
  bool is_the_papers;          ///< whether the paper's claims and figures are about it

  // The state.
  std::vector<std::string_view> keys;
  ParameterTexts default_settings;  ///< where its default state differs from `Case{}`
  double least_support;             ///< below, a particle has too few neighbours to be a fluid
  /// Below, a sound code may meet a negative energy and stop, so no long run chooses a smaller K.
  double least_safe_K;
  std::optional<Units> own_units;

  // The physics.
  Energy energy;
  Heat heat;
  PairTerms pair_terms;
  Coefficient friction, conduction;
  /// The fluid in reduced units, as the built-in engine solves it.
  Model (*reduced)(const Case&);

  bool has_key(std::string_view key) const;
};

std::span<const ParticleModel> particle_models();
/// Throws InputError for an unknown name.
const ParticleModel& particle_model(std::string_view name);
inline const ParticleModel& particle_model(const Case& state) {
  return particle_model(state.model);
}

}  // namespace sdpd
