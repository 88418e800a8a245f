#include "studies/harness/report/ledger.hpp"

namespace sdpd {

std::span<const Claim> paper_claims() {
  // Faure, Roussel, Maillet and Stoltz, Phys. Rev. E 94, 043305 (2016).
  static constexpr Claim claims[] = {
      {"S1", "The scheme keeps momentum and Galilean invariance, and each pair update keeps energy",
       "Method"},
      {"S2", "A smoothing length of 2.5 spacings gives a particle 60 to 70 neighbours", "Method"},
      {"S3", "Averages converge at least to first order in the time step", "Method"},
      {"D1", "The total energy drifts linearly in time", "Fig. 1, inset"},
      {"D2", "The drift rate grows as the time step to the power 5.44", "Fig. 1"},
      {"D3", "That exponent is the same for every particle size K", "Fig. 1"},
      {"D4", "The drift prefactors are 9.50, 181 and 217 at K = 10, 50 and 100", "Fig. 1"},
      {"D5", "Larger particles allow a larger reduced time step", "Fig. 1"},
      {"D6", "Ideal gas, K = 10: a step of 0.13 drifts less than 0.5% in 500,000 steps",
       "Ideal gas"},
      {"G1", "Momenta are normal, with variance m·kB·T", "Ideal gas"},
      {"G2", "Internal energies follow the Gamma law of shape 3(K − 1)/2", "Fig. 2"},
      {"I1", "Ideal gas: both temperatures are within about 0.1% of T, and closer from K = 100",
       "Fig. 3b"},
      {"I2",
       "Ideal gas: the pressure is within 5% of the equation of state for K = 5 to 25,000, with "
       "either kernel",
       "Fig. 3a"},
      {"I3", "Ideal gas: the pressure has reached its limit from K = 1000", "Fig. 3a"},
      {"I4", "With the Lucy kernel, large particles clump", "Ideal gas"},
      {"L1", "Argon: the mean of ε/K is 1.266 − 0.088/K + 0.394/K², in kB·T", "Table I"},
      {"L2", "Argon: the variance of ε/K is 1.81·K^−1.008", "Table I"},
      {"L3", "Argon: the mean density is 1116 + 187/K − 167/K² kg/m³, and 1112 at large K",
       "Table I, Fig. 5c"},
      {"L4", "Argon: the variance of the density is 25,000·K^−0.924", "Table I"},
      {"L5", "Argon: the mean particle pressure is 0.649 + 0.178/K + 0.612/K² GPa", "Table I"},
      {"L6", "Argon: the variance of the particle pressure is 0.114·K^−1.004", "Table I"},
      {"L7", "Argon: rescaled distributions collapse for K > 5 and tend to a normal law", "Fig. 4"},
      {"L8",
       "Argon: the pressure is within 5% of the equation of state down to K = 5, and 3% low at "
       "large K",
       "Fig. 5a"},
      {"L9", "Argon: the kinetic and internal temperatures both match T", "Fig. 5b"},
      {"L10", "Argon, K = 10: a step of 0.03 drifts less than 0.5% in 500,000 steps",
       "Lennard-Jones fluid"},
      {"H1",
       "Rankine-Hugoniot gives 1975 m/s, 1540 kg/m³, 1.47 GPa and 969 K behind a 500 m/s piston",
       "Table II"},
      {"H2", "SDPD shocks reach 1846–1900 m/s, 1545–1552 kg/m³, 1.37–1.39 GPa and 911–946 K",
       "Table II"},
      {"H3",
       "Molecular dynamics gives 1961 m/s, 1508 kg/m³, 1.45 GPa and 939 K, and the SDPD state is "
       "within 5% of it",
       "Table II"},
      {"H4", "The shocked state does not depend on the viscosity", "Shock waves"},
      {"P1", "At 0.1 mPa·s the front has one width in reduced units, with oscillations behind it",
       "Fig. 6"},
      {"P2",
       "At 0.1 mPa·s Navier-Stokes is sharper than molecular dynamics, and small particles come "
       "close to the latter",
       "Fig. 6"},
      {"P3",
       "At 2 mPa·s the oscillations are damped and the front has the Navier-Stokes width at every "
       "K",
       "Fig. 7"},
  };
  return claims;
}

}  // namespace sdpd
