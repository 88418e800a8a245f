#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/shock_states/protocol.hpp"
#include "studies/catalogue/shock_states/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/low_sums.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd::shock_states {
namespace {

/// At the first outcome's viscosity, as Table II.
Figure state_figure(const Request& request, Outcomes outcomes) {
  const Case& first = outcomes.front().parameters();
  const ShockState theory = rankine_hugoniot_state(first);
  Figure figure{
      "figure-shocked-state", "The shocked state against the particle size",
      fmt::format("(a) Speed and pressure, and (b) density and temperature, at η = {:g} mPa·s.{}",
                  1e3 * first.viscosity_Pa_s,
                  is_papers_shock(first) ? " Open symbols are from Table II." : "")};
  figure.panels.assign(2, {{size_axis(), {"above Rankine-Hugoniot (%)"}}});
  double farthest = 0, farthest_printed = 0;
  for (int colour = 0; const ShockQuantity& quantity : shock_quantities) {
    const double exact = (theory.*quantity.member).value;
    const std::string name = colour == 0 ? "speed" : quantity.name;
    Curve ours = measured_curve(first, name, colour);
    ours.name = name;
    Curve printed = companion_of(ours, "printed " + name, Mark::open_points);
    for (const Outcome& outcome : outcomes) {
      const Case& run = outcome.parameters();
      if (run.viscosity_Pa_s != first.viscosity_Pa_s || !outcome.experiment.key.empty()) continue;
      add_point(ours, run.K,
                100 / exact * (measured_state(outcome).*quantity.member - Estimate{exact}));
      farthest = std::max(farthest, std::abs(ours.y.back()));
      const auto value =
          printed_value(request.printed, fmt::format("shock_{}", quantity.name), texts_of(run));
      if (!value || !is_papers_shock(run)) continue;
      printed.label = name + ", paper";
      printed.x.push_back(run.K);
      printed.y.push_back(100 * (*value / exact - 1));
      farthest_printed = std::max(farthest_printed, std::abs(printed.y.back()));
    }
    std::vector<Curve>& curves = figure.panels[static_cast<std::size_t>(colour++ % 2)].plot.curves;
    curves.push_back(ours);
    curves.push_back(printed);
  }
  for (Panel& panel : figure.panels) {
    const auto [least, most] = std::ranges::minmax(panel.plot.curves.front().x);
    panel.plot.curves.push_back({.mark = Mark::dashed_line,
                                 .x = {least / 1.5, most * 1.5},
                                 .y = {0, 0},
                                 .name = "Rankine-Hugoniot"});
  }
  figure.headline = {
      "The shocked state",
      fmt::format("The shock's speed, and the density, pressure and temperature behind it, lie "
                  "within {:.1f}% of the Rankine-Hugoniot prediction{}.",
                  farthest,
                  farthest_printed > 0
                      ? fmt::format(", and the paper's within {:.1f}%", farthest_printed)
                      : ""),
      {"H1", "H2"}};
  return figure;
}

}  // namespace

std::optional<double> printed_value(const std::vector<PrintedValue>& printed,
                                    const std::string& quantity, const ParameterTexts& parameters) {
  for (const PrintedValue& row : printed) {
    if (row.quantity != quantity || !std::ranges::includes(parameters, row.selector)) continue;
    // The SDPD rows are also held to the paper's MD row, under another claim.
    if (!quantity.starts_with("shock_") || row.claim.starts_with("H2")) return row.value;
  }
  return std::nullopt;
}

void draw(const Request& request, Outcomes outcomes, Findings& findings) {
  const std::optional<ShockState> md = md_state(request, outcomes);
  const Case& first = outcomes.front().parameters();
  ReportTable table{
      .id = "table-2-shocked-state",
      .title = numbered("Table II", "The shocked state", outcomes.front().bound()),
      .caption = fmt::format(
          "A piston at {:g} m/s, in a fluid at {:g} K and {:g} kg/m³. Our values, with standard "
          "errors{}.",
          first.piston_velocity_m_s.value_or(0), first.temperature_K, first.density_kg_m3,
          md ? ", each followed by the paper's" : ""),
      .header = {""}};
  for (const char* name : {"Speed (m/s)", "Density (kg/m³)", "Pressure (GPa)", "Temperature (K)"}) {
    table.header.emplace_back(name);
    if (md) table.header.emplace_back("paper");
  }

  const auto add_row = [&](const std::string& name, const ShockState& state,
                           std::string_view prefix, const ParameterTexts& parameters) {
    std::vector<std::string>& row = table.rows.emplace_back(1, name);
    for (const ShockQuantity& quantity : shock_quantities) {
      const double scale = quantity.member == &ShockState::pressure ? 1e-9 : 1;
      const Estimate ours = scale * (state.*quantity.member);
      row.push_back(ours.std_error == 0 ? number_text(ours.value, 5) : plus_minus(ours));
      if (!md) continue;
      const auto value =
          printed_value(request.printed, fmt::format("{}_{}", prefix, quantity.name), parameters);
      row.push_back(value ? number_text(scale * *value) : "");
    }
  };

  if (md) add_row("Molecular dynamics", *md, "md", {});
  add_row("Rankine-Hugoniot", rankine_hugoniot_state(first), "hugoniot", {});
  for (const Outcome& outcome : outcomes) {
    if (outcome.experiment.runs_on == RunsOn::reference || outcome.experiment.key == low_sums_key)
      continue;
    const Case& parameters = outcome.parameters();
    std::string name =
        fmt::format("K = {:g}, η = {:g} mPa·s", parameters.K, 1e3 * parameters.viscosity_Pa_s);
    const bool mirrored = outcome.experiment.protocol == &mirrored_wall_protocol;
    if (mirrored) name += ", the authors' walls";
    add_row(name, measured_state(outcome), mirrored ? "mirrored_wall" : "shock",
            texts_of(parameters));
  }
  findings.tables.push_back(table);
  findings.figures = {state_figure(request, outcomes)};
}

}  // namespace sdpd::shock_states
