#include <fmt/format.h>

#include <algorithm>

#include "studies/catalogue/shock_profiles/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd::shock_profiles {
namespace {

/// A profile in nm and kg/m³, with the length that reduces it.
struct PhysicalCurve {
  Curve curve;
  double spacing_nm;
};

double spacing_nm(Case parameters, double K) {
  parameters.K = K;
  return 1e9 * units_of(parameters).length_m();
}

Curve physical(Curve curve, const ShockProfile& profile, const Case& parameters) {
  for (std::size_t i = 0; i < profile.z.size(); ++i) {
    const Estimate density = parameters.density_kg_m3 * profile.density[i];
    curve.x.push_back(spacing_nm(parameters, parameters.K) * profile.z[i]);
    curve.y.push_back(density.value);
    curve.y_error.push_back(density.std_error);
  }
  return curve;
}

/// Its two uniform states go on to the edges of the plot.
Curve navier_stokes_curve(const Case& parameters, double reach_nm) {
  Curve curve = physical({.label = "Navier-Stokes", .mark = Mark::dashed_line},
                         navier_stokes_profile(parameters), parameters);
  curve.y_error.clear();
  curve.x.front() = std::min(curve.x.front(), -reach_nm);
  curve.x.back() = std::max(curve.x.back(), reach_nm);
  return curve;
}

Curve md_curve(const Request& request) {
  const MdProfile md = md_shock_profile(request);
  return {"MD", Mark::line, 6, md.z_nm, md.density_kg_m3, md.std_error_kg_m3};
}

Curve reduced(PhysicalCurve from, double density_kg_m3) {
  for (double& x : from.curve.x) x /= from.spacing_nm;
  for (double& y : from.curve.y) y /= density_kg_m3;
  for (double& error : from.curve.y_error) error /= density_kg_m3;
  return from.curve;
}

Figure figure_of(const Request& request, const std::vector<const Outcome*>& outcomes) {
  const Case& first = outcomes.front()->parameters();
  std::vector<PhysicalCurve> curves;
  double widest_nm = 0;
  for (const Outcome* outcome : outcomes) {
    const Case& parameters = outcome->parameters();
    const ShockProfile profile = measured_profile(*outcome);
    const Curve style = measured_curve(parameters, size_label(parameters),
                                       static_cast<int>(curves.size()), Mark::line);
    curves.push_back({physical(style, profile, parameters), spacing_nm(parameters, parameters.K)});
    widest_nm = std::max(widest_nm, profile.width.value * curves.back().spacing_nm);
  }
  const Range physical_range{-6 * widest_nm, 4 * widest_nm};
  // As in the paper, the molecule's own spacing reduces the curves that have no particle size.
  const double molecular_nm = spacing_nm(first, 1);
  const bool with_md = is_papers_shock(first);
  if (with_md) curves.push_back({md_curve(request), molecular_nm});
  curves.push_back(
      {navier_stokes_curve(first, -physical_range.low + 20 * molecular_nm), molecular_nm});

  Plot in_spacings{.x = {.label = "distance ahead of the front (reduced)", .range = Range{-15, 10}},
                   .y = {.label = "density (reduced)"}};
  Plot in_nm{.x = {.label = "distance ahead of the front (nm)", .range = physical_range},
             .y = {.label = "density (kg/m³)"}};
  for (const PhysicalCurve& curve : curves) {
    in_spacings.curves.push_back(reduced(curve, first.density_kg_m3));
    in_nm.curves.push_back(curve.curve);
  }
  return {
      .caption = fmt::format(
          "Mean density in the frame of the front, at η = {:g} mPa·s behind a piston at {:g} m/s, "
          "(a) in reduced and (b) in physical units. Bands are one standard error. In (a), "
          "Navier-Stokes{} in the reduced length of K = 1.",
          1e3 * first.viscosity_Pa_s, first.piston_velocity_m_s.value_or(0),
          with_md ? " and molecular dynamics (MD) are" : " is"),
      .panels = {{in_spacings}, {in_nm}}};
}

ReportTable width_table(const std::vector<Front>& fronts) {
  ReportTable table{.id = "shock-widths",
                    .title = "Width and overshoot of the front",
                    .caption =
                        "The width runs from 25% to 75% of the density's jump. The overshoot "
                        "is the highest crest above the shocked density, as a share of the "
                        "jump. With standard errors.",
                    .header = {"η (mPa·s)", "K", "Width (reduced)", "Width (nm)",
                               "Navier-Stokes (nm)", "Overshoot (%)"}};
  for (const Front& front : fronts) {
    table.rows.push_back({number_text(1e3 * front.parameters.viscosity_Pa_s),
                          number_text(front.parameters.K), plus_minus(front.width),
                          plus_minus(front.in_nm(front.width)),
                          number_text(front.in_nm(front.navier_stokes_width).value, 3),
                          plus_minus(100 * front.overshoot)});
  }
  return table;
}

}  // namespace

void draw(const Request& request, Outcomes all, Findings& findings) {
  const Outcomes outcomes = main_runs(all);
  const Bound bound = outcomes.front().bound();
  std::map<double, std::vector<const Outcome*>> by_viscosity;
  for (const Outcome& outcome : outcomes) {
    by_viscosity[outcome.parameters().viscosity_Pa_s].push_back(&outcome);
  }
  std::vector<Figure>& figures = findings.figures;
  for (const auto& [viscosity, its_outcomes] : by_viscosity) {
    Figure& figure = figures.emplace_back(figure_of(request, its_outcomes));
    if (viscosity == low_viscosity_Pa_s) {
      figure.id = "figure-6-shock-profiles";
      figure.title = numbered("Figure 6", "Shock profiles at the viscosity of argon", bound);
    } else if (viscosity == high_viscosity_Pa_s) {
      figure.id = "figure-7-viscous-shock-profiles";
      figure.title = numbered("Figure 7", "Shock profiles at the viscosity of water", bound);
    } else {
      figure.id = fmt::format("shock-profiles-{}", figures.size());
      figure.title = fmt::format("Shock profiles at {:g} mPa·s", 1e3 * viscosity);
    }
  }
  findings.tables = {width_table(fronts_of(outcomes))};
}

}  // namespace sdpd::shock_profiles
