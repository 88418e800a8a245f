// An outside engine for isothermal DPD (docs/your-engine.md), with velocity Verlet. The environment
// variable FAULT selects one of the faults in faults.csv. Without it the program is sound.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <numbers>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "model.hpp"
#include "neighbours.hpp"

namespace blind {
namespace {

// The output function of SplitMix64.
std::uint64_t mix(std::uint64_t h) {
  h += 0x9e3779b97f4a7c15;
  h = (h ^ (h >> 30)) * 0xbf58476d1ce4e5b9;
  h = (h ^ (h >> 27)) * 0x94d049bb133111eb;
  return h ^ (h >> 31);
}

// Box and Muller's transform of the two halves of a word.
double gaussian(std::uint64_t bits) {
  const double u = (static_cast<double>(bits & 0xffffffff) + 0.5) * 0x1p-32;
  const double turn = static_cast<double>(bits >> 32) * 0x1p-32;
  return std::sqrt(-2 * std::log(u)) * std::cos(2 * std::numbers::pi * turn);
}

class Fluid {
 public:
  Fluid(const Model& model, std::vector<Particle> start)
      : model_(model),
        thin_box_(std::ranges::min(model.box) < 2 * model.cutoff),
        particles_(std::move(start)),
        forces_(particles_.size()),
        neighbours_(model, particles_.size()) {}

  // Prepares a run, or a further one from where the last ended.
  void begin_leg(double dt) {
    const bool first = dt_ == 0;
    if (!first && has(Fault::kStepRescalesVelocities))
      for (Particle& p : particles_) p.v = dt_ / dt * p.v;
    if (first || !has(Fault::kStaleNoiseScale))
      noise_scale_ = model_.noise_amplitude / std::sqrt(dt);
    if (has(Fault::kRestartReplaysNoise)) counter_ = 0;
    dt_ = dt;
    neighbours_.update(particles_);
    if (first && has(Fault::kSortLeavesVelocities)) sorted_ = cell_order();
    compute_forces(has(Fault::kBoostedFirstNoise) ? std::numbers::sqrt3 * noise_scale_
                                                  : noise_scale_);
    if (has(Fault::kNoFirstForce)) std::ranges::fill(forces_, Vec{});
  }

  void step() {
    for (std::size_t i = 0; i < particles_.size(); ++i) {
      Particle& p = particles_[i];
      const Vec half_step = p.v + dt_ / 2 * forces_[i];
      p.x += dt_ * (has(Fault::kSwappedDriftFactors) ? 0.5 * p.v + dt_ * forces_[i] : half_step);
      p.v = half_step;
    }
    if (has(Fault::kSortLeavesVelocities) && ++steps_ % 250 == 0) sort_without_velocities();
    neighbours_.update(particles_);
    compute_forces(noise_scale_);
    for (std::size_t i = 0; i < particles_.size(); ++i) particles_[i].v += dt_ / 2 * forces_[i];
  }

  const std::vector<Particle>& particles() const { return particles_; }

  double temperature() const {
    const double freedoms =
        3 * static_cast<double>(particles_.size()) - (has(Fault::kTemperatureOver3N) ? 0 : 3);
    return freedoms > 0 ? squared_speeds() / freedoms : 0;
  }

  double pressure() const {
    return (squared_speeds() + virial_) / (3 * model_.box[0] * model_.box[1] * model_.box[2]);
  }

 private:
  using Site = Neighbours::Site;

  bool has(Fault fault) const { return model_.fault == fault; }

  double squared_speeds() const {
    const double lag = has(Fault::kMidStepLog) ? dt_ / 2 : 0;
    double sum = 0;
    for (std::size_t i = 0; i < particles_.size(); ++i) {
      const Vec v = particles_[i].v - lag * forces_[i];
      sum += dot(v, v);
    }
    return sum;
  }

  // The key of the random numbers of one evaluation of the forces.
  std::uint64_t noise_key(std::uint64_t seed) const {
    return mix(has(Fault::kSeedShiftsCounter) ? seed + counter_ : mix(seed) + counter_);
  }

  double pair_noise(std::uint64_t key, const Site& a, const Site& b) const {
    const std::uint64_t low = std::min(a.owner, b.owner), high = std::max(a.owner, b.owner);
    // In a thin box two particles can meet through several images, each with noise of its own.
    if (thin_box_)
      for (int k = 0; k < 3; ++k) {
        const double shift = a.owner < b.owner ? b.shift[k] : -b.shift[k];
        key = mix(key + static_cast<std::uint64_t>(std::llround(shift / model_.box[k])));
      }
    if (has(Fault::kAdditiveHash)) return gaussian(mix(low) - 3 * mix(high) + 9 * key);
    return gaussian(mix(key ^ mix(low << 32 | high)));
  }

  // Which of two emulated ranks, side by side along x, holds the site's particle.
  int rank(const Site& site) const { return site.x[0] - site.shift[0] < model_.box[0] / 2 ? 0 : 1; }

  void compute_forces(double noise_scale) {
    if (!has(Fault::kFrozenNoise)) ++counter_;
    const std::array keys{noise_key(model_.seed), noise_key(model_.seed + 1)};
    const bool two_seeds = has(Fault::kRankSeedsDiffer);
    const double cutoff = model_.cutoff;
    const auto& sites = neighbours_.sites();
    std::ranges::fill(forces_, Vec{});
    virial_ = 0;
    for (const auto& pair : neighbours_.pairs()) {
      const Site &a = sites[pair.a], &b = sites[pair.b];
      const Vec d = a.x - b.x;
      const double r2 = dot(d, d);
      if (r2 >= cutoff * cutoff || r2 == 0) continue;
      const double r = std::sqrt(r2), w = 1 - r / cutoff;
      const Vec e = 1 / r * d;
      const double bath_weight = has(Fault::kUnnormalisedDirection) ? w * r : w;
      const double repulsion = model_.repulsion * w;
      const double friction = -model_.friction * bath_weight * bath_weight * dot(e, a.v - b.v);
      const int rank_a = two_seeds ? rank(a) : 0, rank_b = two_seeds ? rank(b) : 0;
      const double noise_a = pair_noise(keys[rank_a], a, b);
      const double noise_b = rank_a == rank_b ? noise_a : pair_noise(keys[rank_b], a, b);
      forces_[a.owner] += (repulsion + friction + noise_scale * bath_weight * noise_a) * e;
      forces_[b.owner] -= (repulsion + friction + noise_scale * bath_weight * noise_b) * e;
      virial_ += r * (has(Fault::kVirialLacksNoise) ? repulsion + friction : repulsion);
    }
  }

  std::vector<std::size_t> cell_order() const {
    std::vector<std::size_t> order(particles_.size());
    for (std::size_t s = 0; s < order.size(); ++s) order[s] = neighbours_.sites()[s].owner;
    return order;
  }

  // As if the particles were stored by cell, and a sort left each velocity in its old slot.
  void sort_without_velocities() {
    const std::vector<Particle> before = particles_;
    std::vector<std::size_t> order = cell_order();
    for (std::size_t s = 0; s < order.size(); ++s) particles_[order[s]].v = before[sorted_[s]].v;
    sorted_ = std::move(order);
  }

  Model model_;
  bool thin_box_;
  std::vector<Particle> particles_;
  std::vector<Vec> forces_;
  Neighbours neighbours_;
  std::vector<std::size_t> sorted_;
  double dt_ = 0, noise_scale_ = 0, virial_ = 0;
  std::uint64_t counter_ = 0, steps_ = 0;
};

class Parameters {
 public:
  Parameters() {
    std::ifstream in("parameters.txt");
    if (!in) throw std::runtime_error("cannot read parameters.txt");
    for (std::string line; std::getline(in, line);)
      if (const auto at = line.find('='); at != std::string::npos)
        values_[line.substr(0, at)] = line.substr(at + 1);
  }

  bool has(const std::string& key) const { return values_.contains(key); }

  double real(const std::string& key) const {
    double value = 0;
    if (!has(key) || !(std::istringstream(values_.at(key)) >> value))
      throw std::runtime_error("parameters.txt gives no number for " + key);
    return value;
  }

  std::uint64_t whole(const std::string& key) const {
    return static_cast<std::uint64_t>(std::llround(real(key)));
  }

 private:
  std::map<std::string, std::string> values_;
};

std::vector<Particle> read_text(std::size_t count) {
  std::ifstream in("start.xyz");
  std::string line, species;
  std::getline(std::getline(in, line), line);
  std::vector<Particle> particles(count);
  for (auto& [x, v] : particles)
    if (!std::getline(in, line) ||
        !(std::istringstream(line) >> species >> x[0] >> x[1] >> x[2] >> v[0] >> v[1] >> v[2]))
      throw std::runtime_error("cannot read start.xyz");
  return particles;
}

std::vector<Particle> read_binary(std::size_t count) {
  std::ifstream in("start.bin", std::ios::binary);
  std::vector<Particle> particles(count);
  for (Particle& p : particles) {
    std::array<double, 7> row{};
    if (!in.read(reinterpret_cast<char*>(row.data()), sizeof row))
      throw std::runtime_error("cannot read start.bin");
    p = {{row[0], row[1], row[2]}, {row[3], row[4], row[5]}};
  }
  return particles;
}

void write_text(std::uint64_t step, const Fluid& fluid) {
  std::printf("%zu\nProperties=species:S:1:pos:R:3:velo:R:3 step=%s", fluid.particles().size(),
              std::to_string(step).c_str());
  std::printf(" temperature=%.17g pressure=%.17g\n", fluid.temperature(), fluid.pressure());
  for (const auto& [x, v] : fluid.particles())
    std::printf("X %.17g %.17g %.17g %.17g %.17g %.17g\n", x[0], x[1], x[2], v[0], v[1], v[2]);
}

void write_numbers(std::initializer_list<double> numbers) {
  std::fwrite(numbers.begin(), sizeof(double), numbers.size(), stdout);
}

void write_binary(std::uint64_t step, const Fluid& fluid) {
  write_numbers({static_cast<double>(step)});
  for (const auto& [x, v] : fluid.particles())
    write_numbers({x[0], x[1], x[2], v[0], v[1], v[2], 0});
  write_numbers({fluid.temperature(), fluid.pressure()});
}

void flush() {
  if (std::fflush(stdout) != 0) throw std::runtime_error("cannot write the output");
}

void simulate(Fault fault, bool binary) {
  const Parameters in;
  const Model model{.box = {in.real("box_x"), in.real("box_y"), in.real("box_z")},
                    .cutoff = in.real("cutoff"),
                    .repulsion = in.real("repulsion"),
                    .friction = in.real("friction"),
                    .noise_amplitude = in.real("noise_amplitude"),
                    .seed = in.whole("seed"),
                    .fault = fault};
  const auto count = in.whole("particles");
  const auto steps = in.whole("steps"), frame_every = in.whole("frame_every");
  const auto second_leg_at = in.has("second_leg_at") ? in.whole("second_leg_at") : steps;
  if (count == 0 || frame_every == 0 || model.cutoff <= 0 || std::ranges::min(model.box) <= 0)
    throw std::runtime_error("particles, frame_every, cutoff and the box must be above 0");

  Fluid fluid(model, binary ? read_binary(count) : read_text(count));
  fluid.begin_leg(in.real("dt"));
  for (std::uint64_t step = 1; step <= steps; ++step) {
    if (step - 1 == second_leg_at) fluid.begin_leg(in.real("second_dt"));
    fluid.step();
    if (step % frame_every != 0) continue;
    (binary ? write_binary : write_text)(step, fluid);
    flush();
  }
  if (binary) write_numbers({-1});
  flush();
}

Fault find_fault(const std::string& name) {
  if (name.empty()) return Fault::kNone;
  for (const auto& [known, fault] : kFaultNames)
    if (name == known) return fault;
  throw std::runtime_error("FAULT names no fault: " + name);
}

// The name includes the fault, since the file is the same for all of them.
void describe(const std::filesystem::path& program, const std::string& fault) {
  std::cout << "contract=1\nmodel=dpd\nname=blind-" << (fault.empty() ? "dpd" : fault)
            << "\nfile=" << program.filename().string()
            << "\npapers_equations=yes\nreports=temperature pressure\nsecond_leg=yes\nserves=yes\n";
}

}  // namespace
}  // namespace blind

int main(int argc, char** argv) try {
  const char* variable = std::getenv("FAULT");
  const std::string name = variable != nullptr ? variable : "";
  const blind::Fault fault = blind::find_fault(name);
  const std::string command = argc == 2 ? argv[1] : "";
  if (command == "describe") {
    blind::describe(argv[0], name);
  } else if (command == "run") {
    blind::simulate(fault, false);
  } else if (command == "serve") {
    for (std::string line; std::getline(std::cin, line);) blind::simulate(fault, true);
  } else {
    throw std::runtime_error("give one of describe, run and serve");
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << "blind-dpd: " << error.what() << '\n';
  return 1;
}
