#pragma once

#include <cstdint>
#include <string_view>

namespace sdpd {

/// The 64-bit FNV-1a hash, which is the same on every machine. Noise keys and stored jobs rest on
/// it.
constexpr std::uint64_t digest(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return hash;
}

}  // namespace sdpd
