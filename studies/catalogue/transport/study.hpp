#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/waves.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::transport {

inline constexpr std::string_view scanned[] = {"K"};

// The keys of the experiments.
namespace key {
/// The runs that gate.
inline constexpr const char *flow = "flow", *heat = "heat", *poiseuille = "poiseuille",
                            *spectrum = "spectrum";
/// `flow` in longer boxes.
inline constexpr const char* long_flow = "long flow";
/// The runs that answer questions about the model.
inline constexpr const char *sized_flow = "sized flow", *sized_heat = "sized heat", *tait = "tait",
                            *breathing = "breathing", *shock = "shock", *settling = "settling";
}  // namespace key

// plan.cpp
std::vector<Experiment> pilots(const Request& request);
std::vector<Experiment> plan(const Request& request);
/// Whether a run of `flow_protocol` lasts one period of a sound wave that survives it.
bool shows_sound(const Case& state);
/// Whether a driven flow has its final profile in the second half of the run.
bool is_steady(const Case& poiseuille);

// estimates.cpp. All are in reduced units, with errors from the scatter of the replicas.
Estimate shear_viscosity(const Outcome& flow);
/// The parts of it that the friction and the pressure forces carry.
Estimate friction_viscosity(const Outcome& flow);
Estimate pressure_viscosity(const Outcome& flow);
/// The stress of the pressure forces over the strain, where a viscosity is over its rate.
Estimate shear_modulus(const Outcome& flow);
/// What a sum over the pairs predicts from the particles' places alone.
Estimate pair_sum_viscosity(const Outcome& flow);
Estimate conductivity(const Outcome& heat);
/// The damping of sound as 4η/3 + ζ, once theory's share of conduction is taken off.
Estimate longitudinal_viscosity(const Outcome& flow);
/// What the wave lost, over what the model's equations give on the run's own frames.
Estimate momentum_balance(const Outcome& flow);
Estimate energy_balance(const Outcome& heat);
/// The steady reverse Poiseuille flow of Navier-Stokes.
double parabola(const Case& state, double z);
/// The root mean square distance of the profile from it, over its peak.
Estimate distance_from_parabola(const Outcome& flow);
/// S(k) at k → 0.
double long_wave_structure_factor(const Case& state);

/// A distance from the continuum, which does not gate.
Measurement finding(const char* quantity, std::vector<std::size_t> outcomes, const char* unit,
                    const Estimate& value, double expected, const char* source);

/// The flows at one K that differ only in the length of the box, the shortest first.
std::vector<std::size_t> flows_like(Outcomes outcomes, std::size_t flow);

// viscosity.cpp
void explain_viscosity(const Request& request, Outcomes outcomes, Findings& findings);
ReportTable viscosity_table(Outcomes outcomes);

// questions.cpp
void plan_questions(const Request& request, std::vector<Experiment>& runs);
void answer_questions(const Request& request, Outcomes outcomes, Findings& findings);

// From plan.cpp, for the questions too. Each sets what the user has not.
Experiment flow_run(const Request& request, Case state, int length, int replicas);
Experiment heat_run(const Request& request, Case state, int replicas);
/// With κ = η·c_v, at which heat needs the same step and length of run as momentum.
Case with_usual_conductivity(Case state);
inline constexpr int usual_length = 20;

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::transport
