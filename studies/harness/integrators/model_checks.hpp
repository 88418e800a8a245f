#pragma once

#include <vector>

#include "studies/harness/study/experiment.hpp"
#include "studies/harness/study/findings.hpp"

// The exact laws of a kernel and of an equation of state, which need no simulation.

namespace sdpd {

enum class ModelPart { kernel, equation_of_state };

struct ModelLaw {
  ModelPart part;
  const char *name, *unit;
  Theory theory;
  const char* diagnosis = "";
};

/// From the most specific evidence to the least.
const std::vector<ModelLaw>& model_laws();

/// One value for each law of that part, under the law's name.
Samples model_errors(const Model& model, ModelPart part);

/// Those laws for the model that the integrator runs at this state. They name no outcome.
std::vector<Measurement> measure_model(const Case& state, const Integrator& integrator,
                                       ModelPart part);

/// Adds them once for each distinct kernel and equation of state that a plugin supplied or its
/// scheme adjusted, unless the study has measured that law itself.
void measure_plugin_models(Outcomes outcomes, const Integrator& integrator,
                           std::vector<Measurement>& measurements);

}  // namespace sdpd
