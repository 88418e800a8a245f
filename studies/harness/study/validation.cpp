#include "studies/harness/study/validation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <map>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/machine.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

void validate_box(const Case& parameters) {
  // Below, a lattice site has too few neighbours to be a fluid; above, the default box is too
  // small.
  const double least_support = particle_model(parameters).least_support, most_support = 5;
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
  if (bytes_of_a_run(parameters) > available_bytes()) {
    throw InputError(fmt::format(
        "cells={}: {:.0f} particles need about {:.0f} MB of memory, and the limit here is {:.0f} "
        "MB. Set fewer cells",
        cells, particle_count(parameters), bytes_of_a_run(parameters) / 1e6,
        available_bytes() / 1e6));
  }
}

void validate_liquid(const Case& parameters) {
  if (parameters.sound_speed_m_s != Case{}.sound_speed_m_s &&
      !is_barotropic_liquid(parameters.eos)) {
    throw InputError(fmt::format("sound_speed: it cannot be set for eos={}; set eos={} or eos={}",
                                 parameters.eos, tait_fluid, proportional_fluid));
  }
  if (parameters.tait_exponent != Case{}.tait_exponent && parameters.eos != tait_fluid) {
    throw InputError(
        fmt::format("tait_exponent: eos={} has none; set eos={}", parameters.eos, tait_fluid));
  }
  constexpr double least_exponent = 1, most_exponent = 10;
  if (parameters.tait_exponent < least_exponent || parameters.tait_exponent > most_exponent) {
    throw InputError(fmt::format("tait_exponent={}: it must lie from {} to {}",
                                 parameters.tait_exponent, least_exponent, most_exponent));
  }
  constexpr double most_speed_m_s = 1e6;
  if (parameters.sound_speed_m_s > most_speed_m_s) {
    throw InputError(fmt::format("sound_speed={}: past the limit of {:g} m/s",
                                 parameters.sound_speed_m_s, most_speed_m_s));
  }
}

void validate_fluid(const Case& parameters) {
  validate_liquid(parameters);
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

void validate(const Case& parameters) {
  validate_box(parameters);
  validate_fluid(parameters);
  if (parameters.steps < 0 || parameters.thermo_every < 1) {
    throw InputError(fmt::format("steps={} thermo_every={}: no run can be observed so",
                                 parameters.steps, parameters.thermo_every));
  }
}

void validate(std::span<const Experiment> plan) {
  std::map<std::string_view, const Protocol*> by_name;
  for (const Experiment& experiment : plan) {
    const Protocol* const protocol = experiment.protocol;
    if (protocol == nullptr || !protocol->observe == !protocol->probe) {
      throw InputError("each experiment needs a protocol that has either observe or probe");
    }
    // Jobs are told apart by it.
    if ((!protocol->name.empty() && !is_plain_name(protocol->name, "-_")) ||
        by_name.try_emplace(protocol->name, protocol).first->second != protocol) {
      throw InputError(
          fmt::format("the protocol '{}' needs a name of its own, of letters, digits, - and _",
                      protocol->name));
    }
    if (experiment.replicas < 1 || experiment.replicas > 16 * replica_limit) {
      throw InputError(
          fmt::format("an experiment needs from 1 to {} replicas", 16 * replica_limit));
    }
    validate(experiment.parameters);
  }
}

void validate(const Figure& figure) {
  if (!is_plain_name(figure.id, "-_")) {
    throw InputError(
        fmt::format("the figure '{}' needs an id of letters, digits, - and _", figure.id));
  }
  for (const Panel& panel : figure.panels) {
    for (const Plot& plot : {panel.plot, panel.inset.value_or(Plot{})}) {
      for (const Curve& curve : plot.curves) {
        const std::size_t x = curve.x.size(), y = curve.y.size(), errors = curve.y_error.size();
        if (x == y && (errors == 0 || errors == y)) continue;
        throw InputError(fmt::format("the figure '{}' has a curve with {} x, {} y and {} errors",
                                     figure.id, x, y, errors));
      }
    }
  }
}

bool is_plain_name(std::string_view name, std::string_view joiners) {
  const auto is_letter = [](unsigned char letter) { return std::isalnum(letter) != 0; };
  return !name.empty() && is_letter(name.front()) && std::ranges::all_of(name, [&](char letter) {
    return is_letter(letter) || joiners.find(letter) != std::string_view::npos;
  });
}

double bytes_of_a_run(const Case& parameters) {
  // A fifth above the measured peak. The pairs grow with the kernel's volume.
  constexpr double own_bytes = 700, pair_bytes = 32;
  return particle_count(parameters) * (own_bytes + pair_bytes * std::pow(parameters.support, 3));
}

std::runtime_error out_of_memory(const Case& parameters) {
  return std::runtime_error(fmt::format(
      "out of memory: a run of cells={} has {:.0f} particles and needs about {:.0f} MB. Set fewer "
      "cells, run fewer jobs side by side (--threads), or allow the program more memory",
      texts_of(parameters).at("cells"), particle_count(parameters),
      std::ceil(bytes_of_a_run(parameters) / 1e6)));
}

}  // namespace sdpd
