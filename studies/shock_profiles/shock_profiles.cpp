// The shape of the front, against Navier-Stokes and molecular dynamics (Figures 6 and 7).

#include <fmt/core.h>

#include "studies/harness/for_the_paper.hpp"
#include "studies/harness/md_reference.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/shock_profiles/profile_figures.hpp"
#include "studies/shock_states/shock_estimates.hpp"
#include "studies/shock_states/shock_plan.hpp"

namespace sdpd {
namespace {

/// In spacings. The kernel widens any front by about one, in quadrature.
constexpr double resolved_width = 3.5;
constexpr double smallest_K = 10;

struct Front {
  Case parameters;
  Estimate width;  ///< reduced
  Estimate overshoot;
  Estimate navier_stokes_width;  ///< reduced

  Estimate in_nm(const Estimate& length) const {
    return 1e9 * units_of(parameters).length_m() * length;
  }
};

Front front_of(const Outcome& outcome) {
  const Case& parameters = outcome.experiment.parameters;
  const ShockProfile profile = measured_profile(outcome);
  return {parameters, profile.width, profile.overshoot, navier_stokes_profile(parameters).width};
}

Measurement width_of(const Front& front, std::size_t index) {
  const Estimate ours = front.in_nm(front.width), theory = front.in_nm(front.navier_stokes_width);
  // The particles' size can widen a front, but only a lack of viscosity can make it too thin.
  const bool resolved = front.navier_stokes_width.value >= resolved_width;
  const Tolerance tolerance{0.2 * theory.value, "tells the viscosity 4η/3 from the printed η"};
  return {
      .quantity = "shock_width",
      .outcomes = {index},
      .unit = "nm",
      .estimate = ours,
      .theory = Theory{theory, tolerance, "the steady Navier-Stokes front", resolved ? "P3" : "",
                       resolved ? Relation::within : Relation::at_least},
      .baseline = Tolerance{0.12 * ours.value, "half the gap between the widths for 4η/3 and η"}};
}

ReportTable width_table(const std::vector<Front>& fronts) {
  ReportTable table{.id = "shock-widths",
                    .title = "Width and overshoot of the front",
                    .caption =
                        "The width runs from 25% to 75% of the density's jump. The overshoot "
                        "is the first crest above the shocked density, as a share of the "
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

std::vector<Experiment> plan(const Request& request) { return shock_scan(request).experiments; }

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  std::vector<Front> fronts;
  for (const Outcome& outcome : outcomes) fronts.push_back(front_of(outcome));
  Findings findings{.figures = profile_figures(request, outcomes), .tables = {width_table(fronts)}};
  std::vector<Measurement>& measurements = findings.measurements;

  const auto central = find_shock(outcomes, central_K, low_viscosity_Pa_s);
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    const Front& front = fronts[i];
    measurements.push_back(width_of(front, i));
    measurements.push_back(for_the_paper("overshoot", {i}, front.overshoot));
    if (front.parameters.viscosity_Pa_s == high_viscosity_Pa_s) {
      measurements.push_back(
          for_the_paper("width_over_navier_stokes", {i}, front.width / front.navier_stokes_width));
    }
    if (front.parameters.viscosity_Pa_s != low_viscosity_Pa_s) continue;
    if (central && i != *central) {
      measurements.push_back(for_the_paper("reduced_width_ratio", {i, *central},
                                           front.width / fronts[*central].width));
    }
    if (!is_papers_shock(front.parameters)) continue;
    const Estimate md_width = md_shock(request.references, "shock_width");
    if (front.parameters.K == smallest_K) {
      measurements.push_back({"width_against_md",
                              {i},
                              "nm",
                              front.in_nm(front.width),
                              Theory{md_width,
                                     {front.in_nm({1}).value, "one spacing of these particles"},
                                     "this project's molecular dynamics",
                                     "P2"}});
    }
    if (i == central) {
      measurements.push_back(for_the_paper("navier_stokes_width_minus_md", {},
                                           front.in_nm(front.navier_stokes_width) - md_width,
                                           "nm"));
    }
  }
  for (const std::string& omission : shock_scan(request).omissions) {
    findings.notes.push_back("shock-profiles: left out " + omission);
  }
  return findings;
}

}  // namespace

const Study& shock_profiles_study() {
  static const Study study = {
      .name = "shock-profiles",
      .summary = "Width and oscillations of the front, against Navier-Stokes and MD (Figures 6, 7)",
      .scanned_keys = shock_scanned_keys,
      .plan = plan,
      .analyse = analyse};
  return study;
}

}  // namespace sdpd
