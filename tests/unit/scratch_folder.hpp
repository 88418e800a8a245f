#pragma once

#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <string>

#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {

class InScratchFolder : public testing::Test {
 protected:
  InScratchFolder() {
    std::string name = std::filesystem::temp_directory_path() / "sdpd-test-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) throw std::runtime_error("no scratch folder");
    folder = name;
  }
  ~InScratchFolder() override { std::filesystem::remove_all(folder); }

  std::filesystem::path file_with(const std::string& name, const std::string& content) const {
    write_atomically(folder / name, content);
    return folder / name;
  }

  std::filesystem::path folder;
};

/// The message of the InputError that `action` throws.
template <class Action>
std::string refusal_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

inline std::filesystem::path stored_format(const std::string& name) {
  return std::filesystem::path(SDPD_SOURCE_DIR) / "tests/formats" / name;
}

}  // namespace sdpd
