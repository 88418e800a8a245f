#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/harness/study/protocol.hpp"

namespace sdpd::invariants {

/// Where the particles with the largest errors are.
struct Place {
  /// A code that splits its box between processes has borders at the middle, too.
  enum class Planes { none, faces, faces_and_middle };
  static constexpr int any_axis = 3;

  Planes planes = Planes::none;  ///< that they all lie near, if chance cannot explain that
  int axis = any_axis;
  double distance = 0;  ///< the largest, from those planes
  double worst = 0;     ///< its number, counted from 1; 0 if most particles are wrong
  Vec3 position, box;   ///< of the worst

  std::vector<double> as_samples() const {
    return {static_cast<double>(planes),
            1.0 * axis,
            distance,
            worst,
            position.x,
            position.y,
            position.z,
            box.x,
            box.y,
            box.z};
  }
  static Place from_samples(std::span<const double> at) {
    return {static_cast<Planes>(at[0]), static_cast<int>(at[1]), at[2], at[3],
            {at[4], at[5], at[6]},      {at[7], at[8], at[9]}};
  }
};

Place place_of(std::span<const double> errors, const Configuration& frame);

/// Adds the `relative_error` of the values to the samples of that law. The place of its largest
/// goes under `place_sample(law)`.
void record_error(const std::string& law, std::span<const Vec3> values, std::span<const Vec3> exact,
                  const Configuration& frame, Samples& samples);
inline std::string place_sample(const std::string& law) { return law + " at"; }

}  // namespace sdpd::invariants
