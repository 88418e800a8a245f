#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "studies/cli/command.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"

namespace sdpd {
namespace {

template <class Integer>
Integer integer_from(Integer least, const std::string& text) {
  const auto number = parse_exactly<Integer>(text);
  if (!number || *number < least) {
    throw InputError(fmt::format("'{}' is not a whole number from {} to {}", text, least,
                                 std::numeric_limits<Integer>::max()));
  }
  return *number;
}

}  // namespace

Receiver into(bool& flag) {
  return [&flag](const std::string&) { flag = true; };
}

Receiver into(std::string& text) {
  return [&text](const std::string& given) { text = given; };
}

Receiver into(std::filesystem::path& path) {
  return [&path](const std::string& text) {
    if (text.empty()) throw InputError("the path is empty");
    path = text;
  };
}

Receiver into(double& finite_number) {
  return [&finite_number](const std::string& text) {
    const auto number = parse_exactly<double>(text);
    if (!number || !std::isfinite(*number)) {
      throw InputError(fmt::format("'{}' is not a finite number", text));
    }
    finite_number = *number;
  };
}

double number_above(double least, const std::string& text) {
  double number = 0;
  into(number)(text);
  if (number <= least) throw InputError(fmt::format("'{}' is not above {}", text, least));
  return number;
}

Receiver into(int& positive_count) {
  return [&positive_count](const std::string& text) { positive_count = integer_from(1, text); };
}

Receiver into(std::uint64_t& whole_number) {
  return [&whole_number](const std::string& text) {
    whole_number = integer_from<std::uint64_t>(0, text);
  };
}

}  // namespace sdpd
