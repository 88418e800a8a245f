#pragma once

#include <string>

#include "studies/harness/verdicts/results.hpp"

// What a report may say to anyone: no host name, no absolute path and nothing that an engine
// printed.

namespace sdpd {

/// A path inside the working folder becomes relative, and any other keeps its last part, as in
/// ".../libmine.so".
std::string publishable(std::string text);
Figure publishable(Figure figure);
Results publishable(Results results);

}  // namespace sdpd
