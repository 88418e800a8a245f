#pragma once

#include <span>

#include "studies/harness/study/figure.hpp"
#include "studies/protocols/drift/ladder.hpp"

// No reference judges these biases, so this figure is how results hand them to `sdpd compare`.

namespace sdpd {

/// A panel for each average, with a curve for each K.
Figure bias_figure(std::span<const Ladder> ladders);

/// Gives the rungs the biases that such a figure has for them, if there is one.
void read_biases(std::span<const Figure> figures, Ladder& ladder);

}  // namespace sdpd
