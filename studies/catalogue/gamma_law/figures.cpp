#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/gamma_law/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::gamma_law {
namespace {

Figure figure(Outcomes outcomes) {
  Plot plot{{"internal energy ε/K (kB·T)", Scale::linear, Range{0, 3.5}}, {"probability density"}};
  int colour = 0;
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    const Curve measured = unstandardised(
        standardised_density(outcome, "energy", measured_curve(state, size_label(state), colour++)),
        average(outcome, "energy_mean").value, average(outcome, "energy_variance").value);
    Curve exact = companion_of(measured, "Gamma law", Mark::line);
    for (int k = 0; k <= 350; ++k) {
      exact.x.push_back(0.01 * k);
      exact.y.push_back(state.K * gamma_law_of(state).density(state.K * exact.x.back()));
    }
    plot.curves.push_back(measured);
    plot.curves.push_back(exact);
  }
  Plot tails = plot;
  tails.y = {"probability density", Scale::logarithmic, Range{1e-4, 30}};
  return {"figure-2-gamma-law",
          numbered("Figure 2", "Internal energies of " + fluid_name(outcomes.front().parameters()),
                   outcomes.front().bound()),
          "Histograms (points) against the Gamma law (lines), (a) on a linear scale and (b) with "
          "the tails.",
          {{plot}, {tails}}};
}

}  // namespace

void draw(const Request& /*request*/, Outcomes outcomes, Findings& findings) {
  if (outcomes.front().bound() == Bound::unknown) {
    if (has_gamma_law(outcomes.front().parameters())) findings.figures = {figure(outcomes)};
    findings.figures.push_back(exact_ratios_figure("gamma-law", outcomes, findings));
    return;
  }
  double farthest = 0;
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    const double variance = state.K * state.K * average(outcome, "energy_variance").value;
    farthest = std::max(farthest, std::abs(variance / gamma_law_of(state).shape - 1));
  }
  findings.figures = {figure(outcomes)};
  findings.figures.front().headline = {
      "The Gamma law",
      fmt::format("The variance of the particles' internal energies lies within {:.1f}% of the "
                  "Gamma law's.",
                  100 * farthest),
      {"G2"}};
}

}  // namespace sdpd::gamma_law
