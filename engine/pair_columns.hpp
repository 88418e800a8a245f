#pragma once

// How a plain pair update becomes vector code: it is inlined into a loop over many pairs, in the
// build of whoever wrote it. Nothing in `detail` is for plugins to name.

#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

#include "engine/pair.hpp"

// The GNU C library has vector versions of these, which it declares only under -ffast-math.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__FAST_MATH__)
#if __GLIBC_PREREQ(2, 35)
extern "C" {
[[gnu::simd("notinbranch")]] double exp(double) noexcept;
[[gnu::simd("notinbranch")]] double expm1(double) noexcept;
[[gnu::simd("notinbranch")]] double log(double) noexcept;
[[gnu::simd("notinbranch")]] double log1p(double) noexcept;
[[gnu::simd("notinbranch")]] double pow(double, double) noexcept;
[[gnu::simd("notinbranch")]] double tanh(double) noexcept;
}
#endif
#endif

namespace sdpd::detail {

/// Pairs that share no particle, a field at a time.
struct PairColumns {
  static constexpr std::size_t capacity = 32;
  using Column = std::array<double, capacity>;

  struct Vectors {
    Column x, y, z;

    Vec3 operator[](std::size_t k) const { return {x[k], y[k], z[k]}; }
  };
  struct Thermo {
    Column temperature, energy, entropy, pressure, heat_capacity;

    ThermoState operator[](std::size_t k) const {
      return {temperature[k], energy[k], entropy[k], pressure[k], heat_capacity[k]};
    }
  };
  struct Members {
    std::array<std::size_t, capacity> index;
    Vectors velocity;
    Column density;
    Thermo thermo;
    Column density_term;  ///< of the ideal gas's entropy
    Column heat;
    Thermo heated;  ///< known once the update has given the heat

    PairMember operator[](std::size_t k) const {
      return {index[k], velocity[k], density[k], thermo[k]};
    }
  };

  alignas(64) Members i, j;
  Vectors direction, gaussian, impulse;
  Column distance, parallel_friction, perpendicular_friction;
  Column accepted;  ///< 1 or 0
  Column conductance, heat_gaussian;

  /// The pairs to visit.
  std::size_t begin, end;
  double duration, noise_temperature;
  const EquationOfState* equation_of_state;
  bool has_avx2;

  Pair pair(std::size_t k) const {
    return {i[k],
            j[k],
            direction[k],
            distance[k],
            {parallel_friction[k], perpendicular_friction[k]},
            gaussian[k],
            equation_of_state,
            conductance[k],
            heat_gaussian[k],
            noise_temperature};
  }

  void record(std::size_t k, const Exchange& exchange) {
    impulse.x[k] = exchange.impulse.x;
    impulse.y[k] = exchange.impulse.y;
    impulse.z[k] = exchange.impulse.z;
    i.heat[k] = exchange.heat_i;
    j.heat[k] = exchange.heat_j;
    accepted[k] = 1;
  }
  void record(std::size_t k, const std::optional<Exchange>& exchange) {
    record(k, exchange.value_or(Exchange{}));
    accepted[k] = exchange ? 1 : 0;
  }
};

using ColumnStep = std::function<void(PairColumns&)>;

/// A sweep's update. `review`, if there is one, sees the heated states and may still refuse.
struct ColumnUpdate {
  ColumnStep propose, review;
};

template <class Visit>
void visit_in_turn(PairColumns& __restrict columns, Visit& visit) {
  for (std::size_t k = columns.begin, end = columns.end; k < end; ++k) visit(columns, k);
}

#if defined(__x86_64__) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
template <class Visit>
[[gnu::target("avx2,fma"), gnu::flatten]] void visit_with_avx2(PairColumns& __restrict columns,
                                                               Visit& visit) {
  visit_in_turn(columns, visit);
}
#else
template <class Visit>
void visit_with_avx2(PairColumns& columns, Visit& visit) {
  visit_in_turn(columns, visit);
}
#endif

/// Calls `visit(columns, k)` for each pair in turn.
template <class Visit>
ColumnStep for_each_column(Visit visit) {
  return [visit = std::move(visit)](PairColumns& columns) mutable {
    columns.has_avx2 ? visit_with_avx2(columns, visit) : visit_in_turn(columns, visit);
  };
}

template <class Update>
ColumnUpdate by_columns(Update update) {
  return {
      for_each_column([update = std::move(update)](PairColumns& columns, std::size_t k) mutable {
        Pair pair = columns.pair(k);
        auto result = update(std::as_const(pair), columns.duration);
        if constexpr (std::is_same_v<decltype(result), Exchange>) {
          columns.record(k, result);
        } else {
          columns.record(k, std::optional<Exchange>(result));
        }
      }),
      {}};
}

}  // namespace sdpd::detail
