#include "engine/model/stretched_kernel.hpp"

namespace sdpd {
namespace {

class StretchedKernel final : public Kernel {
 public:
  StretchedKernel(std::shared_ptr<const Kernel> kernel, double support)
      : kernel_(std::move(kernel)), s_(smoothing_length / support) {}

  double weight(double r) const override { return s_ * s_ * s_ * kernel_->weight(s_ * r); }
  double gradient_factor(double r) const override {
    return s_ * s_ * s_ * s_ * s_ * kernel_->gradient_factor(s_ * r);
  }

 private:
  std::shared_ptr<const Kernel> kernel_;
  double s_;
};

}  // namespace

std::shared_ptr<const Kernel> stretched(std::shared_ptr<const Kernel> kernel, double support) {
  if (support == smoothing_length) return kernel;
  return std::make_shared<StretchedKernel>(std::move(kernel), support);
}

}  // namespace sdpd
