#include "studies/harness/study/validation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

void validate_box(const Case& parameters) {
  // Below, a lattice site has too few neighbours to be a fluid; above, the default box is too
  // small.
  constexpr double least_support = 1.5, most_support = 5;
  if (parameters.support < least_support || parameters.support > most_support) {
    throw InputError(fmt::format("smoothing_length={}: it must lie from {} to {} spacings",
                                 parameters.support, least_support, most_support));
  }
  const std::string cells = texts_of(parameters).at("cells");
  if (std::ranges::min(parameters.cells) < 2 * parameters.support) {
    throw InputError(
        fmt::format("cells={}: the box is under two smoothing lengths; a side needs at least {:g}",
                    cells, 2 * parameters.support));
  }
  if (parameters.body_force_m_s2 != 0 && parameters.piston_velocity_m_s) {
    throw InputError("body_force: it needs a periodic box, and piston_velocity sets walls");
  }
  if (particle_count(parameters) > particle_limit) {
    throw InputError(fmt::format("cells={}: {:.0f} particles are past the limit of {:.0f}", cells,
                                 particle_count(parameters), particle_limit));
  }
}

void validate_fluid(const Case& parameters) {
  // A limit typed in decimals may round to just above it.
  const double bulk_limit = 5 * parameters.viscosity_Pa_s / 3;
  if (parameters.bulk_viscosity_Pa_s > bulk_limit * (1 + 1e-15)) {
    throw InputError(fmt::format(
        "bulk_viscosity={}: above 5/3 of the viscosity ({:g}), a friction would be negative",
        parameters.bulk_viscosity_Pa_s, bulk_limit));
  }
  const ReducedUnits units = units_of(parameters);
  for (const double unit : {units.time_s(), units.pressure_Pa(), units.viscosity_Pa_s()}) {
    if (!std::isnormal(unit)) {
      throw InputError(
          "K, molecule_mass, density and temperature give reduced units beyond double precision");
    }
  }
  try {
    model_of(parameters);
  } catch (const std::invalid_argument& error) {
    throw InputError(fmt::format("eos={} K={}: {}", parameters.eos, parameters.K, error.what()));
  }
}

}  // namespace

double particle_count(const Case& parameters) {
  return static_cast<double>(parameters.cells[0]) * parameters.cells[1] * parameters.cells[2];
}

void validate(const Case& parameters) {
  validate_box(parameters);
  validate_fluid(parameters);
  if (parameters.steps < 0 || parameters.thermo_every < 1) {
    throw InputError(fmt::format("steps={} thermo_every={}: no run can be observed so",
                                 parameters.steps, parameters.thermo_every));
  }
}

std::runtime_error out_of_memory(const Case& parameters) {
  constexpr double megabytes_a_particle = 1.2e-3;
  return std::runtime_error(fmt::format(
      "out of memory: a run of cells={} has {:.0f} particles and needs about {:.0f} MB. Set fewer "
      "cells, run fewer jobs side by side (--threads), or allow the program more memory",
      texts_of(parameters).at("cells"), particle_count(parameters),
      std::ceil(megabytes_a_particle * particle_count(parameters))));
}

}  // namespace sdpd
