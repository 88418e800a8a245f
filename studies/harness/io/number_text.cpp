#include "studies/harness/io/number_text.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

int decade_of(double value) { return static_cast<int>(std::floor(std::log10(std::abs(value)))); }

}  // namespace

std::string number_text(double value, int digits) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "∞" : "-∞";
  std::string text = fmt::format("{:.{}g}", value, digits);
  const std::size_t e = text.find('e');
  if (e == std::string::npos) return text;
  const int exponent = std::stoi(text.substr(e + 1));
  if (exponent > 0 && exponent < 6) return fmt::format("{:.0f}", std::stod(text));
  return fmt::format("{}e{}", text.substr(0, e), exponent);
}

std::string plus_minus(double value, double error, int most_digits) {
  if (error == 0 || !std::isfinite(value)) return number_text(value, most_digits - 1);
  if (!std::isnormal(error)) return fmt::format("{} ± {}", number_text(value), number_text(error));
  const int leading = decade_of(std::max(std::abs(value), std::abs(error)));
  const int last = std::min(decade_of(error) - 1, leading - 1);

  if (leading - last >= most_digits) {
    return fmt::format("{} ± {}", number_text(value, most_digits), number_text(error, 2));
  }
  if (leading >= -3 && leading < 6) {
    const int decimals = std::max(-last, 0);
    return fmt::format("{:.{}f} ± {:.{}f}", value, decimals, error, decimals);
  }
  const double scale = std::pow(10.0, leading);
  return fmt::format("({:.{}f} ± {:.{}f})e{}", value / scale, leading - last, error / scale,
                     leading - last, leading);
}

}  // namespace sdpd
