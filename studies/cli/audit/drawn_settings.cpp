#include "studies/cli/audit/drawn_settings.hpp"

#include <fmt/format.h>

#include <cmath>

#include "studies/harness/io/digest.hpp"
#include "studies/harness/study/figure.hpp"
#include "studies/protocols/state_points.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd {
namespace {

struct FluidRanges {
  const char* eos;
  double molecule_mass_kg;
  Range temperature_K, density_kg_m3, viscosity_Pa_s;
};

constexpr FluidRanges fluids[] = {
    {"ideal", 1e-25, {300, 1500}, {300, 1500}, {2e-4, 3e-3}},              // a dense gas
    {"ideal", 4.65e-26, {250, 600}, {1, 30}, {1e-5, 4e-5}},                // dilute nitrogen
    {"lennard-jones", 6.64e-26, {200, 1200}, {600, 1400}, {1e-4, 3e-3}},   // supercritical argon
    {"lennard-jones", 6.64e-26, {88, 110}, {1380, 1430}, {1.5e-4, 4e-4}},  // liquid argon
    {"tait", 2.99e-26, {280, 360}, {960, 1000}, {3e-4, 1.5e-3}}};          // water

struct StudyAndFault {
  const char *study, *fault;
};

constexpr StudyAndFault turns[] = {{"invariants", "fault-noise-1-percent-high"},
                                   {"energy-drift", "fault-misprinted-heat-sign"},
                                   {"weak-order", "graded-noise-2"},
                                   {"gamma-law", "graded-noise-2"},
                                   {"ideal-consistency", "graded-pressure-force-25"},
                                   {"lj-distributions", "graded-noise-2"},
                                   {"lj-consistency", "fault-misprinted-kernel"},
                                   {"viscosity", "fault-misprinted-kappa"},
                                   {"transport", "fault-misprinted-kappa"},
                                   {"shock-states", "graded-pressure-force-25"},
                                   {"shock-profiles", "fault-misprinted-heat-sign"}};

constexpr const char* kernels[] = {"cubic", "lucy", "wendland"};
constexpr const char* schemes[] = {"shardlow", "shardlow", "strang", "two-stage"};

}  // namespace

DrawnSetting drawn_setting(std::uint64_t seed) {
  Noise noise({{digest(fmt::format("{} setting", seed))}, NoisePurpose::scheme});
  const auto one_of = [&](const auto& choices) {
    return choices[static_cast<std::size_t>(noise.uniform() *
                                            static_cast<double>(std::size(choices)))];
  };
  const auto within = [&](Range range) {
    return range.low * std::pow(range.high / range.low, noise.uniform());
  };
  const auto [study, fault] = turns[seed % std::size(turns)];
  DrawnSetting drawn{study, one_of(schemes), fault};
  ParameterTexts& settings = drawn.settings;
  const auto set = [&](const char* key, double value) {
    settings[key] = fmt::format("{:.3g}", value);
  };

  const FluidRanges fluid = one_of(fluids);
  settings["eos"] = fluid.eos;
  settings["kernel"] = one_of(kernels);
  set("molecule_mass", fluid.molecule_mass_kg);
  set("smoothing_length", within({2, 3.5}));
  set("K", std::round(within({5, 10'000})));
  set("temperature", within(fluid.temperature_K));
  set("density", within(fluid.density_kg_m3));
  const double viscosity = within(fluid.viscosity_Pa_s);
  set("viscosity", viscosity);
  set("bulk_viscosity", noise.uniform() < 0.5 ? 0 : viscosity * noise.uniform());

  // From a third to three times the conductivity at which heat spreads as fast as momentum.
  const double like_viscosity = 1.5 * boltzmann_J_K / fluid.molecule_mass_kg * viscosity;
  if (noise.uniform() < 0.4) set("conductivity", like_viscosity * within({1.0 / 3, 3}));

  const bool has_piston = drawn.study.starts_with("shock");
  if (noise.uniform() < 0.3) {
    const int side = one_of(std::array{7, 8, 9});
    const bool is_long = has_piston || drawn.study == "viscosity" || drawn.study == "transport";
    settings["cells"] = is_long ? fmt::format("7,7,{}", (has_piston                   ? 12
                                                         : drawn.study == "viscosity" ? 6
                                                                                      : 2) *
                                                            side)
                                : std::to_string(side);
  }
  if (has_piston) {
    const Case state = case_with(settings);
    const double sound = linear_waves(asked_fluid(state)).sound_speed * units_of(state).speed_m_s();
    set("piston_velocity", sound * within({0.15, 0.5}));
  }
  return drawn;
}

}  // namespace sdpd
