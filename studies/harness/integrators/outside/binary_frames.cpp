#include "studies/harness/integrators/outside/binary_frames.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstring>
#include <stdexcept>

namespace sdpd {
namespace {

static_assert(sizeof(XyzFrame::Row) == 7 * sizeof(double));
constexpr double end_of_run = -1;

double next_double(ChildProcess& process) {
  const std::string_view bytes = process.next_bytes(sizeof(double));
  if (bytes.size() < sizeof(double)) throw std::invalid_argument("the output ended early");
  double number = 0;
  std::memcpy(&number, bytes.data(), sizeof(double));
  return number;
}

void expect_marker(ChildProcess& process, double expected, std::string_view place) {
  const double marker = next_double(process);
  if (marker == expected) return;
  throw std::invalid_argument(fmt::format(
      "{} with the double {}, not with {}: is something else printed, or a frame of another size?",
      place, expected, marker));
}

}  // namespace

std::string binary_start(std::span<const ParticleState> particles) {
  std::string bytes(particles.size() * sizeof(XyzFrame::Row), '\0');
  char* next = bytes.data();
  for (const ParticleState& particle : particles) {
    const Vec3 r = particle.position, v = particle.velocity;
    const double row[] = {r.x, r.y, r.z, v.x, v.y, v.z, particle.energy};
    std::memcpy(next, row, sizeof row);
    next += sizeof row;
  }
  return bytes;
}

XyzFrame read_binary_frame(ChildProcess& process, std::size_t particles, std::int64_t step) {
  expect_marker(process, static_cast<double>(step), "the frame must start");
  const std::string_view bytes = process.next_bytes(particles * sizeof(XyzFrame::Row));
  if (const std::size_t received = bytes.size() / sizeof(XyzFrame::Row); received < particles) {
    throw std::invalid_argument(
        fmt::format("the frame is cut short after {} of its {} particles", received, particles));
  }
  XyzFrame frame;
  frame.has_energies = true;
  frame.rows.resize(particles);
  std::memcpy(static_cast<void*>(frame.rows.data()), bytes.data(), bytes.size());
  for (std::size_t k = 0; k < particles; ++k) {
    const auto& [r, v, energy] = frame.rows[k];
    if (std::isfinite(r[0] + r[1] + r[2] + v[0] + v[1] + v[2] + energy)) continue;
    throw std::invalid_argument(fmt::format("particle {} has a number that is not finite", k + 1));
  }
  return frame;
}

double read_reading(ChildProcess& process, const char* name) {
  if (const double number = next_double(process); std::isfinite(number)) return number;
  throw std::invalid_argument(fmt::format("the frame's {} is not finite", name));
}

void read_end_of_run(ChildProcess& process) {
  expect_marker(process, end_of_run, "a run must end");
}

}  // namespace sdpd
