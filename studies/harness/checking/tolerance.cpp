#include <cmath>

#include "studies/harness/checking/checks.hpp"
#include "studies/harness/input_error.hpp"

namespace sdpd::checking {

Tolerance Tolerance::parse(std::string_view text) {
  const bool in_percent = text.ends_with('%');
  const auto size = parse_number(text.substr(0, text.size() - (in_percent ? 1 : 0)));
  if (!size || *size < 0) {
    throw InputError(excerpt(text) + " is neither a number from 0 nor a percentage such as 2%");
  }
  return in_percent ? Tolerance{*size / 100, Kind::relative} : Tolerance{*size};
}

double Tolerance::around(double reference) const {
  return kind == Kind::relative ? size * std::abs(reference) : size;
}

}  // namespace sdpd::checking
