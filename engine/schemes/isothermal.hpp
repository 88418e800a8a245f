#pragma once

#include "engine/schemes/scheme.hpp"

namespace sdpd {

/// The paper's splitting for a fluid in a heat bath at T0, whose heat capacity is infinite.
Scheme isothermal_scheme();

}  // namespace sdpd
