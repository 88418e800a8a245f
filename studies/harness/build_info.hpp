#pragma once

#include <string_view>

namespace sdpd {

struct BuildInfo {
  std::string_view version;
  std::string_view commit;  ///< ends in "-dirty" if files were changed; "unknown" outside git
  std::string_view compiler;
  /// A digest of all code that can change samples, with the compiler and its options.
  std::string_view code_identity;
};

/// Defined in a file that cmake/WriteBuildInfo.cmake refreshes at every build.
const BuildInfo& build_info();

}  // namespace sdpd
