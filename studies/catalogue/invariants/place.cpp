#include "studies/catalogue/invariants/place.hpp"

#include <algorithm>
#include <cmath>

#include "studies/protocols/probes/probe.hpp"

namespace sdpd::invariants {
namespace {

double distance_to(Place::Planes planes, int axis, Vec3 position, Vec3 box) {
  const double parts = planes == Place::Planes::faces ? 1 : 2;
  const auto along = [&](double x, double side) {
    return std::abs(std::remainder(x, side / parts));
  };
  const double all[] = {along(position.x, box.x), along(position.y, box.y),
                        along(position.z, box.z)};
  return axis == Place::any_axis ? std::ranges::min(all) : all[axis];
}

/// Of the particles whose error is over this share of the largest.
Place place_above(double share, std::span<const double> errors, const Configuration& frame) {
  const auto worst = std::ranges::max_element(errors) - errors.begin();
  const double least = share * errors[worst];
  const auto wrong =
      static_cast<double>(std::ranges::count_if(errors, [&](double one) { return one > least; }));
  const auto count = static_cast<double>(errors.size());
  Place place{.position = frame.particles[worst].position, .box = frame.box};
  if (wrong > 0 && 2 * wrong < count) place.worst = static_cast<double>(worst + 1);

  // The planes whose surroundings hold all the wrong particles, and the fewest others.
  constexpr double least_chance = 1e-4;
  double smallest_share = std::min(0.9, std::pow(least_chance, 1 / std::max(wrong, 1.0)));
  for (const Place::Planes planes : {Place::Planes::faces, Place::Planes::faces_and_middle}) {
    for (int axis = 0; wrong > 0 && axis <= Place::any_axis; ++axis) {
      std::vector<double> distances(errors.size());
      double farthest = 0;
      for (std::size_t k = 0; k < errors.size(); ++k) {
        distances[k] = distance_to(planes, axis, frame.particles[k].position, frame.box);
        if (errors[k] > least) farthest = std::max(farthest, distances[k]);
      }
      const auto near =
          std::ranges::count_if(distances, [&](double one) { return one <= farthest + 1e-9; });
      if (static_cast<double>(near) / count >= smallest_share) continue;
      smallest_share = static_cast<double>(near) / count;
      place.planes = planes;
      place.axis = axis;
      place.distance = farthest;
    }
  }
  return place;
}

}  // namespace

Place place_of(std::span<const double> errors, const Configuration& frame) {
  // Small errors spread far, and may be no larger than the step's own.
  const Place of_many = place_above(0.1, errors, frame), of_few = place_above(0.3, errors, frame);
  return of_many.planes == Place::Planes::none && of_few.planes != Place::Planes::none ? of_few
                                                                                       : of_many;
}

void record_error(const std::string& law, std::span<const Vec3> values, std::span<const Vec3> exact,
                  const Configuration& frame, Samples& samples) {
  std::vector<double>& all = samples[law];
  all.push_back(relative_error(values, exact));
  if (all.back() < std::ranges::max(all)) return;
  std::vector<double> errors(exact.size());
  for (std::size_t k = 0; k < exact.size(); ++k) errors[k] = length(values[k] - exact[k]);
  samples[place_sample(law)] = place_of(errors, frame).as_samples();
}

}  // namespace sdpd::invariants
