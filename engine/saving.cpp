// A system's state as bytes, for the same program to read back.

#include <algorithm>
#include <cstring>

#include "engine/passes/passes.hpp"

namespace sdpd {
namespace {

/// Everything that neither the constructor's arguments nor the positions determine.
std::vector<std::span<std::byte>> saved_parts(State& state) {
  const auto one = [](auto& value) { return std::as_writable_bytes(std::span(&value, 1)); };
  const auto many = [](auto& values) { return std::as_writable_bytes(std::span(values)); };
  Particles& particles = state.particles;
  return {one(state.piston_position), one(state.noise_occasions), one(state.counts),
          one(state.freshness),       many(particles.id),         many(particles.site),
          many(particles.motion),     many(particles.entropy),    many(particles.temperature),
          many(particles.pressure)};
}

}  // namespace

std::vector<std::byte> System::save() {
  std::vector<std::byte> bytes;
  for (const auto part : saved_parts(*state_)) bytes.insert(bytes.end(), part.begin(), part.end());
  return bytes;
}

void System::restore(std::span<const std::byte> saved) {
  const auto parts = saved_parts(*state_);
  std::size_t size = 0;
  for (const auto part : parts) size += part.size();
  if (saved.size() != size) throw std::invalid_argument("the saved state is of another system");
  for (const auto part : parts) {
    std::memcpy(part.data(), saved.data(), part.size());
    saved = saved.subspan(part.size());
  }
  locate(*state_);
  state_->freshness = std::min(state_->freshness, Freshness::thermodynamics);
}

}  // namespace sdpd
