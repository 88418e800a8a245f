#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace sdpd {

/// Replaces `file` with `content`, creating its folder if need be. A reader sees the old file or
/// the new one, never a part. Throws InputError, naming the file and the cause, and then leaves
/// the old file as it was.
void write_atomically(const std::filesystem::path& file, std::string_view content);

/// A file that came with this program, given from the folder above bin/. The build tree has the
/// layout of an installation.
std::filesystem::path installed_path(const std::filesystem::path& relative);

/// Nothing if the file cannot be read, or is past 2 GiB.
std::optional<std::string> bytes_in(const std::filesystem::path& file);

}  // namespace sdpd
