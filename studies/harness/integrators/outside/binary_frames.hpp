#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "engine/system.hpp"
#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/xyz.hpp"

// The frames of an engine that serves: the step, and seven numbers a particle, all as doubles.

namespace sdpd {

std::string binary_start(std::span<const ParticleState> particles);

/// These throw std::invalid_argument for other output than the contract asks for.
XyzFrame read_binary_frame(ChildProcess& process, std::size_t particles, std::int64_t step);
/// One of the numbers that follow the particles. `name` is for a message.
double read_reading(ChildProcess& process, const char* name);
void read_end_of_run(ChildProcess& process);

}  // namespace sdpd
