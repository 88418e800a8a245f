#pragma once

#include <algorithm>
#include <string>

#include "studies/harness/study/protocol.hpp"

// The probes of what a vanishing step in one small box cannot see. A sample has the name of its
// check, and holds a Discrepancy.

namespace sdpd::invariants {

extern const Protocol displacement_protocol, finite_step_protocol, crowding_protocol,
    wide_kernel_protocol, shape_protocol, size_protocol, own_cells_protocol, age_protocol,
    borders_protocol;
/// For another program, whose start, restart and own output a scheme does not have.
extern const Protocol second_leg_protocol, readings_protocol;
/// Short probes of every built-in scheme, whatever the integrator.
extern const Protocol schemes_protocol;

/// The schemes of engine/schemes/catalogue.cpp, without a plugin's.
inline constexpr const char* built_in_schemes[] = {
    "shardlow", "strang",     "ser",       "metropolis",  "constant-sigma", "espanol-revenga",
    "sph",      "isothermal", "two-stage", "three-stage", "projection",     "two-stage-projection"};

/// Such as "scheme_two_stage_error".
inline std::string scheme_sample(std::string scheme) {
  std::ranges::replace(scheme, '-', '_');
  return "scheme_" + scheme + "_error";
}

}  // namespace sdpd::invariants
