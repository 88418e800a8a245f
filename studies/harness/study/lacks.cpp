// What an integrator lacks, in words. It stands apart from integrator.cpp, on which stored jobs
// depend.

#include <algorithm>

#include "studies/harness/study/integrator.hpp"

namespace sdpd {
namespace {

bool allows(const std::vector<std::string>& listed, const std::string& name) {
  return listed.empty() || std::ranges::count(listed, name) > 0;
}

}  // namespace

const char* predicate_without(Ability ability) {
  switch (ability) {
    case Ability::constant_energy:
      return "holds the temperature fixed, and not the energy";
    case Ability::thermal_noise:
      return "has no thermal noise";
    case Ability::papers_equations:
      return "does not say that it has the paper's terms";
    case Ability::walls:
      return "lacks walls";
    case Ability::bulk_viscosity:
      return "lacks a bulk viscosity";
    case Ability::conduction:
      return "does not say that it conducts heat";
    case Ability::body_force:
      return "lacks a body force";
    case Ability::second_leg:
      return "does not say that it can go on after a restart or a change of step";
    case Ability::engine_moves:
      return "does not solve SDPD on the built-in engine, which these checks look inside";
    case Ability::open_state:
      return "is another program, whose particles the suite cannot change between two steps";
  }
  return "lacks what is needed";
}

std::string Integrator::lack(const Needs& needs) const {
  for (const Ability ability : needs) {
    if (!can(ability)) return title() + " " + predicate_without(ability);
  }
  return "";
}

std::string Integrator::lack(const Case& parameters) const {
  if (parameters.model != solved_model()) return title() + " does not solve " + parameters.model;
  if (!allows(listed_fluids(), parameters.eos)) {
    return title() + " lacks the equation of state " + parameters.eos;
  }
  if (!allows(listed_kernels(), parameters.kernel)) {
    return title() + " lacks the kernel " + parameters.kernel;
  }
  Needs needs;
  if (parameters.piston_velocity_m_s) needs.push_back(Ability::walls);
  if (parameters.bulk_viscosity_Pa_s > 0) needs.push_back(Ability::bulk_viscosity);
  if (parameters.conductivity_W_m_K > 0 || parameters.heat_friction > 0) {
    needs.push_back(Ability::conduction);
  }
  if (parameters.body_force_m_s2 > 0) needs.push_back(Ability::body_force);
  return lack(needs);
}

}  // namespace sdpd
