#pragma once

#include <array>
#include <optional>

#include "studies/harness/study/study.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

// The jobs that shock-states and shock-profiles share.

inline constexpr std::array<std::string_view, 2> shock_scanned_keys = {"K", "viscosity"};

// The paper's two viscosities, and the size at which they are compared.
inline constexpr double low_viscosity_Pa_s = 1e-4;
inline constexpr double high_viscosity_Pa_s = 2e-3;
inline constexpr double central_K = 100;

/// A step that suits the shock and the walls. Throws InputError if the fluid has no such shock.
double piston_time_step(const Case& parameters);

/// Argon at 500 K and 1150 kg/m³ before a 500 m/s piston.
Case papers_shock();
/// Whether fluid and piston are the paper's, whatever the resolution and viscosity.
bool is_papers_shock(const Case& parameters);

/// Makes the theory of the measurements so far values of the continuum, and adds the balance of
/// energy and momentum, which is exact.
void gate_on_conservation(std::string_view study, Outcomes outcomes, Findings& findings);

/// Sets box, time step and length of the run to suit the shock, unless the user has. Throws an
/// InputError if the shock cannot be measured with what the user set.
Experiment piston_experiment(const Request& request, Case parameters, Bound bound);

struct ShockScan {
  std::vector<Experiment> experiments;
  std::vector<std::string> omissions;  ///< the default cases that do not suit the settings, and why
};

ShockScan shock_scan(const Request& request);

/// The first outcome with this size and viscosity.
std::optional<std::size_t> find_shock(Outcomes outcomes, double K, double viscosity_Pa_s);

}  // namespace sdpd
