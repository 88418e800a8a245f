#pragma once

#include <map>
#include <string>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

/// How the report shows a quantity: a row of quantities.csv.
struct QuantityName {
  std::string words;  ///< with {N} for the number of particles, and {dt} for the range of steps
  ShownAs shown_as = ShownAs::itself;
  std::string unit, shown_unit;  ///< the second is shown in place of the first
  std::string paper_value;       ///< what its reference is, if the paper prints no such number
};

using QuantityNames = std::map<std::string, QuantityName>;

/// Sets the fields that say how a check is shown, if its quantity is listed.
void name_check(Check& check, const QuantityNames& names);

}  // namespace sdpd
