// The types that the parts of the program share, and the list of its faults (see faults.csv).
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

namespace blind {

enum class Fault : std::uint8_t {
  kNone,
  kUnnormalisedDirection,
  kFrozenNoise,
  kAdditiveHash,
  kSeedShiftsCounter,
  kRankSeedsDiffer,
  kStaleNoiseScale,
  kStepRescalesVelocities,
  kRestartReplaysNoise,
  kBoostedFirstNoise,
  kNoFirstForce,
  kSwappedDriftFactors,
  kWholeSkinTrigger,
  kCellOverflow,
  kEdgeImagesMissing,
  kStaleGhostPositions,
  kUnpackedGhostVelocities,
  kSortLeavesVelocities,
  kVirialLacksNoise,
  kTemperatureOver3N,
  kMidStepLog,
};

inline constexpr auto kFaultNames = std::to_array<std::pair<std::string_view, Fault>>({
    {"unnormalised-direction", Fault::kUnnormalisedDirection},
    {"frozen-noise", Fault::kFrozenNoise},
    {"additive-hash", Fault::kAdditiveHash},
    {"seed-shifts-counter", Fault::kSeedShiftsCounter},
    {"rank-seeds-differ", Fault::kRankSeedsDiffer},
    {"stale-noise-scale", Fault::kStaleNoiseScale},
    {"step-rescales-velocities", Fault::kStepRescalesVelocities},
    {"restart-replays-noise", Fault::kRestartReplaysNoise},
    {"boosted-first-noise", Fault::kBoostedFirstNoise},
    {"no-first-force", Fault::kNoFirstForce},
    {"swapped-drift-factors", Fault::kSwappedDriftFactors},
    {"whole-skin-trigger", Fault::kWholeSkinTrigger},
    {"cell-overflow", Fault::kCellOverflow},
    {"edge-images-missing", Fault::kEdgeImagesMissing},
    {"stale-ghost-positions", Fault::kStaleGhostPositions},
    {"unpacked-ghost-velocities", Fault::kUnpackedGhostVelocities},
    {"sort-leaves-velocities", Fault::kSortLeavesVelocities},
    {"virial-lacks-noise", Fault::kVirialLacksNoise},
    {"temperature-over-3n", Fault::kTemperatureOver3N},
    {"mid-step-log", Fault::kMidStepLog},
});

using Vec = std::array<double, 3>;

inline Vec operator+(const Vec& a, const Vec& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
inline Vec operator-(const Vec& a, const Vec& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }
inline Vec operator*(double s, const Vec& a) { return {s * a[0], s * a[1], s * a[2]}; }
inline void operator+=(Vec& a, const Vec& b) { a = a + b; }
inline void operator-=(Vec& a, const Vec& b) { a = a - b; }
inline double dot(const Vec& a, const Vec& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

struct Particle {
  Vec x, v;
};

struct Model {
  Vec box;
  double cutoff, repulsion, friction, noise_amplitude;
  std::uint64_t seed;
  Fault fault;
};

}  // namespace blind
