#pragma once

#include <string_view>

#include "studies/harness/case.hpp"

namespace sdpd {

/// The largest step of guess·2^(n/2), to two digits, at which a short run in a small box is stable
/// and changes its energy by under 3%. It is the same for every seed. If no step down to 2^−20 of
/// the guess will do, it is that smallest one, where the run itself will say what is wrong.
double largest_tame_step(const Case& state, std::string_view scheme, double guess);

/// To two significant digits.
double rounded_step(double dt);

}  // namespace sdpd
