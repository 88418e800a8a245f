// The pressure forces (P_i/ρ_i² + P_j/ρ_j²) F_ij r_ij. Wall particles have no pressure of their
// own.

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/forces.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

namespace {

/// A whole record a pair needs no transposition; its fourth lane is never read. Positions are in
/// periods, which makes the nearest image cheap.
template <Virial virial>
Quad add_pair_forces(const Neighbours& list, const Quad* site, Quad* force) {
  const Place* owner = list.batch_owner.data();
  const Place* partner = list.partner.data();
  const double* gradient_factor = list.gradient_factor.data();
  const Record zero = load(Quad{});
  Record work = zero;
  for (const Place* end = owner + list.batches; owner < end; ++owner) {
    const Place i = *owner;
    const Record own = load(element(site, i)), own_stress = record_of(element(site, i).w);
    Record total = zero;
    HWY_UNROLL(8)
    for (std::size_t k = 0; k < batch_size; ++k) {
      const Place j = *partner++;
      const Record apart = own - load(element(site, j)), r = apart - rounded(apart);
      const Record strength =
          (own_stress + record_of(element(site, j).w)) * record_of(*gradient_factor++);
      total = multiply_add(strength, r, total);
      store(multiply_subtract(strength, r, load(element(force, j))), element(force, j));
      if constexpr (virial == Virial::wanted) work = work + strength * (r * r);
    }
    store(load(element(force, i)) + total, element(force, i));
  }
  Quad by_axis;
  store(work, by_axis);
  return by_axis;
}

}  // namespace

void forces(State& state, Virial virial) {
  Particles& particles = state.particles;
  const Vec3 period = state.grid.period;
  const Real3 inverse = all(Vec3{1 / period.x, 1 / period.y, 1 / period.z});
  state.scratch.quads.resize(particles.site.size());
  Quad* site = state.scratch.quads.data();
  Quad* force = particles.force.data();
  for (std::size_t k = 0; k < particles.site.size(); k += lanes) {
    Quads at = gather(particles.site.data(), Consecutive{k});
    const Real density = load(&particles.density[k]);
    scatter({at.x * inverse.x, at.y * inverse.y, at.z * inverse.z,
             load(&particles.is_fluid[k]) * load(&particles.pressure[k]) / (density * density)},
            site, Consecutive{k});
  }
  std::fill(particles.force.begin(), particles.force.end(), Quad{});

  if (virial == Virial::wanted) {
    const Quad work = add_pair_forces<Virial::wanted>(state.neighbours, site, force);
    state.virial = dot(work.xyz(), {period.x * period.x, period.y * period.y, period.z * period.z});
  } else {
    add_pair_forces<Virial::unwanted>(state.neighbours, site, force);
  }
  const Record scale = load(Quad{period.x, period.y, period.z});
  for (Quad& on_particle : particles.force) store(scale * load(on_particle), on_particle);
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(forces);

void compute_forces(State& state, Virial virial) {
  HWY_DYNAMIC_DISPATCH(forces)(state, virial);
  if (state.walls) add_wall_repulsion(state);
}
}  // namespace sdpd
#endif
