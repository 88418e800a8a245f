// ρ_i = Σ_j W(r_ij), the particle itself included.

#include <algorithm>

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/density.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/kernels-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

/// Short loops over a few batches overlap far better in the processor than one long loop.
constexpr std::size_t block_entries = 64 * batch_size;

template <class Shape>
void accumulate(State& state) {
  VectorKernel<Shape, Tag> kernel(state.model);
  NearestImage nearest(state.grid.period);
  const Quad* site = state.particles.site.data();
  double* density = state.particles.density.data();
  const std::size_t entries = state.neighbours.batches * batch_size;
  HWY_ALIGN double values[block_entries];

  for (std::size_t first = 0; first < entries; first += block_entries) {
    const std::size_t count = std::min(block_entries, entries - first);
    const Place* owner = &state.neighbours.batch_owner[first / batch_size];
    const Place* partner = &state.neighbours.partner[first];
    double* gradient_factor = &state.neighbours.gradient_factor[first];
    for (std::size_t batch = 0; batch < count; batch += batch_size) {
      const Quad& own = element(site, owner[batch / batch_size]);
      Real3 centre = {all(own.x), all(own.y), all(own.z)};
      HWY_UNROLL(2)
      for (std::size_t k = batch; k != batch + batch_size; k += lanes) {
        Quads other = gather(site, partner + k);
        Real3 r = nearest(centre - other.xyz());
        store(hn::Sqrt(other.w + r.x * r.x + r.y * r.y + r.z * r.z), values + k);
      }
    }
    for (std::size_t k = 0; k < count; k += lanes) {
      const Real distance = load(values + k);
      store(kernel.weight(distance), values + k);
      store(kernel.gradient_factor(distance), gradient_factor + k);
    }
    for (std::size_t k = 0; k < count; k += batch_size) {
      Real own = load(values + k);
      for (std::size_t lane = lanes; lane < batch_size; lane += lanes)
        own += load(values + k + lane);
      element(density, owner[k / batch_size]) += sum(own);
      HWY_UNROLL(8)
      for (std::size_t lane = 0; lane < batch_size; ++lane) {
        element(density, partner[k + lane]) += values[k + lane];
      }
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

  with_shape(kernel, [&]<class Shape>() { accumulate<Shape>(state); });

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
