// The built-in engine's moves, coefficients and random numbers against plain arithmetic.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/catalogue/invariants/moves/moves.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/time_scales.hpp"

namespace sdpd::invariants {
namespace {

void measure_coefficients(const Request& /*request*/, const Recorder& record) {
  const Outcome& outcome = record.outcome;
  for (const char* name : {"lattice_pressure", "lattice_density", "lattice_energy"}) {
    const double value = only(outcome, name).value;
    record.findings.measurements.push_back(
        {.quantity = name,
         .outcomes = {record.index},
         .unit = "reduced",
         .estimate = {value},
         .baseline = Tolerance{1e-6 * std::abs(value), "more than round-off is another model"}});
  }
  const char* const equations = "the paper's stochastic equations";
  record.averages("friction", 1, as_temperature, equations);
  record.averages("velocity_noise", 1, as_temperature, equations);
  record.averages("noise_memory", 0, as_temperature, equations);
  record.averages("noise_correlation", 0, as_temperature, equations);
  record.averages("energy_noise", 1, as_variance, equations);
}

void measure_moves(const Request& /*request*/, const Recorder& record) {
  const Case& state = record.outcome.parameters();
  const double K = state.K;
  const Tolerance round_off{1e-9 * std::max(K, 10.0), "round-off, with room to spare"};
  const Tolerance of_a_sweep{2e-4 / K + round_off.width,
                             "a sweep has the heat capacity to 1e-4, and it enters as 1/K"};
  // A pair conducts up to C times the difference of two temperatures, and so C times their
  // round-off.
  const double of_conduction =
      state.conductivity_W_m_K > 0 ? 1e-6 * time_scales(asked_fluid(state)).heat_capacity : 0;
  const Tolerance single{1e-5 + 2 * round_off.width + of_conduction,
                         "coefficients in single precision"};
  const Tolerance& of_the_papers = single.width > of_a_sweep.width ? single : of_a_sweep;
  record.vanishes("units_error", {1e-12, "round-off"}, "the reduced units");
  record.vanishes("start_error", round_off,
                  "the lattice starts at rest and exactly at T0, with independent velocities");
  record.vanishes("state_error", round_off,
                  "densities, temperatures and pressures in plain arithmetic");
  record.vanishes("pair_list_error", {0.5, "one particle"},
                  "a sweep takes each pair once, in either order");
  record.vanishes("kick_error", round_off, "the kick in plain arithmetic");
  record.vanishes("drift_error", round_off, "the drift in plain arithmetic");
  record.vanishes("sweep_error", of_the_papers, "the vectorised sweep in plain arithmetic");
  record.vanishes("scalar_sweep_error", of_a_sweep,
                  "a sweep of plain functions in plain arithmetic");
  record.vanishes("stiff_sweep_error", slight,
                  "sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more");
  record.vanishes("step_error", of_the_papers, "the paper's step in plain arithmetic");
  record.vanishes("observable_error", round_off, "the observables in plain arithmetic");
  record.vanishes("own_update_error", {1e-6 + round_off.width, "Newton's method stops at 1e-8"},
                  "what a pair update is shown, and what it changes, in plain arithmetic");
  record.vanishes("gain_error", round_off, "a change of all particles in plain arithmetic");
  record.vanishes("staleness_error", round_off, "no move sees a stale state");
}

void measure_gaussians(const Request& /*request*/, const Recorder& record) {
  const char* const law = "independent standard normal numbers";
  const Tolerance small{0.005, "the temperature's tolerance"};
  const double tail = std::erfc(gaussian_tail_edge / std::numbers::sqrt2);
  record.averages("gaussian_mean", 0, small, law);
  record.averages("gaussian_variance", 1, small, law);
  record.averages("gaussian_correlation", 0, small, law);
  record.averages("gaussian_kurtosis", 3, {0.02, "a quarter of what clipping at 3 takes away"},
                  law);
  record.averages("gaussian_tail", tail, {tail / 2, "half of the numbers beyond 4"}, law);
  record.averages("uniform_square", 1.0 / 3, small, "uniform numbers");
  record.vanishes("generator_error", {1e-5, "single precision, at the largest radius"},
                  "Philox, xoshiro128++ and Box-Muller in plain arithmetic");
  record.vanishes("stream_error", {0.5, "one block"}, "a stream is the same however it is drawn");
  record.vanishes("repeated_numbers", {0.01, "ten times what single precision repeats by chance"},
                  "no two generators, pairs, sweeps or runs share their numbers");
}

}  // namespace

Measures measures_of_the_moves() {
  return {{&coefficients_protocol, measure_coefficients},
          {&moves_protocol, measure_moves},
          {&gaussians_protocol, measure_gaussians}};
}

}  // namespace sdpd::invariants
