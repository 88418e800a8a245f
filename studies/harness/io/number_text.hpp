#pragma once

#include <string>

namespace sdpd {

/// To so many significant digits, such as "1540", "0.0123" or "1.47e9".
std::string number_text(double value, int digits = 6);

/// Rounded to two digits of the error, such as "1975.0 ± 2.1" or "(1.4661 ± 0.0012)e9".
std::string plus_minus(double value, double error, int most_digits = 7);

}  // namespace sdpd
