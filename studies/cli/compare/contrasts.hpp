#pragma once

#include <string>
#include <vector>

#include "studies/harness/verdicts/results.hpp"
#include "studies/protocols/drift/usable_step.hpp"

namespace sdpd {

enum class Wanted { high, low, near_zero };

/// One quantity in two runs, A and B.
struct Contrast {
  std::string topic;
  Estimate a, b;
  Wanted wanted;
  Scale scale = Scale::linear;  ///< if logarithmic, `a` and `b` are logarithms
};

struct Contrasts {
  std::vector<Contrast> rows;
  std::vector<std::string> notes;

  /// All the rows together miss less than once in 100.
  MissRate miss_rate() const;
};

/// Drift exponents, drift rates and equilibrium biases at the steps that both runs have, and the
/// usable step and its cost where the runs' steps can tell which is the better.
Contrasts contrasts_of(const Results& a, const Results& b, const Budgets& budgets);

enum class Merit { better, worse, not_distinguishable };

/// Of B against A.
Merit merit_of(const Contrast& contrast, MissRate miss_rate);

}  // namespace sdpd
