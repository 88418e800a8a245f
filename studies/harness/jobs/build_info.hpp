#pragma once

#include <string_view>
#include <vector>

namespace sdpd {

/// A digest of the file that defines a protocol, and of the code that this file can call.
struct ProtocolIdentity {
  std::string_view name;
  std::string_view code;
};

struct BuildInfo {
  std::string_view version;
  std::string_view commit;  ///< ends in "-dirty" if files were changed; "unknown" outside git
  std::string_view compiler;
  /// A digest of the engine and the code that drives it, with the compiler and its options.
  std::string_view code_identity;
  std::vector<ProtocolIdentity> protocols;
  std::string_view plugin_protocols;  ///< a digest of the code that a plugin's protocol can call
  std::string_view outside_driver;    ///< a digest of the code that starts an outside engine's runs
  int built_in_studies;
};

/// Defined in a file that cmake/WriteBuildInfo.cmake refreshes at every build.
const BuildInfo& build_info();

}  // namespace sdpd
