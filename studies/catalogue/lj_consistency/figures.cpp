#include "studies/catalogue/lj_consistency/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/protocols/equilibrium/causes.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::lj_consistency {
namespace {

/// The printed values of a quantity against K, times `scale`. None for another fluid.
Curve printed_curve(const Request& request, const Case& state, const char* quantity,
                    std::string_view claim, double scale) {
  Curve curve{.mark = Mark::open_points, .colour = 3};
  for (const PrintedValue& row : request.printed) {
    if (!is_state_of_md(state) || request.bound_at(state) == Bound::unknown ||
        row.quantity != quantity || !row.claim.starts_with(claim) || !row.selector.contains("K") ||
        (row.selector.contains("density") && row.selector.at("density") != "1150")) {
      continue;
    }
    curve.label = "paper";
    curve.x.push_back(parse_number(row.selector.at("K")).value_or(0));
    curve.y.push_back(scale * row.value);
  }
  return curve;
}

}  // namespace

void draw(const Request& request, Outcomes all, Findings& findings) {
  const Outcomes outcomes = main_runs(all);
  const Case& state = outcomes.front().parameters();
  const Bound bound = outcomes.front().bound();
  const auto panel = [&](const SizePlot& plot) {
    return against_size(plot, findings.measurements, outcomes);
  };
  const double pressure_GPa = 1e-9 * expected_pressure_Pa(state);
  std::vector<Curve> printed_pressures = claimed_band(pressure_GPa, 0.05, outcomes);
  printed_pressures.push_back(
      printed_curve(request, state, "pressure_ratio", "L8.b", pressure_GPa));
  findings.figures.push_back(
      {"figure-5-lj-consistency",
       numbered("Figure 5", "Size consistency of " + fluid_name(state), bound),
       std::string("(a) Pressure, (b) kinetic and internal temperatures and (c) mean particle "
                   "density against "
                   "the particle size. Temperatures are shown where the run is long enough for "
                   "them to settle.") +
           (bound == Bound::established ? " The paper's values are from its text and Table I."
                                        : ""),
       {panel({"pressure (GPa)",
               {{"pressure", "SDPD"}},
               1e-9,
               expected_pressure_Pa(state),
               "equation of state",
               printed_pressures}),
        panel({"temperature (K)",
               {{"kinetic_temperature", "kinetic"}, {"internal_temperature", "internal"}},
               1,
               state.temperature_K,
               "start"}),
        panel({"density (kg/m³)",
               {{"density", "SDPD"}},
               1,
               state.density_kg_m3,
               "mass over volume",
               {printed_curve(request, state, "density", "L3", 1)}})}});
  if (bound == Bound::unknown)
    findings.figures.push_back(exact_ratios_figure("lj-consistency", outcomes, findings));
  draw_ordering(request, outcomes, "argon", findings);
  if (request.tier == Tier::paper)
    findings.tables.push_back(energy_gain_table("lj-consistency", outcomes));
}

}  // namespace sdpd::lj_consistency
