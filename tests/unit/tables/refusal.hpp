#pragma once

#include <string>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {

/// The message with which the action is refused.
template <class Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

}  // namespace sdpd
