#include "studies/protocols/labels.hpp"

#include <fmt/format.h>

#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/selectors.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

std::string fluid_name(const Case& state) {
  const ParticleModel& model = particle_model(state);
  if (!model.has_key("eos")) return std::string(model.title);
  if (state.eos == Case{}.eos) return "the ideal gas";
  if (state.eos == argon_case().eos) return "Lennard-Jones argon";
  if (state.eos == proportional_fluid) return "the liquid with P = c²ρ";
  return state.eos == tait_case().eos ? "Tait's liquid" : "the fluid " + state.eos;
}

std::string fluid_cell(const Case& state) {
  return texts_of(state).at(std::string(particle_model(state).fluid_key));
}

std::optional<std::string> step_note(const Case& state) {
  const auto& units = particle_model(state).own_units;
  if (!units) return std::nullopt;
  return fmt::format("steps are reduced: at K = {}, divide them by {:.4g} for {}", state.K,
                     units->time(state), units->name);
}

std::string size_label(const Case& state) { return fmt::format("K = {}", state.K); }

Curve measured_curve(const Case& state, std::string label, int colour, Mark mark) {
  return {.label = std::move(label),
          .mark = mark,
          .colour = colour,
          .name = "measured",
          .parameters = state_of(texts_of(state))};
}

Axis size_axis() { return {.label = "particle size K", .scale = Scale::logarithmic, .key = "K"}; }

Axis step_axis(Scale scale) {
  return {.label = "time step Δt (reduced)", .scale = scale, .key = "dt"};
}

std::string numbered(const std::string& number, const std::string& title, Bound bound) {
  return bound == Bound::established ? number + ". " + title : title;
}

}  // namespace sdpd
