#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "studies/check/checks.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd::checking {
namespace {

constexpr std::array<std::string_view, 9> usual_gamma_columns{
    "internal_energy", "kinetic_energy", "KinEng", "Kinetic En.", "ke", "Kin.", "Ekin",
    "Ekin/N",          "kinetic_md"};

void refuse_negative_energies(std::span<const Column> columns, const Pool& pool) {
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const Sample& sample = pool.samples()[i];
    const auto values = sample.values();
    const auto negative = std::ranges::find_if(values, [](double value) { return value < 0; });
    if (negative == values.end()) continue;
    throw InputError(
        fmt::format("{}: column {}: {} is negative, and the Gamma law is one of positive energies",
                    columns[i].table().location(sample.row_of(negative - values.begin())),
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

/// The law's scale at unit temperature. Where the unit is unknown, k is 1.
double scale_of(const Column& column, double shape) {
  if (column.quantity == Quantity::temperature) return 1 / shape;  // its mean is T
  return (column.units() != nullptr ? column.units()->boltzmann : 1) /
         std::max(column.divisor, 1.0);
}

/// What is unknown of the way from the column's numbers to a temperature; empty if nothing is.
std::string unknowns_of(const Column& column) {
  if (column.quantity == Quantity::temperature) return "";
  std::vector<std::string> parts;
  if (column.units() == nullptr) {
    parts.emplace_back(
        "Boltzmann's constant is not known in its unit, and is taken as 1: give --units, which is "
        "lj if that is right");
  }
  if (!column.per.is_known() || column.divisor < 1) {
    parts.push_back(
        fmt::format("it is not known by how many atoms the energy was divided, and {:g} is taken: "
                    "give --divided-by N, with 1 for none",
                    std::max(column.divisor, 1.0)));
  }
  return parts.empty() ? "" : column.place() + ": " + joined(parts, "; ");
}

/// The expected temperature is a second witness of the column's meaning: any other usual unit or
/// normalisation would move the result by more than `confirming_factor`.
std::string doubt_about(std::span<const Column> columns, double mean_energy, double temperature,
                        double expected, double tolerance) {
  constexpr double confirming_factor = 1.4;
  const auto distance = [expected](double value) {
    return std::max(value / expected, expected / value);
  };
  for (const Column& column : columns) {
    std::string unknowns = unknowns_of(column);
    const bool has_foreign_unit = column.unit.is_known() && column.units() == nullptr;
    if (!unknowns.empty() && (has_foreign_unit || distance(temperature) > confirming_factor))
      return unknowns;
    if (column.quantity == Quantity::other && column.divisor == 1 &&
        column.unit.source != "--units" && column.unit.source != "its heading" &&
        std::abs(temperature - expected) > tolerance &&
        distance(mean_energy) < std::min(distance(temperature), confirming_factor)) {
      return column.place() + " may hold temperatures, not energies: --units says which";
    }
  }
  return "";
}

void compare_temperatures(const Moments& moments, double shape, std::span<const Column> columns,
                          const GammaRequest& request, Analysis& analysis) {
  const Column& first = columns.front();
  const double scale = scale_of(first, shape);
  for (const Column& column : columns) {
    if (column.divisor == first.divisor) continue;
    throw InputError(
        fmt::format("{} and {}: the energies are divided by different numbers of atoms",
                    first.table().source(), column.table().source()));
  }
  Estimate from_mean = 1 / (shape * scale) * moments.mean;
  Estimate from_width = 1 / (std::sqrt(shape) * scale) * moments.width;
  const Estimate ratio = std::sqrt(shape) * moments.width_per_mean;
  const std::string unknowns = unknowns_of(first);
  if (request.expected_temperature && request.tolerance) {
    const double expected = *request.expected_temperature,
                 tolerance = request.tolerance->around(expected);
    analysis.cross_check(first, from_mean, expected, tolerance);
    const std::string doubt =
        doubt_about(columns, moments.mean.value, from_mean.value, expected, tolerance);
    if (!doubt.empty()) {
      from_mean = from_width = undetermined;
    } else if (!unknowns.empty()) {
      analysis.note_once(fmt::format(
          "{} is read with k = {:.4g} and as {}: no other usual reading comes near --expect",
          first.place(), scale * std::max(first.divisor, 1.0), first.normalisation()));
    }
    analysis.expect("temperature_from_mean", from_mean, expected, tolerance, doubt);
    analysis.expect("temperature_from_width", from_width, expected, tolerance, doubt);
  } else {
    if (!unknowns.empty()) analysis.note_once(unknowns);
    if (request.tolerance) {
      // A tolerance in per cent holds in any unit.
      const bool is_relative = request.tolerance->kind == Width::Kind::relative;
      analysis.expect("temperature_ratio", ratio, 1,
                      request.tolerance->around(from_mean.value) / from_mean.value,
                      is_relative ? "" : unknowns);
    }
  }
  const std::string_view units = first.quantity == Quantity::temperature ? "temperature"
                                 : first.units() != nullptr              ? first.units()->name
                                                                         : "lj";
  analysis.readout.summary.insert(analysis.readout.summary.end(),
                                  {{"shape", shape},
                                   {"units", std::string(units)},
                                   {"temperature_from_mean", from_mean},
                                   {"temperature_from_width", from_width},
                                   {"temperature_ratio", ratio}});
}

}  // namespace

Analysis check_gamma(std::span<const EngineOutput> files, const GammaRequest& request) {
  if (request.expected_temperature && !request.tolerance) {
    throw InputError("--expect needs a --tolerance");
  }
  if (request.tolerance && !request.shape) {
    throw InputError("a verdict needs the law's shape: give --K, --dof or --shape");
  }
  Selection selection = request.selection;
  selection.stated.is_energy = true;
  selection.stated.shape = request.shape;
  const std::vector<Column> columns = chosen_columns(files, selection, usual_gamma_columns);
  const Pool pool(columns, selection.skip);
  refuse_negative_energies(columns, pool);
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
  analysis.state_unit_and_normalisation(columns);
  if (request.shape) {
    compare_temperatures(moments, *request.shape, columns, request, analysis);
    if (moments.mean.value / std::sqrt(*request.shape) < pool.coarse_digit())
      analysis.withhold_verdicts(too_few_digits_note);
  } else {
    analysis.findings.notes.emplace_back(
        "temperatures need the law's shape: give --K, --dof or --shape");
  }
  return analysis;
}

}  // namespace sdpd::checking
