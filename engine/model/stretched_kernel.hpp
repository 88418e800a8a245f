#pragma once

#include "engine/model/kernel.hpp"

namespace sdpd {

/// A kernel of the default support, on this one.
std::shared_ptr<const Kernel> stretched(std::shared_ptr<const Kernel> kernel, double support);

}  // namespace sdpd
