#pragma once

#include <filesystem>
#include <string_view>

namespace sdpd {

/// Replaces `file` with `content`, creating its folder if need be. A reader sees the old file or
/// the new one, never a part. Throws InputError, naming the file and the cause, and then leaves
/// the old file as it was.
void write_atomically(const std::filesystem::path& file, std::string_view content);

}  // namespace sdpd
