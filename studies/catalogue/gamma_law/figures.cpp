#include <fmt/format.h>

#include "studies/catalogue/gamma_law/study.hpp"
#include "studies/harness/io/words.hpp"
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
    Curve measured = unstandardised(standardised_density(outcome, "energy"),
                                    average(outcome, "energy_mean").value,
                                    average(outcome, "energy_variance").value);
    measured.label = size_label(outcome);
    measured.colour = colour;
    Curve exact{.mark = Mark::line, .colour = colour++};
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
  std::vector<std::string> excesses;
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    const Estimate ratio =
        state.K * state.K / gamma_law_of(state).shape * average(outcome, "energy_variance");
    excesses.push_back(fmt::format("{} at K = {}", plus_minus(ratio), state.K));
  }
  findings.figures = {figure(outcomes)};
  findings.figures.front().headline = {
      "The Gamma law",
      "The variance of the particles' internal energies, divided by that of the Gamma law, is " +
          joined(excesses, ", ") + ".",
      {"G2"}};
}

}  // namespace sdpd::gamma_law
