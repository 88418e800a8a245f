#include "studies/protocols/state_points.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {

Case case_with(const ParameterTexts& settings) {
  const bool argon = settings.contains("eos") && settings.at("eos") == argon_case().eos;
  Case parameters = argon ? argon_case() : Case{};
  for (const auto& [key, text] : settings) apply_setting(parameters, key, text);
  validate(parameters);
  return parameters;
}

Case periodic_case(const Request& request, const Case& fluid,
                   std::span<const std::string_view> scanned_keys) {
  Case state = request.apply(fluid, scanned_keys);
  if (state.eos != fluid.eos) {
    state = request.apply(state.eos == argon_case().eos ? argon_case() : Case{}, scanned_keys);
  }
  if (state.piston_velocity_m_s) {
    throw NotApplicable("piston_velocity: this study needs a periodic box; name the shock studies");
  }
  return state;
}

}  // namespace sdpd
