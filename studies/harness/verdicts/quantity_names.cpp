#include "studies/harness/verdicts/quantity_names.hpp"

#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

std::vector<std::string> listed_values(const Check& check, const std::string& key) {
  const auto found = check.parameters.find(key);
  return found == check.parameters.end() ? std::vector<std::string>{"?"}
                                         : parts_of(found->second, ",");
}

}  // namespace

void name_check(Check& check, const QuantityNames& names) {
  const auto found = names.find(lower_cased(check.quantity));
  if (found == names.end()) return;
  const QuantityName& name = found->second;
  check.name = name.words;
  check.shown_as = name.shown_as;
  check.shown_unit = check.unit == name.unit ? name.shown_unit : "";
  if (check.kind == ReferenceKind::paper) check.against = name.paper_value;

  constexpr std::string_view steps_mark = "{dt}", particles_mark = "{N}";
  if (const auto place = check.name.find(steps_mark); place != std::string::npos) {
    const std::vector<std::string> steps = listed_values(check, "dt");
    check.name.replace(place, steps_mark.size(),
                       steps.size() == 1 ? steps[0] : steps.front() + " to " + steps.back());
  }
  if (const auto place = check.name.find(particles_mark); place != std::string::npos) {
    const std::vector<std::string> boxes = listed_values(check, "cells");
    if (boxes.size() == 1 && check.parameters.contains("cells")) {
      Case box;
      apply_setting(box, "cells", boxes[0]);
      check.particles = static_cast<int>(particle_count(box));
    }
    check.name.replace(place, particles_mark.size(),
                       check.particles ? std::to_string(*check.particles) : "all");
  }
}

}  // namespace sdpd
