#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

// Velocity Verlet, with friction and noise as forces or in an exact update of each pair after it.

namespace plain {

using Parameters = std::map<std::string, double>;

inline bool has(const std::string& option) {
  const char* const variant = std::getenv("VARIANT");
  return variant != nullptr &&
         (" " + std::string(variant) + " ").find(" " + option + " ") != std::string::npos;
}

struct Faults {
  bool lost_heat = has("lost-heat");        ///< a tenth of the heat of friction is lost
  bool shared_noise = has("shared-noise");  ///< conduction uses the impulse's random number
  bool short_cutoff = has("short-cutoff");  ///< by a fifth
  bool loud = has("loud");                  ///< the variance of the noise is 3% high
  bool weak_along =
      has("weak-along");              ///< in SDPD the variance along a pair is 8/9 of the right one
  bool weak_hash = has("weak-hash");  ///< the pairs of a particle correlate by 0.1
  bool fixed_seed = has("fixed-seed");          ///< the seed is ignored
  bool on_face_lost = has("on-face-lost");      ///< a particle exactly on a face has no image
  bool old_images = has("old-images");          ///< an image's velocity is a step old
  bool no_first_force = has("no-first-force");  ///< the first half kick is missing
  bool old_step = has("old-step");              ///< a second leg's noise keeps the first's 1/√Δt
  bool seeded_again = has("seeded-again");      ///< a second leg repeats the first's noise
  bool virial_sign = has("virial-sign");        ///< of the friction, in the reported pressure
};

/// SplitMix64, as uniform numbers of unit variance.
inline double next_random(std::uint64_t& state) {
  std::uint64_t z = state += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return std::numbers::sqrt3 * 0x1p-63 *
         static_cast<double>(static_cast<std::int64_t>(z ^ z >> 31));
}

template <class Real>
class Fluid {
 public:
  using Triple = std::array<Real, 3>;
  struct Bead {
    Triple r, v;
    Real u, density = 0;
  };
  std::vector<Bead> beads;

  Fluid(Parameters& p, const std::vector<double>& start)
      : box_{Real(p["box_x"]), Real(p["box_y"]), Real(p["box_z"])},
        dt_(p["dt"]),
        noise_dt_(dt_),
        cutoff_(p[is_sdpd_ ? "smoothing_length" : "cutoff"] * (faults_.short_cutoff ? 0.8 : 1)),
        capacity_(is_sdpd_ ? 1.5 * (p["K"] - 1) : p["heat_capacity"]),
        bath_(p["temperature"]),
        repulsion_(p["repulsion"]),
        friction_(p[is_sdpd_ ? "viscosity" : "friction"]),
        kappa_(p["heat_friction"]),
        seed_(faults_.fixed_seed ? 1 : std::llround(p["seed"])) {
    for (const double* row = start.data(); row < start.data() + start.size(); row += 7) {
      beads.push_back({{Real(row[0]), Real(row[1]), Real(row[2])},
                       {Real(row[3]), Real(row[4]), Real(row[5])},
                       Real(row[6])});
    }
    if (has("no-repeats")) seed_ += std::bit_cast<std::uint64_t>(start[3]);
    generator_ = seed_;
    find_links();
    sum_densities();
    older_ = beads;
    if (is_carried_) find_forces();
  }

  void advance() {
    if (has_continuity_) find_gains_of_density();
    if (steps_ > 0 || !faults_.no_first_force) kick();
    drift();
    if (is_carried_) find_forces();
    kick();
    for (const Link& link : links_) {
      if (!is_carried_) relax(link);
      if (kappa_ > 0) conduct(link);
    }
    ++steps_;
  }

  void start_second_leg(double dt) {
    dt_ = Real(dt);
    if (!faults_.old_step) noise_dt_ = dt_;
    if (faults_.seeded_again) generator_ = seed_;
    if (is_carried_) find_forces();
  }

  double temperature() const {
    double squares = 0;
    for (const Bead& bead : beads) squares += dot(bead.v, bead.v);
    return squares / (3.0 * static_cast<double>(beads.size()) - 3);
  }

  double pressure() const {
    double virial = 0;
    for (const Link& link : links_) {
      virial += link.r * (push_of(link) + (faults_.virial_sign ? -1 : 1) * dot(link.force, link.e));
    }
    return (static_cast<double>(beads.size()) * temperature() + virial / 3) / box_[0] / box_[1] /
           box_[2];
  }

 private:
  struct Link {
    std::size_t i, j;
    Triple e;
    Real r, w;
    bool wraps;
    Triple force = {};  ///< of a carried friction and noise
  };

  static Real dot(const Triple& a, const Triple& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
  static Triple sum(Real x, const Triple& a, Real y, const Triple& b) {
    return {x * a[0] + y * b[0], x * a[1] + y * b[1], x * a[2] + y * b[2]};
  }

  void try_link(std::size_t i, std::size_t j) {
    Triple d = sum(1, beads[i].r, -1, beads[j].r);
    bool wraps = false;
    for (int a = 0; a < 3; ++a) {
      if (2 * std::abs(d[a]) < box_[a]) continue;
      d[a] -= std::copysign(box_[a], d[a]);
      wraps = true;
      if (faults_.on_face_lost && beads[i].r[a] * beads[j].r[a] == 0) return;
    }
    if (!(dot(d, d) < cutoff_ * cutoff_)) return;
    const Real r = std::sqrt(dot(d, d));
    links_.push_back({i, j, sum(1 / r, d, 0, d), r, std::max<Real>(0, 1 - r / cutoff_), wraps});
  }

  /// From a grid of cells, unless the box has too few.
  void find_links() {
    const Real volume_each = box_[0] * box_[1] * box_[2] / Real(beads.size());
    std::array<int, 3> cells{}, reach{}, own{};
    for (int a = 0; a < 3; ++a) {
      cells[a] =
          static_cast<int>(box_[a] / std::max(Real(1.001) * cutoff_, std::cbrt(volume_each)));
      if (cells[a] < 3) cells[a] = 1;
      reach[a] = cells[a] > 1 ? 1 : 0;
    }
    std::vector<int> last(std::size_t{1} * cells[0] * cells[1] * cells[2], -1), earlier;
    const auto last_in = [&](int x, int y, int z) -> int& {
      const auto at = [&](int a, int cell) {
        return cell < 0 ? cells[a] - 1 : cell < cells[a] ? cell : 0;
      };
      return last[(at(0, own[0] + x) * cells[1] + at(1, own[1] + y)) * cells[2] +
                  at(2, own[2] + z)];
    };
    links_.clear();
    for (std::size_t i = 0; i < beads.size(); ++i) {
      for (int a = 0; a < 3; ++a) {
        Real& x = beads[i].r[a];
        if (x < 0 || x >= box_[a]) x -= box_[a] * std::floor(x / box_[a]);
        own[a] = std::clamp(static_cast<int>(x / box_[a] * Real(cells[a])), 0, cells[a] - 1);
      }
      for (int x = -reach[0]; x <= reach[0]; ++x) {
        for (int y = -reach[1]; y <= reach[1]; ++y) {
          for (int z = -reach[2]; z <= reach[2]; ++z) {
            for (int j = last_in(x, y, z); j >= 0; j = earlier[j]) try_link(i, j);
          }
        }
      }
      earlier.push_back(std::exchange(last_in(0, 0, 0), static_cast<int>(i)));
    }
  }

  /// Lucy's kernel at r = 0, and its −W′/r.
  Real peak() const { return 105 / (16 * std::numbers::pi_v<Real> * cutoff_ * cutoff_ * cutoff_); }
  Real slope(const Link& link) const { return 12 * peak() / (cutoff_ * cutoff_) * link.w * link.w; }

  void sum_densities() {
    for (Bead& bead : beads) bead.density = peak();
    for (const Link& link : links_) {
      const Real weight = peak() * (4 - 3 * link.w) * link.w * link.w * link.w;
      beads[link.i].density += weight;
      beads[link.j].density += weight;
    }
  }

  /// By the continuity equation, from half a step before the present to half a step after it.
  void find_gains_of_density() {
    gains_.assign(beads.size(), 0);
    for (const Link& link : links_) {
      const Real gain =
          -(dt_ + last_dt_) / 2 * slope(link) * link.r * dot(velocity_of(link), link.e);
      gains_[link.i] += gain;
      gains_[link.j] += gain;
    }
    last_dt_ = dt_;
  }

  void drift() {
    bool has_moved = false;
    for (Bead& bead : beads) {
      const Triple r = sum(1, bead.r, dt_, bead.v);
      has_moved |= r != std::exchange(bead.r, r);
    }
    if (has_moved) find_links();
    if (!is_sdpd_) return;
    const std::vector<Bead> old = beads;
    if (!has_continuity_) sum_densities();
    for (std::size_t k = 0; k < beads.size(); ++k) {
      if (has_continuity_) beads[k].density += gains_[k];
      beads[k].u *= std::pow(beads[k].density / old[k].density, Real(2) / 3);
    }
  }

  Real push_of(const Link& link) const {
    if (!is_sdpd_) return repulsion_ * link.w;
    const Bead &i = beads[link.i], &j = beads[link.j];
    return 2 * (i.u / i.density + j.u / j.density) / 3 * slope(link) * link.r;
  }

  Triple velocity_of(const Link& link) const {
    return sum(1, beads[link.i].v, -1, beads[link.j].v);
  }

  void push(const Link& link, const Triple& impulse) {
    beads[link.i].v = sum(1, beads[link.i].v, 1, impulse);
    beads[link.j].v = sum(1, beads[link.j].v, -1, impulse);
  }

  /// The pair shares the kinetic energy that the impulse takes, unless it has too little to give.
  void exchange(const Link& link, const Triple& impulse) {
    const Real heat = (faults_.lost_heat ? Real(-0.45) : Real(-0.5)) *
                      dot(impulse, sum(1, velocity_of(link), 1, impulse));
    if (!in_bath_) {
      if (std::min(beads[link.i].u, beads[link.j].u) + heat <= 0) return;
      beads[link.i].u += heat;
      beads[link.j].u += heat;
    }
    push(link, impulse);
  }

  void kick() {
    for (const Link& link : links_) push(link, sum(dt_ / 2 * push_of(link), link.e, 0, link.e));
    if (!is_carried_) return;
    for (const Link& link : links_) exchange(link, sum(dt_ / 2, link.force, 0, link.force));
  }

  Real random(const Link& link) {
    const double own = next_random(generator_) * (faults_.loud ? std::sqrt(1.03) : 1);
    if (!faults_.weak_hash) return Real(own);
    std::uint64_t key = (seed_ << 34) + (steps_ << 17) + link.j;
    return Real(std::sqrt(0.9) * own + std::sqrt(0.1) * next_random(key));
  }

  /// `respond(γ, T)` gives the factors of the velocity and of the noise, in one direction.
  Triple response(const Link& link, const Triple& v, const auto& respond) {
    const Bead &i = beads[link.i], &j = beads[link.j];
    const Real t_i = in_bath_ ? bath_ : i.u / capacity_, t_j = in_bath_ ? bath_ : j.u / capacity_;
    const Real harmonic = in_bath_ ? bath_ : 2 * t_i * (t_j / (t_i + t_j));
    if (!is_sdpd_) {
      const auto [drag, noise] =
          respond(friction_ * link.w * link.w * (bath_ / harmonic), harmonic);
      return sum(drag * dot(v, link.e) + noise * random(link), link.e, 0, link.e);
    }
    const Real kept = 1 - harmonic / (t_i + t_j) / capacity_;
    const Real across = 5 * friction_ / 3 * slope(link) / (i.density * j.density) * kept;
    const Triple g = {random(link), Real(next_random(generator_)), Real(next_random(generator_))};
    const auto part = [&](Real gamma, Real share) {
      const auto [drag, noise] = respond(gamma, share * harmonic / kept);
      return sum(drag, v, noise, g);
    };
    const Triple sideways = part(across, 1);
    return sum(
        1, sideways,
        dot(sum(1, part(2 * across, faults_.weak_along ? Real(8) / 9 : 1), -1, sideways), link.e),
        link.e);
  }

  void find_forces() {
    for (Link& link : links_) {
      const Triple theirs = (faults_.old_images && link.wraps ? older_ : beads)[link.j].v;
      link.force =
          response(link, sum(1, beads[link.i].v, -1, theirs), [&](Real gamma, Real temperature) {
            return std::pair{-gamma, std::sqrt(2 * temperature * gamma / noise_dt_)};
          });
    }
    if (faults_.old_images) older_ = beads;
  }

  /// The decay factor is written plainly, and so loses digits at a small γΔt.
  void relax(const Link& link) {
    exchange(link, response(link, velocity_of(link), [&](Real gamma, Real temperature) {
               const Real loss = 1 - std::exp(-2 * gamma * dt_);
               return std::pair{-loss / 2, std::sqrt(temperature * loss * (2 - loss) / 2)};
             }));
  }

  void conduct(const Link& link) {
    Real &i = beads[link.i].u, &j = beads[link.j].u;
    std::uint64_t last = generator_ - 0x9e3779b97f4a7c15;
    const Real heat = kappa_ * dt_ * link.w * link.w * (capacity_ / i - capacity_ / j) +
                      std::sqrt(2 * kappa_ * dt_) * link.w *
                          Real(next_random(faults_.shared_noise ? last : generator_));
    if (std::min(i + heat, j - heat) <= 0) return;
    i += heat;
    j -= heat;
  }

  Faults faults_;
  bool in_bath_ = has("bath"), is_sdpd_ = has("sdpd"), is_carried_ = has("carried"),
       has_continuity_ = has("continuity");
  Triple box_;
  Real dt_, noise_dt_, cutoff_, capacity_, bath_, repulsion_, friction_, kappa_, last_dt_ = 0;
  std::uint64_t seed_, generator_ = 0, steps_ = 0;
  std::vector<Link> links_;
  std::vector<Bead> older_;
  std::vector<Real> gains_;
};

}  // namespace plain
