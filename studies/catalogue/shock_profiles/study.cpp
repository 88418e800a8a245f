// Claims P1 to P3: at low viscosity a front has one reduced width and oscillates; at high viscosity
// it has the width that Navier-Stokes gives (Figures 6 and 7).

#include <fmt/format.h>

#include "studies/catalogue/shock_profiles/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/low_sums.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/runs.hpp"
#include "studies/protocols/reference_runs.hpp"

namespace sdpd::shock_profiles {
namespace {

/// In spacings. The kernel widens any front by about one, in quadrature.
constexpr double resolved_width = 3.5;
constexpr double smallest_K = 10;

constexpr const char* very_small_key = "very-small";

std::vector<Experiment> plan(const Request& request) {
  std::vector<Experiment> experiments = shock_scan(request).experiments;
  if (!tests_hypotheses(request, experiments)) return experiments;
  // The paper's conclusion claims the width of molecular dynamics only below its figures' sizes.
  for (const double K : {3, 5}) {
    Case parameters = papers_shock();
    parameters.K = K;
    parameters.viscosity_Pa_s = low_viscosity_Pa_s;
    // The ci tier's box gives a front the width that the paper's box does.
    Experiment run = piston_experiment({.tier = Tier::ci}, parameters, Bound::established);
    run.baselines = Baselines::none;
    run.opening_replicas.reset();
    experiments.push_back(keyed(very_small_key, run));
  }
  return experiments;
}

void measure_very_small(const Request& request, Outcomes all,
                        std::vector<Measurement>& measurements) {
  for (const std::size_t k : places_of(all, very_small_key)) {
    const Front front = fronts_of(all.subspan(k, 1)).front();
    const Estimate md_width = md_shock(request, "shock_width");
    Theory theory =
        md_theory(md_width, {0.25 * md_width.value, "as for one width in Fig. 6a"}, "P2.b");
    theory.known_difference = "No front is much thinner than one spacing of the particles.";
    measurements.push_back({"width_against_md", {k}, "nm", front.in_nm(front.width), theory});
  }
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
      .theory = Theory{theory, tolerance, "the steady Navier-Stokes front", resolved ? "P3.b" : "",
                       resolved ? Relation::within : Relation::at_least},
      .baseline = Tolerance{0.12 * ours.value, "half the gap between the widths for 4η/3 and η"}};
}

Findings measure(const Request& request, Outcomes all) {
  const Outcomes outcomes = main_runs(all);
  const std::vector<Front> fronts = fronts_of(outcomes);
  Findings findings;
  std::vector<Measurement>& measurements = findings.measurements;

  const auto central = find_shock(outcomes, central_K, low_viscosity_Pa_s);
  for (std::size_t i = 0; i < fronts.size(); ++i) {
    const Front& front = fronts[i];
    measurements.push_back(width_of(front, i));
    measurements.push_back(for_the_paper("overshoot", {i}, front.overshoot));
    measurements.back().baseline = Tolerance{0.05, "half of what still counts as damped"};
    if (front.parameters.viscosity_Pa_s == high_viscosity_Pa_s) {
      measurements.push_back(made_from(
          "shock_width",
          for_the_paper("width_over_navier_stokes", {i}, front.width / front.navier_stokes_width)));
    }
    if (front.parameters.viscosity_Pa_s != low_viscosity_Pa_s) continue;
    if (central && i != *central) {
      measurements.push_back(for_the_paper("reduced_width_ratio", {i, *central},
                                           front.width / fronts[*central].width));
    }
    if (!is_papers_shock(front.parameters)) continue;
    const Estimate md_width = md_shock(request, "shock_width");
    if (front.parameters.K == smallest_K) {
      measurements.push_back(made_from(
          "shock_width", for_the_paper("width_over_md", {i}, front.in_nm(front.width) / md_width)));
    }
    if (i == central) {
      measurements.push_back(for_the_paper("navier_stokes_width_minus_md", {},
                                           front.in_nm(front.navier_stokes_width) - md_width,
                                           "nm"));
    }
  }
  gate_on_conservation("shock-profiles", all, findings);
  measure_very_small(request, all, measurements);
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (!reference_of(all, i)) continue;
    measurements.push_back(
        against_reference("shock_width", "reduced", all, i,
                          [](const Outcome& outcome) { return measured_profile(outcome).width; },
                          {0.2, "tells the viscosity 4η/3 from the printed η", 0.25}));
    measurements.back().diagnosis =
        "the friction does not give the viscosities that were asked for";
    measurements.back().follows_from = {"unbalanced_energy"};
  }
  for (const std::string& omission : shock_scan(request).omissions) {
    findings.notes.push_back("shock-profiles: left out " + omission);
  }
  return findings;
}

}  // namespace

std::vector<Front> fronts_of(Outcomes outcomes) {
  std::vector<Front> fronts;
  for (const Outcome& outcome : outcomes) {
    const ShockProfile profile = measured_profile(outcome);
    fronts.push_back({outcome.parameters(), profile.width, profile.overshoot,
                      navier_stokes_profile(outcome.parameters()).width});
  }
  return fronts;
}

extern const Study study{
    .name = "shock-profiles",
    .summary = "the width and oscillations of the front, against Navier-Stokes and MD",
    .scanned_keys = shock_scanned_keys,
    .plan = plan,
    .measure = measure,
    .draw = draw,
    .reference_tables = md_tables,
    .makes = {"figure-6", "figure-7"}};

}  // namespace sdpd::shock_profiles
