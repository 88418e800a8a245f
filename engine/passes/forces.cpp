// The pressure forces (P_i/ρ_i² + P_j/ρ_j²) F_ij r_ij. Wall particles have no pressure of their
// own.

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/forces.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

void forces(State& state) {
  Particles& particles = state.particles;
  Quad* site = particles.site.data();
  Quad* force = particles.force.data();
  for (std::size_t k = 0; k < particles.site.size(); k += lanes) {
    const Real density = load(&particles.density[k]);
    const LaneValues stress(load(&particles.is_fluid[k]) * load(&particles.pressure[k]) /
                            (density * density));
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      site[k + lane].w = stress.value[lane];
      force[k + lane] = {};
    }
  }

  const NearestImage nearest(state.grid.period);
  const Index* owner = state.neighbours.batch_owner.data();
  const Index* partner = state.neighbours.partner.data();
  const double* gradient_factor = state.neighbours.gradient_factor.data();
  const std::size_t entries = state.neighbours.batches * batch_size;
  Real virial = all(0);
  for (std::size_t k = 0; k < entries; k += lanes) {
    const Index i = owner[k / batch_size];
    const Quads other = gather(site, partner + k);
    const Real3 r = nearest(all(site[i].xyz()) - other.xyz());
    const Real3 f = ((all(site[i].w) + other.w) * load(gradient_factor + k)) * r;
    virial = virial + dot(f, r);

    const auto pair_force = records({f.x, f.y, f.z, all(0)});
    Record total = load(force[i]);
    HWY_UNROLL(8)
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      Quad& on_partner = force[partner[k + lane]];
      store(load(on_partner) - pair_force[lane], on_partner);
    }
    store(total + sum_of(pair_force), force[i]);
  }
  state.virial = sum(virial);
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(forces);

void compute_forces(State& state) {
  HWY_DYNAMIC_DISPATCH(forces)(state);
  if (state.walls) add_wall_repulsion(state);
}
}  // namespace sdpd
#endif
