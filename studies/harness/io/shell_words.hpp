#pragma once

#include <string>
#include <vector>

namespace sdpd {

/// A command line that a POSIX shell splits back into exactly these words.
std::string shell_words(const std::vector<std::string>& words);

}  // namespace sdpd
