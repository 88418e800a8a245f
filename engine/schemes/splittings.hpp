#pragma once

#include "engine/schemes/scheme.hpp"

// The conservative parts of the built-in schemes.

namespace sdpd {

std::vector<Step> verlet();

/// The first and last kicks take the fraction `lambda` of the step.
std::vector<Step> two_stage(double lambda);
/// McLachlan, SIAM J. Sci. Comput. 16, 151 (1995).
inline constexpr double least_error_lambda = 0.1931833275;

/// The same with three drifts. Their lengths follow from `lambda`, so that a harmonic oscillator
/// stays stable past Δt·ω = 3.
std::vector<Step> three_stage(double lambda);

/// The steps, after which the internal energies give back what the total energy gained. A piston's
/// work cannot be told from that gain, so between walls nothing is given back.
std::vector<Step> projected(std::vector<Step> steps);

/// Takes `energy` out of the internal energies, in proportion to the temperatures.
void withdraw_heat(System& system, double energy);

}  // namespace sdpd
