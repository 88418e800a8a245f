#include "studies/protocols/state_points.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"

namespace sdpd {
namespace {

Case defaults_of(const std::string& eos) {
  return eos == argon_case().eos ? argon_case() : is_barotropic_liquid(eos) ? tait_case() : Case{};
}

}  // namespace

Case case_with(const ParameterTexts& settings) {
  Case parameters = settings.contains("eos") ? defaults_of(settings.at("eos")) : Case{};
  for (const auto& [key, text] : settings) apply_setting(parameters, key, text);
  validate(parameters);
  return parameters;
}

double accurate_time_step(const Case& state) {
  validate(state);
  const TimeScales scales = time_scales(asked_fluid(state));
  // Small particles stray further into the stiff parts of their forces.
  const double of_forces =
      std::min(0.24 / scales.fastest_frequency, 0.07 * std::sqrt(state.K / 10) / scales.frequency);
  // A pair's update holds the temperatures fixed, which biases the energies by about 4% · γΔt/C.
  // Under C = 4, updates that are refused for want of energy add to that.
  const double capacity = scales.heat_capacity;
  const double of_friction =
      0.2 * std::max(0.2, capacity - 1) * std::min(1.0, capacity / 4) / scales.friction;
  return rounded_step(std::min(of_forces, of_friction));
}

Case periodic_case(const Request& request, const Case& fluid,
                   std::span<const std::string_view> scanned_keys) {
  Case state = request.apply(fluid, scanned_keys);
  if (state.eos != fluid.eos) {
    state = request.apply(defaults_of(state.eos), scanned_keys);
  }
  if (state.piston_velocity_m_s) {
    throw NotApplicable("piston_velocity: this study needs a periodic box; name the shock studies");
  }
  if (state.body_force_m_s2 != 0) {
    throw NotApplicable("body_force: this study needs a fluid that is left alone; name transport");
  }
  return state;
}

}  // namespace sdpd
