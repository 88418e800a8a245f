#pragma once

#include <algorithm>
#include <cmath>
#include <iterator>
#include <span>
#include <vector>

#include "studies/catalogue/invariants/place.hpp"

// What a probe of bookkeeping found, with the evidence that a message needs.

namespace sdpd::invariants {

enum class Scene {
  short_strides,
  real_strides,
  dense,
  wide_kernel,
  long_in_x,
  long_in_y,
  long_in_z,
  own_cells,
  large,
  aged,
  late,
  lone_pairs,
  fast_pairs,
  weak_flow,
  weak_noise,
  stiff,
  cold,
  ties,
  far_face,
  borders,
  second_leg,
  clusters,
  warm_clusters,
  readings
};

enum class Symptom {
  forces,
  motion,
  compression,
  friction,
  noise,
  energy,
  echo,       ///< the same noise comes again
  seeds,      ///< it does so at another seed
  mean,       ///< of the noise
  recoil,     ///< a pair's noise does not keep the momentum
  sharing,    ///< between pairs, or components
  weights,    ///< of the pairs in the noise
  direction,  ///< along a pair against across it
  start,      ///< the first step is not like the second
  temperature,
  pressure
};

struct Discrepancy {
  /// Both are relative, and the error is a run's largest. The bound allows for the step's own
  /// error, and for the engine's digits.
  double error = 0, bound = 1;
  Scene scene = {};
  Symptom symptom = {};
  double where = 0;      ///< the step; for stiff pairs, γΔt; for an echo, its delay; else a ratio
  double particles = 0;  ///< how many are beyond the bound
  double first = 0;      ///< the first of those, counted from 1
  double new_pairs = 0;  ///< the pairs among those that were out of range at the start
  Place place = {};
  /// The bound of the probe's main comparison, whichever comes closest to its own; or 0.
  double worth = 0;

  bool is_fault() const { return !(error <= bound); }

  /// Keeps the earlier fault, or else whichever comes closer to its bound.
  void include(const Discrepancy& later) {
    const double first_worth = worth > 0 ? worth : later.worth;
    if (!is_fault() && !(later.error / later.bound < error / bound)) *this = later;
    worth = first_worth;
  }

  /// Takes in the error of the particle at this index.
  void count(std::size_t index, double its_error) {
    if (!(its_error <= bound) && ++particles == 1) first = static_cast<double>(index + 1);
    if (!std::isnan(error) && !(its_error <= error)) error = its_error;
  }

  std::vector<double> as_samples() const {
    std::vector<double> all = {error,
                               bound,
                               static_cast<double>(scene),
                               static_cast<double>(symptom),
                               where,
                               particles,
                               first,
                               new_pairs,
                               worth};
    std::ranges::copy(place.as_samples(), std::back_inserter(all));
    return all;
  }

  static Discrepancy from_samples(const std::vector<double>& at) {
    return {at.at(0),
            at.at(1),
            static_cast<Scene>(at.at(2)),
            static_cast<Symptom>(at.at(3)),
            at.at(4),
            at.at(5),
            at.at(6),
            at.at(7),
            Place::from_samples(std::span(at).subspan(9)),
            at.at(8)};
  }
};

}  // namespace sdpd::invariants
