#include "engine/instruction_set.hpp"

#include <hwy/targets.h>

#include "engine/registry.hpp"

namespace sdpd {
namespace {

const Registry<std::int64_t>& available() {
  static const Registry<std::int64_t> registry = [] {
    Registry<std::int64_t> targets("instruction set", {});
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
      targets.add(target == HWY_AVX3 ? "AVX-512" : hwy::TargetName(target), target);
    }
    return targets;
  }();
  return registry;
}

std::string& chosen() {
  static std::string name = available().names().front();
  return name;
}

}  // namespace

std::string instruction_set() { return chosen(); }

std::vector<std::string> available_instruction_sets() { return available().names(); }

void use_instruction_set(std::string_view name) {
  hwy::SetSupportedTargetsForTest(available().find(name));
  chosen() = name;
}

}  // namespace sdpd
