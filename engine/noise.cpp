#include "engine/noise.hpp"

#include <cmath>
#include <numbers>

namespace sdpd {

double Noise::gaussian() {
  if (used_ == drawn_.size()) {
    fill_gaussians(stream_, next_block_, drawn_);
    next_block_ += drawn_.size() / gaussian_block;
    used_ = 0;
  }
  return drawn_[used_++];
}

double Noise::uniform() { return std::erfc(gaussian() / std::numbers::sqrt2) / 2; }

}  // namespace sdpd
