// A half Verlet list, built from cells. Periodic images are ghosts, so any box size will do.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <vector>

#include "model.hpp"

namespace blind {

class Neighbours {
 public:
  // A particle or one of its ghosts.
  struct Site {
    Vec x, v, shift;
    std::size_t owner;
  };
  // Indices of sites. The first is never a ghost.
  struct Pair {
    std::uint32_t a, b;
  };

  Neighbours(const Model& model, std::size_t count)
      : box_(model.box),
        skin_(0.3 * model.cutoff),
        range_(model.cutoff + skin_),
        fault_(model.fault),
        count_(count) {
    // A dilute gas gets wider cells, so that they do not outnumber the particles.
    const double spacing = std::cbrt(box_[0] * box_[1] * box_[2] / static_cast<double>(count));
    for (int k = 0; k < 3; ++k) {
      cells_[k] = std::max(1, static_cast<int>(box_[k] / std::max(range_, spacing)));
      reach_[k] = static_cast<int>(std::ceil(range_ * cells_[k] / box_[k]));
    }
    members_.resize(flat({0, 0, cells_[2]}, cells_));
    for (int z = 0; z <= reach_[2]; ++z)
      for (int y = z > 0 ? -reach_[1] : 0; y <= reach_[1]; ++y)
        for (int x = z > 0 || y > 0 ? -reach_[0] : 0; x <= reach_[0]; ++x)
          stencil_.push_back({x, y, z});
  }

  // Brings the sites and pairs up to date. A rebuild wraps the particles into the box.
  void update(std::vector<Particle>& particles) {
    const bool rebuild = expired(particles);
    if (rebuild) {
      bin(particles);
      make_sites(particles);
      find_pairs();
    }
    for (std::size_t s = 0; s < sites_.size(); ++s) {
      Site& site = sites_[s];
      const bool ghost = s >= count_;
      if (!(ghost && fault_ == Fault::kStaleGhostPositions))
        site.x = particles[site.owner].x + site.shift;
      if (!(ghost && rebuild && fault_ == Fault::kUnpackedGhostVelocities))
        site.v = particles[site.owner].v;
    }
  }

  // The first sites are the particles themselves, in the order of their cells.
  const std::vector<Site>& sites() const { return sites_; }
  const std::vector<Pair>& pairs() const { return pairs_; }

 private:
  using Cell = std::array<int, 3>;
  struct Span {
    std::uint32_t begin, end;
  };

  static std::size_t flat(const Cell& c, const Cell& size) {
    return (static_cast<std::size_t>(c[2]) * size[1] + c[1]) * size[0] + c[0];
  }

  // The half stencil never looks down, so there are no ghost cells under the box.
  std::size_t padded(const Cell& c) const {
    return flat({c[0] + reach_[0], c[1] + reach_[1], c[2]},
                {cells_[0] + 2 * reach_[0], cells_[1] + 2 * reach_[1], 0});
  }

  bool expired(const std::vector<Particle>& particles) const {
    if (built_at_.empty()) return true;
    const double limit = fault_ == Fault::kWholeSkinTrigger ? skin_ : skin_ / 2;
    for (std::size_t i = 0; i < count_; ++i) {
      const Vec moved = particles[i].x - built_at_[i];
      if (!(dot(moved, moved) <= limit * limit)) return true;
    }
    return false;
  }

  void bin(std::vector<Particle>& particles) {
    for (auto& cell : members_) cell.clear();
    built_at_.resize(count_);
    for (std::size_t i = 0; i < count_; ++i) {
      Vec& x = particles[i].x;
      Cell c{};
      for (int k = 0; k < 3; ++k) {
        if (!std::isfinite(x[k])) throw std::runtime_error("a position is not finite");
        x[k] -= box_[k] * std::floor(x[k] / box_[k]);
        c[k] = static_cast<int>(std::clamp(x[k] / box_[k] * cells_[k], 0.0, cells_[k] - 1.0));
      }
      members_[flat(c, cells_)].push_back(i);
      built_at_[i] = x;
    }
  }

  void make_sites(const std::vector<Particle>& particles) {
    const std::size_t room =
        fault_ == Fault::kCellOverflow ? 3 * count_ / (2 * members_.size()) + 1 : count_;
    spans_.assign(padded({-reach_[0], -reach_[1], cells_[2] + reach_[2]}), {});
    std::uint32_t used = 0;
    const auto fill = [&](const Cell& c, bool ghosts) {
      Cell home{};
      Vec shift{};
      for (int k = 0; k < 3; ++k) {
        home[k] = (c[k] % cells_[k] + cells_[k]) % cells_[k];
        const int image = (c[k] - home[k]) / cells_[k];
        shift[k] = image * box_[k];
      }
      if (ghosts != (home != c)) return;
      if (fault_ == Fault::kEdgeImagesMissing && shift[0] != 0 && shift[2] != 0) return;
      const auto& members = members_[flat(home, cells_)];
      spans_[padded(c)] = {used, used + static_cast<std::uint32_t>(std::min(members.size(), room))};
      for (const std::size_t i : members) {
        if (used == sites_.size()) sites_.emplace_back();
        Site& site = sites_[used++];
        site.x = particles[i].x + shift;
        site.shift = shift;
        site.owner = i;
      }
    };
    for (const bool ghosts : {false, true})
      for (int z = 0; z < cells_[2] + reach_[2]; ++z)
        for (int y = -reach_[1]; y < cells_[1] + reach_[1]; ++y)
          for (int x = -reach_[0]; x < cells_[0] + reach_[0]; ++x) fill({x, y, z}, ghosts);
    sites_.resize(used);
  }

  void find_pairs() {
    pairs_.clear();
    for (int z = 0; z < cells_[2]; ++z)
      for (int y = 0; y < cells_[1]; ++y)
        for (int x = 0; x < cells_[0]; ++x)
          for (const Cell& d : stencil_)
            pair_up(spans_[padded({x, y, z})], spans_[padded({x + d[0], y + d[1], z + d[2]})],
                    d == Cell{});
  }

  void pair_up(Span here, Span there, bool same_cell) {
    for (std::uint32_t a = here.begin; a < here.end; ++a)
      for (std::uint32_t b = same_cell ? a + 1 : there.begin; b < there.end; ++b) {
        const Vec d = sites_[a].x - sites_[b].x;
        if (dot(d, d) < range_ * range_) pairs_.push_back({a, b});
      }
  }

  Vec box_;
  double skin_, range_;
  Fault fault_;
  std::size_t count_;
  Cell cells_{}, reach_{};
  std::vector<Cell> stencil_;
  std::vector<std::vector<std::size_t>> members_;
  std::vector<Span> spans_;
  std::vector<Vec> built_at_;
  std::vector<Site> sites_;
  std::vector<Pair> pairs_;
};

}  // namespace blind
