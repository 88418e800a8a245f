#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

/// The default support h, in reduced lengths. A plugin's kernel is written for it.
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
bool is_plugin_kernel(std::string_view name);

/// Stretched to the support. Throws std::invalid_argument for an unknown name.
std::shared_ptr<const Kernel> make_kernel(std::string_view name, double support = smoothing_length);

}  // namespace sdpd
