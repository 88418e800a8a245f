#pragma once

#include <stdexcept>

namespace sdpd {

/// Bad usage or input: exit status 2. The message names the file, line or key, and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace sdpd
