#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "engine/configuration.hpp"
#include "engine/pair_columns.hpp"

namespace sdpd {

struct State;

/// The dynamics left the physical domain. The message names the particle, and says what to change.
class Breakdown : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A fluid particle with everything derived from the current state.
struct ParticleState {
  Vec3 position;
  Vec3 velocity;
  double energy;
  double density;
  double temperature;
  double pressure;
};

/// What one particle gains.
struct Gain {
  Vec3 impulse;
  double heat = 0;
};

enum class PairOrder { forward, backward };

struct SweepCounts {
  std::uint64_t attempted = 0;
  std::uint64_t refused = 0;  ///< rejected, or would have left the equation of state's domain
};

/// The particles and the elementary moves that schemes are made of, in reduced units. Densities,
/// temperatures and forces are brought up to date when needed, so no move sees stale ones.
class System {
 public:
  System(Model model, const Configuration& start, NoiseKey key);
  System(const System& other);
  System(System&& other) noexcept;
  System& operator=(System other) noexcept;
  ~System();

  /// Accelerates the particles by the pressure forces.
  void kick(double duration);
  /// Moves particles and piston at fixed entropy.
  void drift(double duration);
  /// The paper's fluctuation-dissipation update of each pair in turn, with its conduction.
  void sweep(double duration, PairOrder order = PairOrder::forward);
  /// The same pairs in the same order, with another update.
  void sweep(double duration, const PairUpdate& update, PairOrder order = PairOrder::forward);
  /// Faster, since the compiler can inline a lambda and vectorise it.
  template <PairFunction Update>
  void sweep(double duration, Update update,
             PairOrder order = PairOrder::forward) requires(!std::is_same_v<Update, PairUpdate>) {
    sweep(duration, detail::by_columns(std::move(update)), order);
  }
  void sweep(double duration, const detail::ColumnUpdate& update, PairOrder order);
  /// Shows every pair, with fresh noise, and changes nothing.
  void for_each_pair(const std::function<void(const Pair&)>& visit);
  /// Changes all particles at once: one gain each, in the order of particles().
  void apply(std::span<const Gain> gains);
  /// Fresh random numbers for a scheme's own use.
  Noise noise();
  /// A scheme's own value for each particle, in the order of particles(). It starts as zero bytes,
  /// and is copied and saved with the system.
  template <class T>
  requires std::is_trivially_copyable_v<T> &&
      (alignof(T) <= alignof(std::max_align_t)) std::span<T> memory(const std::string& name) {
    const std::span<std::byte> bytes = memory_bytes(name, sizeof(T));
    return {reinterpret_cast<T*>(bytes.data()), bytes.size() / sizeof(T)};
  }
  /// Inside a scheme's step: how many steps its simulation took before this one.
  std::int64_t step() const;

  /// The fluid particles in the order of the starting configuration, inside the box.
  std::vector<ParticleState> particles();
  /// Σ F_ij·r_ij over pairs, for the pressure forces.
  double virial();
  /// The energy of the walls' repulsion.
  double wall_energy();
  /// The current state as a start for another system, moved so that a piston is at z = 0.
  Configuration configuration();

  const Model& model() const;
  Vec3 box() const;
  /// The z of the piston's face; none in a periodic box.
  std::optional<double> piston_position() const;
  SweepCounts sweep_counts() const;

  /// After restore(save()) on a system built from the same arguments, the run continues bit for
  /// bit. Throws std::invalid_argument if the bytes are not of such a system.
  std::vector<std::byte> save();
  void restore(std::span<const std::byte> saved);

 private:
  friend struct Simulation;
  void set_step(std::int64_t step);
  std::span<std::byte> memory_bytes(const std::string& name, std::size_t bytes_a_particle);

  std::unique_ptr<State> state_;
};

}  // namespace sdpd
