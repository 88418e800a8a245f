#pragma once

#include <string_view>
#include <vector>
#include "studies/harness/study/findings.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {

// The project's own molecular dynamics of argon at 1150 kg/m³, from md/ in the folder of
// references. A missing or malformed file or quantity is an InputError.

/// For the `reference_tables` of a study that calls these.
inline constexpr std::string_view md_tables[] = {"md/equilibrium.csv", "md/shock_state.csv",
                                                 "md/shock_profile.csv"};

/// For a study's plan: refuses a malformed file before any work is done.
void validate_md_tables(const Request& request);

/// At 1000 K: "pressure" in Pa, or an atom's "energy" in kB·T.
Estimate md_equilibrium(const Request& request, std::string_view quantity);

/// Behind a 500 m/s piston, from 500 K: "shock_velocity", "shock_density", "shock_pressure" or
/// "shock_temperature" in SI, or "shock_width" in nm.
Estimate md_shock(const Request& request, std::string_view quantity);

/// One of those as a reference.
Theory md_theory(const Estimate& value, Tolerance tolerance, std::string claim);

struct MdProfile {
  std::vector<double> z_nm, density_kg_m3, std_error_kg_m3;
};

MdProfile md_shock_profile(const Request& request);

}  // namespace sdpd
