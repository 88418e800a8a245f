#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

/// The support h of every kernel, in reduced lengths.
inline constexpr double smoothing_length = 2.5;

class Kernel {
 public:
  virtual ~Kernel() = default;

  /// W(r): zero from the smoothing length on.
  virtual double weight(double distance) const = 0;
  /// F(r) = −W′(r)/r.
  virtual double gradient_factor(double distance) const = 0;
};

std::vector<std::string> kernel_names();

/// Throws std::invalid_argument for an unknown name.
std::shared_ptr<const Kernel> make_kernel(std::string_view name);

}  // namespace sdpd
