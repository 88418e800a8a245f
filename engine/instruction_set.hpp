#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

/// The vector instructions in use: the best that the processor offers, unless another was chosen.
std::string instruction_set();

/// Those that this build has and this processor offers, best first.
std::vector<std::string> available_instruction_sets();

/// For tests and benchmarks; not while another thread simulates. Throws std::invalid_argument for
/// one that is not available.
void use_instruction_set(std::string_view name);

}  // namespace sdpd
