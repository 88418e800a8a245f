#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/study/study.hpp"

// What the size-consistency studies of the two fluids have in common.

namespace sdpd {

struct ConsistencyClaims {
  std::string temperature, pressure;
};

/// Pressure, its ratio to the equation of state, density, and both temperatures where they settle.
/// Only the ratio and the temperatures ask for a value from the paper.
std::vector<Measurement> consistency_measurements(const Request& request, Outcomes outcomes,
                                                  const ConsistencyClaims& claims);

/// Says how far from the continuum the runs are for which no bound is known.
void note_distances(std::string_view study, Outcomes outcomes, Findings& findings);

/// The step of each run and the energy that it gained, which the paper keeps under 0.5%.
ReportTable energy_gain_table(std::string_view study, Outcomes outcomes);

/// What the equation of state gives for the fluid at the case's density and temperature.
double expected_pressure_Pa(const Case& parameters);

/// That, as a gate on the pressure.
Theory pressure_theory(const Case& parameters, std::string claim = "");

struct SizePlot {
  std::string axis;
  std::vector<std::pair<std::string, std::string>> quantities;  ///< each with its legend
  double scale = 1;                                             ///< from SI to the axis
  double expected;
  std::string expected_label;
  std::vector<Curve> from_the_paper;  ///< in the axis's unit
};

/// The bounds that the paper claims, a share on either side of `centre`, over the outcomes' sizes.
/// None away from the paper's states.
std::vector<Curve> claimed_band(double centre, double share, Outcomes outcomes);

/// Quantities against K, a curve for each kernel, at the density of the first outcome.
Panel against_size(const SizePlot& plot, std::span<const Measurement> measurements,
                   Outcomes outcomes);

}  // namespace sdpd
