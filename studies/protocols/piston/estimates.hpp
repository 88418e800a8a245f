#pragma once

#include <array>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/experiment.hpp"

namespace sdpd {

// What the samples of `piston_protocol` say, and what theory says. Every error is from the scatter
// of the replicas, since one front's observations are strongly correlated.

/// In SI. Density and pressure are the particles' own, averaged over their volumes 1/ρ: a plain
/// mean would count the crests of the oscillations more than their troughs.
struct ShockState {
  Estimate velocity;
  Estimate density;
  Estimate pressure;
  Estimate temperature;
};

struct ShockQuantity {
  const char* name;
  const char* unit;
  Estimate ShockState::*member;
};

inline constexpr std::array<ShockQuantity, 4> shock_quantities = {
    {{"velocity", "m/s", &ShockState::velocity},
     {"density", "kg/m³", &ShockState::density},
     {"pressure", "Pa", &ShockState::pressure},
     {"temperature", "K", &ShockState::temperature}}};

ShockState measured_state(const Outcome& outcome);

/// The paper does not say how it turns the places of the front into a speed.
enum class SpeedReading { place_over_time, slope };
/// By the paper's estimator of the front, with all the fluid behind that counted as shocked.
ShockState state_by_papers_front(const Outcome& outcome, SpeedReading reading);

/// In kelvin: the shocked fluid's temperature if all that the shock gave it were internal energy.
/// Part of it is in the particles' own motion, and part in oscillations.
Estimate temperature_from_energy(const Outcome& outcome);

/// The energy that the walls' work and the momentum do not account
/// for, as a share of what the shock gave.
Estimate unbalanced_energy(const Outcome& outcome);

/// A density profile in reduced units, in order of z, which is 0 halfway up the jump.
struct ShockProfile {
  std::vector<double> z;
  std::vector<Estimate> density;
  Estimate width;      ///< from 25% to 75% of the jump
  Estimate overshoot;  ///< of the highest density above the shocked one, as a share of the jump
};

ShockProfile measured_profile(const Outcome& outcome);

// These throw std::domain_error where theory has no answer.
ShockState rankine_hugoniot_state(const Case& parameters);
ShockProfile navier_stokes_profile(const Case& parameters);

}  // namespace sdpd
