// A system's state as bytes, for the same program to read back.

#include <algorithm>
#include <cstring>
#include <utility>

#include "engine/passes/passes.hpp"

namespace sdpd {
namespace {

/// Everything that neither the constructor's arguments nor the positions determine.
std::vector<std::span<std::byte>> saved_parts(State& state) {
  const auto one = [](auto& value) { return std::as_writable_bytes(std::span(&value, 1)); };
  const auto many = [](auto& values) { return std::as_writable_bytes(std::span(values)); };
  Particles& particles = state.particles;
  return {one(state.piston_position),    one(state.noise_occasions), one(state.counts),
          one(state.has_thermodynamics), many(particles.id),         many(particles.site),
          many(particles.motion),        many(particles.entropy),    many(particles.temperature),
          many(particles.pressure)};
}

void put(std::vector<std::byte>& bytes, std::span<const std::byte> part) {
  bytes.insert(bytes.end(), part.begin(), part.end());
}

std::span<const std::byte> take(std::span<const std::byte>& bytes, std::size_t size) {
  if (size > bytes.size()) throw std::invalid_argument("the saved state is of another system");
  return std::exchange(bytes, bytes.subspan(size)).first(size);
}

void put_with_size(std::vector<std::byte>& bytes, std::span<const std::byte> part) {
  const std::uint64_t size = part.size();
  put(bytes, std::as_bytes(std::span(&size, 1)));
  put(bytes, part);
}

std::span<const std::byte> take_with_size(std::span<const std::byte>& bytes) {
  std::uint64_t size = 0;
  std::memcpy(&size, take(bytes, sizeof size).data(), sizeof size);
  return take(bytes, size);
}

}  // namespace

std::vector<std::byte> System::save() {
  std::vector<std::byte> bytes;
  for (const auto part : saved_parts(*state_)) put(bytes, part);
  for (const auto& [name, values] : state_->memory) {
    put_with_size(bytes, std::as_bytes(std::span(name)));
    put_with_size(bytes, values);
  }
  return bytes;
}

void System::restore(std::span<const std::byte> saved) {
  const auto parts = saved_parts(*state_);
  std::size_t size = 0;
  for (const auto part : parts) size += part.size();
  std::span<const std::byte> particles = take(saved, size);
  decltype(State::memory) memory;
  while (!saved.empty()) {
    const auto name = take_with_size(saved), values = take_with_size(saved);
    memory[{reinterpret_cast<const char*>(name.data()), name.size()}] = {values.begin(),
                                                                         values.end()};
  }
  state_->memory = std::move(memory);
  for (const auto part : parts) std::ranges::copy(take(particles, part.size()), part.begin());
  locate(*state_);
  state_->has_forces = false;
}

}  // namespace sdpd
