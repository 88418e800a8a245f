// A plain program of DPDE and DPD behind docs/contract.md, which shares no code with the suite:
// velocity Verlet, and then an exact update of each pair. The variable VARIANT lists its options:
//   bath           it solves DPD
//   no-repeats     it makes no promise about its seed
//   lost-heat      a tenth of the heat of friction is lost
//   shared-noise   conduction uses the random number of the impulse
//   short-cutoff   the cut-off is a fifth too short

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace {

using Triple = std::array<double, 3>;

struct Bead {
  Triple r, v;
  double u;
};

struct Link {
  std::size_t i, j;
  Triple e;
  double w;
};

bool has(const char* option) {
  const char* const variant = std::getenv("VARIANT");
  return variant != nullptr && std::string(variant).find(option) != std::string::npos;
}

std::map<std::string, double> read_parameters() {
  std::map<std::string, double> all;
  std::ifstream file("parameters.txt");
  for (std::string key, value; std::getline(file, key, '=') && std::getline(file, value);) {
    all[key] = std::strtod(value.c_str(), nullptr);
  }
  return all;
}

std::vector<Bead> read_beads() {
  std::vector<Bead> beads;
  std::ifstream file("start.xyz");
  for (std::string line; std::getline(file, line);) {
    if (line[0] != 'X') continue;
    char* rest = &line[1];
    const auto next = [&] { return std::strtod(rest, &rest); };
    beads.push_back({{next(), next(), next()}, {next(), next(), next()}, next()});
  }
  return beads;
}

/// From a grid of cells, unless the box has too few.
std::vector<Link> links_of(const std::vector<Bead>& beads, const Triple& box, double cutoff) {
  const double volume_each = box[0] * box[1] * box[2] / static_cast<double>(beads.size());
  std::array<int, 3> cells{};
  for (int a = 0; a < 3; ++a) {
    cells[a] = static_cast<int>(box[a] / std::max(cutoff, std::cbrt(volume_each)));
    if (cells[a] < 3) cells[a] = 1;
  }
  std::vector<int> last(std::size_t{1} * cells[0] * cells[1] * cells[2], -1), earlier;
  std::vector<Link> links;
  links.reserve(8 * beads.size());
  std::array<std::vector<int>, 3> near;
  for (std::size_t i = 0; i < beads.size(); ++i) {
    for (int a = 0; a < 3; ++a) {
      const double share = beads[i].r[a] / box[a];
      const int own = static_cast<int>((share - std::floor(share)) * cells[a]) % cells[a];
      near[a] = {own, (own + 1) % cells[a], (own + cells[a] - 1) % cells[a]};
      near[a].resize(std::min(3, cells[a]));
    }
    const auto last_in = [&](int x, int y, int z) -> int& {
      return last[(x * cells[1] + y) * cells[2] + z];
    };
    const auto try_link = [&](std::size_t j) {
      Triple d{};
      for (int a = 0; a < 3; ++a) {
        d[a] = beads[i].r[a] - beads[j].r[a];
        d[a] -= box[a] * std::rint(d[a] / box[a]);
      }
      const double r = std::sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
      if (r < cutoff) links.push_back({i, j, {d[0] / r, d[1] / r, d[2] / r}, 1 - r / cutoff});
    };
    for (const int x : near[0]) {
      for (const int y : near[1]) {
        for (const int z : near[2]) {
          for (int j = last_in(x, y, z); j >= 0; j = earlier[j]) try_link(j);
        }
      }
    }
    int& own = last_in(near[0][0], near[1][0], near[2][0]);
    earlier.push_back(own);
    own = static_cast<int>(i);
  }
  return links;
}

void simulate() {
  std::map<std::string, double> p = read_parameters();
  std::vector<Bead> beads = read_beads();
  const Triple box{p["box_x"], p["box_y"], p["box_z"]};
  const bool in_bath = has("bath"), shares_noise = has("shared-noise");
  const double dt = p["dt"], capacity = p["heat_capacity"], kappa = p["heat_friction"],
               bath = p["temperature"];
  const double repulsion = p["repulsion"], cutoff = p["cutoff"] * (has("short-cutoff") ? 0.8 : 1);
  const double sigma = p["noise_amplitude"], kept_heat = has("lost-heat") ? 0.9 : 1;
  std::mt19937_64 generator(std::llround(p["seed"]));
  std::normal_distribution<double> gaussian;

  const auto push = [&](const Link& link, double impulse) {
    for (int a = 0; a < 3; ++a) {
      beads[link.i].v[a] += impulse * link.e[a];
      beads[link.j].v[a] -= impulse * link.e[a];
    }
  };
  const auto relax = [&](const Link& link) {
    Bead &i = beads[link.i], &j = beads[link.j];
    const double theta_i = in_bath ? bath : i.u / capacity,
                 theta_j = in_bath ? bath : j.u / capacity;
    const double theta = 2 / (1 / theta_i + 1 / theta_j);
    const double rate = std::pow(sigma * link.w, 2) / theta, first = gaussian(generator);
    double v = 0;
    for (int a = 0; a < 3; ++a) v += (i.v[a] - j.v[a]) * link.e[a];
    const double impulse =
        v * std::expm1(-rate * dt) / 2 + std::sqrt(-theta * std::expm1(-2 * rate * dt) / 2) * first;
    const double heat = -kept_heat * impulse * (v + impulse) / 2;
    const double second = shares_noise || kappa == 0 ? first : gaussian(generator);
    const double conducted = kappa * link.w * link.w * (1 / theta_i - 1 / theta_j) * dt +
                             std::sqrt(2 * kappa * dt) * link.w * second;
    if (in_bath) return push(link, impulse);
    if (i.u + heat + conducted <= 0 || j.u + heat - conducted <= 0) return;
    push(link, impulse);
    i.u += heat + conducted;
    j.u += heat - conducted;
  };

  const long long steps = std::llround(p["steps"]), every = std::llround(p["frame_every"]);
  std::vector<Link> links = links_of(beads, box, cutoff);
  for (long long step = 1; step <= steps; ++step) {
    for (const Link& link : links) push(link, repulsion * link.w * dt / 2);
    for (Bead& bead : beads) {
      for (int a = 0; a < 3; ++a) bead.r[a] += dt * bead.v[a];
    }
    links = links_of(beads, box, cutoff);
    for (const Link& link : links) push(link, repulsion * link.w * dt / 2);
    std::ranges::for_each(links, relax);
    if (step % every != 0) continue;
    fmt::print("{}\nProperties=pos:R:3:velo:R:3:internal_energy:R:1 step={}\n", beads.size(), step);
    for (const auto& [r, v, u] : beads)
      fmt::print("{} {} {} {} {} {} {}\n", r[0], r[1], r[2], v[0], v[1], v[2], u);
  }
}

}  // namespace

int main(int count, char** arguments) {
  if (count > 1 && std::string(arguments[1]) == "run") {
    simulate();
    return 0;
  }
  const char* const variant = std::getenv("VARIANT");
  // The comment makes each variant another program to the store of jobs.
  fmt::print(
      "# "
      "{}\ncontract=1\nname=plain\ndigits=17\nfile=plain-dpde\npapers_equations=yes\nrepeats={}\n{}"
      "\n",
      variant != nullptr ? variant : "", has("no-repeats") ? "no" : "yes",
      has("bath") ? "model=dpd" : "model=dpde\nconductivity=yes");
}
