// ρ_i = Σ_j W(r_ij), the particle itself included.

#include <algorithm>

#include "engine/model/spline_kernels.hpp"
#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/density.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

struct KernelValues {
  Real weight, gradient_factor;
};

HWY_INLINE KernelValues evaluate(const CubicKernel& kernel, Real distance) {
  const Real q = distance * all(1 / kernel.scale.support);
  const Real rest = hn::Max(all(1) - q, all(0));
  const auto inner = q <= all(0.5);
  return {all(kernel.scale.weight) *
              hn::IfThenElse(inner, all(1) - all(6) * q * q * rest, all(2) * rest * rest * rest),
          all(kernel.scale.gradient) *
              hn::IfThenElse(inner, all(2) - all(3) * q, rest * rest / hn::Max(q, all(0.5)))};
}

HWY_INLINE KernelValues evaluate(const LucyKernel& kernel, Real distance) {
  const Real q = distance * all(1 / kernel.scale.support);
  const Real rest = hn::Max(all(1) - q, all(0));
  return {all(kernel.scale.weight) * (all(1) + all(3) * q) * rest * rest * rest,
          all(kernel.scale.gradient) * rest * rest};
}

struct AnyKernel {
  const Kernel* kernel;
  double support;
};

HWY_INLINE KernelValues evaluate(const AnyKernel& any, Real distance) {
  LaneValues weight(distance), gradient_factor(distance);
  for (double& r : weight.value) r = r < any.support ? any.kernel->weight(r) : 0;
  for (double& r : gradient_factor.value) r = r < any.support ? any.kernel->gradient_factor(r) : 0;
  return {load(weight.value), load(gradient_factor.value)};
}

/// Short loops over a few batches overlap far better in the processor than one long loop.
constexpr std::size_t block_entries = 64 * batch_size;

/// The kernel is a copy, so that its scales stay in registers.
template <class KernelType>
void accumulate(State& state, KernelType kernel) {
  const NearestImage nearest(state.grid.period);
  const Quad* site = state.particles.site.data();
  double* density = state.particles.density.data();
  const std::size_t entries = state.neighbours.batches * batch_size;
  HWY_ALIGN double values[block_entries];

  for (std::size_t first = 0; first < entries; first += block_entries) {
    const std::size_t count = std::min(block_entries, entries - first);
    const Index* owner = &state.neighbours.batch_owner[first / batch_size];
    const Index* partner = &state.neighbours.partner[first];
    double* gradient_factor = &state.neighbours.gradient_factor[first];
    for (std::size_t k = 0; k < count; k += lanes) {
      const Quads other = gather(site, partner + k);
      const Real3 r = nearest(all(site[owner[k / batch_size]].xyz()) - other.xyz());
      store(dot(r, r) + other.w, values + k);
    }
    for (std::size_t k = 0; k < count; k += lanes) {
      const KernelValues at = evaluate(kernel, hn::Sqrt(load(values + k)));
      store(at.weight, values + k);
      store(at.gradient_factor, gradient_factor + k);
    }
    for (std::size_t k = 0; k < count; k += lanes) {
      density[owner[k / batch_size]] += sum(load(values + k));
      HWY_UNROLL(8)
      for (std::size_t lane = 0; lane < lanes; ++lane)
        density[partner[k + lane]] += values[k + lane];
    }
  }
}

}  // namespace

void densities(State& state) {
  Particles& particles = state.particles;
  const Kernel& kernel = *state.model.kernel;
  const double support = state.model.support;
  // w adds to the squared distance, which puts the padding out of range.
  for (std::size_t k = 0; k < particles.site.size(); ++k) {
    particles.site[k].w = k < particles.count ? 0 : 2 * support * support;
  }
  std::fill(particles.density.begin(), particles.density.end(), kernel.weight(0));

  if (const auto* cubic = dynamic_cast<const CubicKernel*>(&kernel)) {
    accumulate(state, *cubic);
  } else if (const auto* lucy = dynamic_cast<const LucyKernel*>(&kernel)) {
    accumulate(state, *lucy);
  } else {
    accumulate(state, AnyKernel{&kernel, support});
  }

  // Walls and padding stay at a state that any equation of state can take.
  for (std::size_t k = 0; k < particles.density.size(); ++k) {
    particles.density[k] = particles.is_fluid[k] != 0 ? particles.density[k] : 1;
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(densities);
void compute_densities(State& state) { HWY_DYNAMIC_DISPATCH(densities)(state); }
}  // namespace sdpd
#endif
