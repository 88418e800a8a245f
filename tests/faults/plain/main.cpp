// A plain program behind docs/your-engine.md, which shares no code with the suite. Without options
// it solves DPDE in double precision, with fresh noise that its seed repeats, and serves. The
// variable VARIANT lists its options. These are sound:
//   bath, sdpd     it solves DPD, or SDPD for the ideal gas with Lucy's kernel
//   carried        friction and noise are forces of velocity Verlet
//   no-repeats     its random numbers also depend on the velocities at the start
//   single         it computes in single precision
//   text           it does not serve
//   continuity     in SDPD it integrates the densities, which are half a step old
// fluid.hpp lists the faults.

#include <fmt/format.h>

#include <cstdio>
#include <fstream>
#include <iostream>

#include "fluid.hpp"

namespace plain {
namespace {

Parameters read_parameters() {
  Parameters all;
  std::ifstream file("parameters.txt");
  for (std::string key, value; std::getline(file, key, '=') && std::getline(file, value);) {
    all[key] = std::strtod(value.c_str(), nullptr);
  }
  return all;
}

/// Seven for each particle.
std::vector<double> read_start(std::size_t particles) {
  std::vector<double> numbers(7 * particles);
  if (!has("text")) {
    std::ifstream("start.bin")
        .read(reinterpret_cast<char*>(numbers.data()),
              static_cast<std::streamsize>(numbers.size() * sizeof(double)));
    return numbers;
  }
  std::ifstream file("start.xyz");
  auto next = numbers.begin();
  for (std::string line; std::getline(file, line);) {
    char* rest = &line[1];
    for (int k = 0; k < 7 && line[0] == 'X'; ++k) *next++ = std::strtod(rest, &rest);
  }
  return numbers;
}

void write(const std::vector<double>& numbers) {
  std::fwrite(numbers.data(), sizeof(double), numbers.size(), stdout);
}

template <class Real>
void write_frame(const Fluid<Real>& fluid, long long step) {
  if (has("text")) {
    fmt::print(
        "{}\nProperties=pos:R:3:velo:R:3:internal_energy:R:1 step={} temperature={} pressure={}\n",
        fluid.beads.size(), step, fluid.temperature(), fluid.pressure());
    for (const auto& b : fluid.beads)
      fmt::print("{} {} {} {} {} {} {}\n", b.r[0], b.r[1], b.r[2], b.v[0], b.v[1], b.v[2], b.u);
    return;
  }
  std::vector<double> numbers = {static_cast<double>(step)};
  for (const auto& b : fluid.beads)
    numbers.insert(numbers.end(), {b.r[0], b.r[1], b.r[2], b.v[0], b.v[1], b.v[2], b.u});
  numbers.insert(numbers.end(), {fluid.temperature(), fluid.pressure()});
  write(numbers);
}

template <class Real>
void simulate() {
  Parameters p = read_parameters();
  Fluid<Real> fluid(p, read_start(std::llround(p["particles"])));
  const long long steps = std::llround(p["steps"]), every = std::llround(p["frame_every"]),
                  leg = std::llround(p["second_leg_at"]);
  for (long long step = 1; step <= steps; ++step) {
    fluid.advance();
    if (step % every == 0) write_frame(fluid, step);
    if (step == leg) fluid.start_second_leg(p["second_dt"]);
  }
}

}  // namespace
}  // namespace plain

int main(int count, char** arguments) {
  using plain::has;
  const std::string mode = count > 1 ? arguments[1] : "";
  const auto simulate = has("single") ? plain::simulate<float> : plain::simulate<double>;
  if (mode == "run") {
    simulate();
  } else if (mode == "serve") {
    for (std::string line; std::getline(std::cin, line);) {
      simulate();
      plain::write({-1});
      std::fflush(stdout);
    }
  } else {
    fmt::print(
        "name=plain\nfile=plain-dpde\npapers_equations=yes\nreports=temperature "
        "pressure\nsecond_leg=yes\nserves={}\n{}\n",
        has("text") ? "no" : "yes",
        has("bath")   ? "model=dpd"
        : has("sdpd") ? "kernels=lucy\neos=ideal"
                      : "model=dpde\nconductivity=yes");
  }
}
