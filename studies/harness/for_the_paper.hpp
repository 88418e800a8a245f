#pragma once

#include "studies/harness/study.hpp"

namespace sdpd {

/// A measurement that the paper's printed values judge.
inline Measurement for_the_paper(std::string quantity, std::vector<std::size_t> outcomes,
                                 const Estimate& estimate, std::string unit = "") {
  return {.quantity = std::move(quantity),
          .outcomes = std::move(outcomes),
          .unit = std::move(unit),
          .estimate = estimate,
          .paper = PaperReference::stored};
}

}  // namespace sdpd
