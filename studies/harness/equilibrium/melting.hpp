#pragma once

#include "studies/harness/case.hpp"

namespace sdpd {

bool is_ideal_gas(const Case& parameters);

/// Melts a lattice start with the paper's scheme, so that any scheme and step starts from a fluid.
void melt(const Case& parameters, Simulation& simulation);
double melting_steps(const Case& parameters);

}  // namespace sdpd
