#pragma once

#include <optional>

#include "studies/harness/study/study.hpp"

// A flow has no exact answer for the discrete model. Its reference is the same flow by the paper's
// scheme on the built-in engine, which `invariants` holds to plain arithmetic, at half the step.

namespace sdpd {

Experiment reference_run(Experiment run);

/// The place of the reference run of an outcome, if the plan has one.
std::optional<std::size_t> reference_of(Outcomes outcomes, std::size_t place);

/// A quantity that `estimate` takes from an outcome, against the same from its reference run. The
/// tolerance is in shares of the reference.
Measurement against_reference(std::string quantity, std::string unit, Outcomes outcomes,
                              std::size_t place,
                              const std::function<Estimate(const Outcome&)>& estimate,
                              Tolerance share);

}  // namespace sdpd
