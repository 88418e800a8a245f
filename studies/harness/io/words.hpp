#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

/// The position of `name`. Throws an InputError that lists the choices if it is not among them.
std::size_t choose(std::string_view what, std::string_view name,
                   const std::vector<std::string>& choices);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// The parts between any of the separators, trimmed. Empty parts are kept.
std::vector<std::string> parts_of(std::string_view text, std::string_view separators);

std::string lower_cased(std::string text);

/// A command line that a POSIX shell splits back into exactly these words.
std::string shell_words(const std::vector<std::string>& words);

}  // namespace sdpd
