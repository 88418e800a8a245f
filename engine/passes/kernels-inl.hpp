// The kernels on vectors of either precision.
#if defined(SDPD_KERNELS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_KERNELS_INL
#undef SDPD_KERNELS_INL
#else
#define SDPD_KERNELS_INL
#endif

#include "engine/model/dpd.hpp"
#include "engine/model/model.hpp"
#include "engine/model/spline_kernels.hpp"
#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

/// A built-in kernel. Its scales are vectors, which stay in registers.
template <class Shape, class D>
class VectorKernel {
 public:
  using V = hn::Vec<D>;

  HWY_INLINE explicit VectorKernel(const Model& model) {
    const KernelScales& scale = static_cast<const Shape&>(*model.kernel).scale;
    inverse_support_ = number(1 / scale.support);
    weight_ = number(scale.weight);
    gradient_ = number(scale.gradient);
  }

  HWY_INLINE V weight(V distance) const {
    const V q = distance * inverse_support_, rest = hn::Max(number(1) - q, number(0));
    if constexpr (std::is_same_v<Shape, CubicKernel>) {
      const V inner = hn::Max(number(1) - number(2) * q, number(0));
      return weight_ * (rest * rest * (rest + rest) - inner * inner * inner);
    } else if constexpr (std::is_same_v<Shape, WendlandKernel>) {
      return weight_ * (number(1) + number(4) * q) * (rest * rest) * (rest * rest);
    } else if constexpr (std::is_same_v<Shape, SquaredWeight>) {
      return weight_ * (rest * rest);
    } else {
      return weight_ * (number(1) + number(3) * q) * (rest * rest) * rest;
    }
  }

  HWY_INLINE V gradient_factor(V distance) const {
    const V q = distance * inverse_support_, rest = hn::Max(number(1) - q, number(0));
    if constexpr (std::is_same_v<Shape, CubicKernel>) {
      // Of the two branches, the one that applies is the larger.
      return gradient_ * hn::Max(number(2) - number(3) * q, rest * rest / hn::Max(q, number(0.5)));
    } else if constexpr (std::is_same_v<Shape, WendlandKernel>) {
      return gradient_ * rest * (rest * rest);
    } else if constexpr (std::is_same_v<Shape, SquaredWeight>) {
      // Two particles at one place have no direction, and so no force.
      return gradient_ * rest / hn::Max(q, number(1e-30));
    } else {
      return gradient_ * (rest * rest);
    }
  }

 private:
  static HWY_INLINE V number(double value) {
    return hn::Set(D(), static_cast<hn::TFromD<D>>(value));
  }

  V inverse_support_, weight_, gradient_;
};

/// Any other kernel, a lane at a time.
template <class D>
class VectorKernel<Kernel, D> {
 public:
  using V = hn::Vec<D>;

  explicit VectorKernel(const Model& model) : model_(model) {}

  HWY_INLINE V weight(V distance) const { return at_each(&Kernel::weight, distance); }
  HWY_INLINE V gradient_factor(V distance) const {
    return at_each(&Kernel::gradient_factor, distance);
  }

 private:
  HWY_INLINE V at_each(double (Kernel::*function)(double) const, V distance) const {
    HWY_ALIGN hn::TFromD<D> values[hn::MaxLanes(D())];
    hn::Store(distance, D(), values);
    for (auto& r : values) {
      r = static_cast<hn::TFromD<D>>(r < model_.support ? (*model_.kernel.*function)(r) : 0);
    }
    return hn::Load(D(), values);
  }

  const Model& model_;
};

/// Calls `use` with the kernel's own class, if that is built in.
void with_shape(const Kernel& kernel, auto use) {
  if (dynamic_cast<const CubicKernel*>(&kernel) != nullptr) {
    use.template operator()<CubicKernel>();
  } else if (dynamic_cast<const LucyKernel*>(&kernel) != nullptr) {
    use.template operator()<LucyKernel>();
  } else if (dynamic_cast<const WendlandKernel*>(&kernel) != nullptr) {
    use.template operator()<WendlandKernel>();
  } else if (dynamic_cast<const SquaredWeight*>(&kernel) != nullptr) {
    use.template operator()<SquaredWeight>();
  } else {
    use.template operator()<Kernel>();
  }
}

/// The F of friction and conduction: the kernel's, or in DPD and DPDE Lucy's, which goes as w².
template <class D>
class FrictionKernel {
 public:
  using Number = hn::TFromD<D>;

  explicit FrictionKernel(Model model) : model_(std::move(model)) {
    if (soft_repulsion_of(model_) != nullptr) {
      model_.kernel = std::make_shared<LucyKernel>(model_.support);
    }
    with_shape(*model_.kernel, [&]<class Shape>() { function_ = of_shape<Shape>; });
  }

  /// At some distances, in whole vectors.
  void operator()(const Number* distance, std::size_t count, Number* out) const {
    function_(model_, distance, count, out);
  }

 private:
  template <class Shape>
  static void of_shape(const Model& model, const Number* distance, std::size_t count, Number* out) {
    VectorKernel<Shape, D> kernel(model);
    for (std::size_t k = 0; k < count; k += hn::MaxLanes(D())) {
      hn::Store(kernel.gradient_factor(hn::Load(D(), distance + k)), D(), out + k);
    }
  }

  Model model_;
  void (*function_)(const Model&, const Number*, std::size_t, Number*) = nullptr;
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
