#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "studies/catalogue/lj_distributions/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"

namespace sdpd::lj_distributions {
namespace {

Curve normal_law() {
  Curve curve{.mark = Mark::dashed_line};
  for (int k = -40; k <= 40; ++k) {
    const double z = curve.x.emplace_back(0.1 * k);
    curve.y.push_back(std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi));
  }
  return curve;
}

/// Of 1, 1/K and 1/K². The fit is unweighted, like the paper's, so that every tier fits the same
/// curve.
std::vector<Estimate> polynomial_in_inverse_size(std::span<const FitPoint> means) {
  std::vector<Estimate> estimates, coefficients;
  for (const FitPoint& mean : means) estimates.push_back(mean.y);
  for (std::size_t power = 0; power <= 2; ++power) {
    coefficients.push_back(propagate(estimates, [&](std::span<const double> values) {
      std::vector<FitPoint> equally_weighted;
      for (std::size_t k = 0; k < values.size(); ++k) {
        equally_weighted.push_back({1 / means[k].x, {values[k], 1}});
      }
      return fit_polynomial(equally_weighted, 2).coefficients.at(power).value;
    }));
  }
  return coefficients;
}

Figure distributions_figure(std::span<const Field> fields, Outcomes outcomes) {
  Figure figure{"figure-4-lj-distributions", "Figure 4. Distributions in Lennard-Jones argon",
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
      Curve curve = standardised_density(outcomes[k], field.name);
      curve.mark = Mark::line;
      curve.colour = static_cast<int>(k);
      inset.curves.push_back(curve);
      curve.label = size_label(outcomes[k]);
      plot.curves.push_back(
          unstandardised(curve, field.means[k].y.value, field.variances[k].y.value));
    }
    inset.curves.push_back(normal_law());
    figure.panels.push_back({plot, inset, Corner::top_right});
  }
  return figure;
}

ReportTable scaling_table(std::span<const Field> fields) {
  ReportTable table{"table-1-scaling",
                    "Table I. Scaling of means and variances with K",
                    fmt::format("Least-squares fits from K = {} to {}, with standard errors.",
                                fields.front().means.front().x, fields.front().means.back().x),
                    {"Quantity", "Mean, paper", "Mean, here", "Variance, paper", "Variance, here"}};
  for (const Field& field : fields) {
    const std::vector<Estimate> mean = polynomial_in_inverse_size(field.means);
    const PowerLaw variance{field.variances};
    table.rows.push_back({field.title, field.printed_mean,
                          fmt::format("({}) + ({})/K + ({})/K²", plus_minus(mean[0]),
                                      plus_minus(mean[1]), plus_minus(mean[2])),
                          field.printed_variance,
                          fmt::format("({})·K^({})", plus_minus(variance.prefactor()),
                                      plus_minus(variance.exponent()))});
  }
  return table;
}

}  // namespace

void draw(const Request& /*request*/, Outcomes outcomes, Findings& findings) {
  const std::vector<Field> fields = measured_fields(outcomes);
  findings.figures = {distributions_figure(fields, outcomes)};
  if (outcomes.size() >= sizes_for_fits) findings.tables = {scaling_table(fields)};
}

}  // namespace sdpd::lj_distributions
