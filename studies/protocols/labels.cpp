#include "studies/protocols/labels.hpp"

#include <fmt/format.h>

#include "studies/harness/study/dpd.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

std::string fluid_name(const Case& state) {
  if (!is_sdpd(state)) return state.model == "dpd" ? "DPD" : "DPDE";
  if (state.eos == Case{}.eos) return "the ideal gas";
  if (state.eos == argon_case().eos) return "Lennard-Jones argon";
  return state.eos == tait_case().eos ? "Tait's liquid" : "the fluid " + state.eos;
}

std::string dpd_step_note(const Case& state) {
  return fmt::format("steps are reduced: at K = {}, divide them by {:.4g} for DPD's units", state.K,
                     dpd_time_unit(state));
}

std::string numbered(const std::string& number, const std::string& title, Bound bound) {
  return bound == Bound::established ? number + ". " + title : title;
}

}  // namespace sdpd
