#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "studies/catalogue/lj_distributions/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::lj_distributions {
namespace {

Curve normal_law() {
  Curve curve{.mark = Mark::dashed_line, .name = "normal law"};
  for (int k = -40; k <= 40; ++k) {
    const double z = curve.x.emplace_back(0.1 * k);
    curve.y.push_back(std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi));
  }
  return curve;
}

Figure distributions_figure(std::span<const Field> fields, Outcomes outcomes) {
  Figure figure{
      "figure-4-lj-distributions",
      numbered("Figure 4", "Distributions in " + fluid_name(outcomes.front().parameters()),
               outcomes.front().bound()),
      "(a) Internal energy a molecule, (b) density and (c) pressure of a particle. The "
      "insets show each in standard deviations from its mean, beside the normal law "
      "(dashed)."};
  for (const Field& field : fields) {
    const double mean = field.means.front().y.value;
    const double width = std::sqrt(field.variances.front().y.value);
    Plot plot{{field.axis, Scale::linear, Range{mean - 3.5 * width, mean + 6 * width}},
              {"probability density"},
              {},
              Corner::top_left};
    Plot inset{{"deviations", Scale::linear, Range{-4, 4}}, {"rescaled"}};
    for (std::size_t k = 0; k < outcomes.size(); ++k) {
      const Case& state = outcomes[k].parameters();
      Curve curve = standardised_density(
          outcomes[k], field.name, measured_curve(state, "", static_cast<int>(k), Mark::line));
      inset.curves.push_back(curve);
      curve.label = size_label(state);
      plot.curves.push_back(
          unstandardised(curve, field.means[k].y.value, field.variances[k].y.value));
    }
    inset.curves.push_back(normal_law());
    figure.panels.push_back({plot, inset, Corner::top_right});
  }
  return figure;
}

/// Our points, and the paper's law of K as a line.
Panel law_panel(const Case& state, Axis axis, std::span<const FitPoint> points,
                const std::function<double(double)>& law) {
  constexpr int pieces = 60;
  Curve ours = measured_curve(state, "SDPD", 0);
  Curve printed{.label = "paper", .mark = Mark::dashed_line};
  for (const auto& [K, y] : points) add_point(ours, K, y);
  for (int k = 0; k <= pieces; ++k) {
    const double share = static_cast<double>(k) / pieces;
    printed.x.push_back(ours.x.front() * std::pow(ours.x.back() / ours.x.front(), share));
    printed.y.push_back(law(printed.x.back()));
  }
  return {{size_axis(), std::move(axis), {ours, printed}}};
}

/// Figure 5 has the mean density.
void draw_laws(const Case& state, std::span<const Field> fields, std::vector<Figure>& figures) {
  Figure means{"table-1-means", "The means of Table I",
               "(a) Internal energy a molecule and (b) pressure of a particle, beside the printed "
               "polynomials."};
  Figure variances{"table-1-variances", "The variances of Table I",
                   "K times the variance of (a) the internal energy a molecule, (b) the density "
                   "and (c) the pressure of a particle, beside the printed power laws."};
  for (const Field& field : fields) {
    std::vector<FitPoint> scaled = field.variances;
    for (auto& [K, y] : scaled) y = K * y;
    variances.panels.push_back(
        law_panel(state, {fmt::format("K·variance ({})²", field.unit)}, scaled, [&](double K) {
          return field.printed_prefactor * std::pow(K, field.printed_exponent + 1);
        }));
    if (field.name == "density") continue;
    means.panels.push_back(law_panel(state, {field.axis}, field.means, [&](double K) {
      return field.printed_mean[0] + (field.printed_mean[1] + field.printed_mean[2] / K) / K;
    }));
  }
  figures.push_back(means);
  figures.push_back(variances);
}

ReportTable scaling_table(std::span<const Field> fields) {
  ReportTable table{
      "table-1-scaling",
      "Table I. Scaling of means and variances with K",
      fmt::format("Least-squares fits from K = {} to {}. The standard errors include the misfit.",
                  fields.front().means.front().x, fields.front().means.back().x),
      {"Quantity", "Mean, paper", "Mean, here", "Variance, paper", "Variance, here"}};
  for (const Field& field : fields) {
    const std::vector<Estimate> mean = polynomial_in_inverse_size(field.means);
    const PowerLaw variance{field.variances};
    table.rows.push_back({field.title,
                          fmt::format("{} {:+}/K {:+}/K²", field.printed_mean[0],
                                      field.printed_mean[1], field.printed_mean[2]),
                          fmt::format("({}) + ({})/K + ({})/K²", plus_minus(mean[0]),
                                      plus_minus(mean[1]), plus_minus(mean[2])),
                          fmt::format("{}·K^{}", field.printed_prefactor, field.printed_exponent),
                          fmt::format("({})·K^({})", plus_minus(variance.prefactor()),
                                      plus_minus(variance.exponent()))});
  }
  return table;
}

}  // namespace

void draw(const Request& /*request*/, Outcomes all, Findings& findings) {
  const Outcomes outcomes = main_runs(all);
  const std::vector<Field> fields = measured_fields(outcomes);
  findings.figures = {distributions_figure(fields, outcomes)};
  if (outcomes.front().bound() == Bound::unknown) {
    findings.figures.push_back(exact_ratios_figure("lj-distributions", outcomes, findings));
    return;
  }
  if (outcomes.size() < sizes_for_fits || outcomes.front().parameters().eos != "lennard-jones")
    return;
  draw_laws(outcomes.front().parameters(), fields, findings.figures);
  findings.tables.push_back(scaling_table(fields));
}

}  // namespace sdpd::lj_distributions
