#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/checks.hpp"

namespace sdpd::checking {

/// How the numbers of a column that follows the Gamma law turn into a temperature.
struct EnergyScale {
  std::string units;
  double per_temperature;  ///< the law's scale at unit temperature
};

void require_known_units(std::string_view units);

/// By the request's shape and units, else the files' units, and by the atoms of an energy per atom.
/// Adds to `notes` what it took from the files.
EnergyScale energy_scale_of(std::span<const EngineOutput> files,
                            std::span<const std::size_t> columns, const GammaRequest& request,
                            std::vector<std::string>& notes);

}  // namespace sdpd::checking
