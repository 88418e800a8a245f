#include "studies/catalogue/lj_consistency/study.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"

namespace sdpd::lj_consistency {

void draw(const Request& request, Outcomes outcomes, Findings& findings) {
  const Case& state = outcomes.front().parameters();
  const auto panel = [&](const SizePlot& plot) {
    return against_size(plot, findings.measurements, outcomes);
  };
  findings.figures.push_back(
      {"figure-5-lj-consistency",
       "Figure 5. Size consistency of Lennard-Jones argon",
       "(a) Pressure, (b) kinetic and internal temperatures and (c) mean particle density against "
       "the particle size. Temperatures are shown where the run is long enough for them to settle.",
       {panel({"pressure (GPa)",
               {{"pressure", "SDPD"}},
               1e-9,
               expected_pressure_Pa(state),
               "equation of state"}),
        panel({"temperature (K)",
               {{"kinetic_temperature", "kinetic"}, {"internal_temperature", "internal"}},
               1,
               state.temperature_K,
               "start"}),
        panel({"density (kg/m³)",
               {{"density", "SDPD"}},
               1,
               state.density_kg_m3,
               "mass over volume"})}});
  if (request.tier == Tier::paper)
    findings.tables.push_back(energy_gain_table("lj-consistency", outcomes));
}

}  // namespace sdpd::lj_consistency
