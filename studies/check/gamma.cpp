#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "studies/check/checks.hpp"
#include "studies/check/energy_scale.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd::checking {
namespace {

constexpr std::array<std::string_view, 9> usual_names{
    "internal_energy", "kinetic_energy", "KinEng", "Kinetic En.", "ke", "Kin.", "Ekin",
    "Ekin/N",          "kinetic_md"};

void refuse_negative_energies(std::span<const EngineOutput> files, const Pool& pool) {
  for (std::size_t i = 0; i < files.size(); ++i) {
    const Sample& sample = pool.samples()[i];
    const auto values = sample.values();
    const auto negative = std::ranges::find_if(values, [](double value) { return value < 0; });
    if (negative == values.end()) continue;
    throw InputError(
        fmt::format("{}: column {}: {} is negative, and the Gamma law is one of positive energies",
                    files[i].table.location(sample.skipped_rows() + (negative - values.begin())),
                    excerpt(pool.column_label()), *negative));
  }
}

/// Each error is that of the mean of the quantity's first-order change with one sample, which keeps
/// the correlation between mean and width.
struct Moments {
  Estimate mean, width, width_per_mean;

  explicit Moments(const Pool& pool) : mean(pool.mean(std::identity()).mean) {
    const double centre = mean.value;
    const auto square = [centre](double value) { return (value - centre) * (value - centre); };
    const Estimate variance = pool.mean(square).mean;
    // The samples lie closer to their own mean than to the true one.
    const double hidden = std::isfinite(mean.std_error) ? mean.std_error * mean.std_error : 0;
    if (variance.value == 0) {
      width = width_per_mean = variance;
      return;
    }
    const double sigma = std::sqrt(variance.value + hidden);
    width = 1 / (2 * sigma) * variance;
    width.value = sigma;
    width_per_mean = pool.mean([&](double value) {
                           return (square(value) / (2 * sigma) - value * sigma / centre) / centre;
                         })
                         .mean;
    width_per_mean.value = sigma / centre;
  }
};

Figure figure_of(const Pool& pool, const Moments& moments, double shape) {
  constexpr std::size_t bins = 60;
  const double low = std::max(0.0, moments.mean.value - 5 * moments.width.value);
  const double bin_width = (moments.mean.value + 5 * moments.width.value - low) / bins;
  Curve histogram{"samples", Mark::steps, 0}, law{"Gamma law at the same mean", Mark::line};
  if (bin_width > 0) {
    histogram.y.resize(bins);
    const double weight = 1 / (static_cast<double>(pool.size()) * bin_width);
    for (const Sample& sample : pool.samples()) {
      for (const double value : sample.values()) {
        const double bin = (value - low) / bin_width;
        if (bin >= 0 && bin < bins) histogram.y[static_cast<std::size_t>(bin)] += weight;
      }
    }
    const double scale = moments.mean.value / shape;
    for (std::size_t bin = 0; bin < bins; ++bin) {
      const double energy = low + (static_cast<double>(bin) + 0.5) * bin_width;
      histogram.x.push_back(energy);
      law.y.push_back(
          std::exp(shape * std::log(energy / scale) - energy / scale - std::lgamma(shape)) /
          energy);
    }
    law.x = histogram.x;
  }
  const Plot plot{{pool.column_label()}, {"Probability density"}, {histogram, law}};
  return {"check-gamma", "Gamma law", fmt::format("The law has the shape {:g}.", shape), {{plot}}};
}

void compare_temperatures(const Moments& moments, double shape, const EnergyScale& energy,
                          const GammaRequest& request, Analysis& analysis) {
  const double scale = energy.per_temperature;
  const Estimate from_mean = 1 / (shape * scale) * moments.mean;
  const Estimate from_width = 1 / (std::sqrt(shape) * scale) * moments.width;
  const Estimate ratio = std::sqrt(shape) * moments.width_per_mean;
  analysis.readout.summary.insert(analysis.readout.summary.end(),
                                  {{"shape", shape},
                                   {"units", energy.units},
                                   {"temperature_from_mean", from_mean},
                                   {"temperature_from_width", from_width},
                                   {"temperature_ratio", ratio}});
  if (!request.tolerance) return;
  if (const auto expected = request.expected_temperature) {
    const double tolerance = request.tolerance->around(*expected);
    analysis.expect("temperature_from_mean", from_mean, *expected, tolerance);
    analysis.expect("temperature_from_width", from_width, *expected, tolerance);
  } else {
    const double tolerance = request.tolerance->around(from_mean.value) / from_mean.value;
    analysis.expect("temperature_ratio", ratio, 1, tolerance);
  }
}

}  // namespace

Analysis check_gamma(std::span<const EngineOutput> files, const GammaRequest& request) {
  if (request.expected_temperature && !request.tolerance) {
    throw InputError("--expect needs a --tolerance");
  }
  if (request.tolerance && !request.shape) {
    throw InputError("a verdict needs the law's shape: give --K, --dof or --shape");
  }
  if (request.units) require_known_units(*request.units);
  const Pool pool(files, request.selection, usual_names);
  refuse_negative_energies(files, pool);
  const Moments moments(pool);
  if (moments.mean.value == 0) {
    throw InputError(files.front().table.source() + ": every energy is zero");
  }
  const double relative_width = moments.width_per_mean.value;
  Estimate implied_shape = 2 / std::pow(relative_width, 3) * moments.width_per_mean;
  implied_shape.value = std::pow(relative_width, -2);
  Analysis analysis{
      {{{"column", pool.column_label()},
        {"skipped", pool.skipped_rows()},
        {"samples", pool.size()},
        {"mean", moments.mean},
        {"width", moments.width},
        {"implied_shape", implied_shape}}},
      {.figures = {figure_of(pool, moments, request.shape.value_or(implied_shape.value))},
       .notes = pool.notes()}};
  if (is_barely_known(moments.mean) || is_barely_known(moments.width)) {
    analysis.findings.notes.emplace_back(too_short_note);
  }
  if (request.shape) {
    const EnergyScale scale =
        energy_scale_of(files, chosen_columns(files, request.selection, usual_names), request,
                        analysis.findings.notes);
    compare_temperatures(moments, *request.shape, scale, request, analysis);
  } else {
    analysis.findings.notes.emplace_back(
        "temperatures need the law's shape: give --K, --dof or --shape");
  }
  return analysis;
}

}  // namespace sdpd::checking
