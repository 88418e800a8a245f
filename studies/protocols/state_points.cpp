#include "studies/protocols/state_points.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

Case defaults_of(const std::string& eos) {
  return eos == argon_case().eos ? argon_case() : eos == tait_case().eos ? tait_case() : Case{};
}

}  // namespace

Case case_with(const ParameterTexts& settings) {
  Case parameters = settings.contains("eos") ? defaults_of(settings.at("eos")) : Case{};
  for (const auto& [key, text] : settings) apply_setting(parameters, key, text);
  validate(parameters);
  return parameters;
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
