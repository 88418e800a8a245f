#include "studies/protocols/labels.hpp"

#include "studies/protocols/fluids.hpp"

namespace sdpd {

std::string fluid_name(const Case& state) {
  if (state.eos == Case{}.eos) return "the ideal gas";
  if (state.eos == argon_case().eos) return "Lennard-Jones argon";
  return state.eos == tait_case().eos ? "Tait's liquid" : "the fluid " + state.eos;
}

std::string numbered(const std::string& number, const std::string& title, Bound bound) {
  return bound == Bound::established ? number + ". " + title : title;
}

}  // namespace sdpd
