#include "studies/harness/report/plot_layout.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

// Layout works on paper coordinates: the logarithm of a value on a logarithmic axis.
double to_paper(double value, Scale scale) {
  return scale == Scale::linear ? value : std::log10(value);
}

Range from_paper(Range range, Scale scale) {
  if (scale == Scale::linear) return range;
  return {std::pow(10.0, range.low), std::pow(10.0, range.high)};
}

struct Spot {
  double x, y;
};

/// Where there is ink: points, the ends of error bars, and places along lines.
std::vector<Spot> ink_of(const Plot& plot) {
  std::vector<Spot> ink;
  for (const Curve& curve : plot.curves) {
    const bool joined = curve.mark != Mark::points && curve.mark != Mark::open_points;
    std::optional<Spot> last;
    for (const auto& [x, y, error] : drawable_points(plot, curve)) {
      const Spot spot{to_paper(x, plot.x.scale), to_paper(y, plot.y.scale)};
      ink.push_back(spot);
      for (const double end : {y - error, y + error}) {
        // A bar that nearly reaches zero would stretch a logarithmic axis without bound.
        if (plot.y.scale == Scale::linear || end > y / 3) {
          ink.push_back({spot.x, to_paper(end, plot.y.scale)});
        }
      }
      constexpr int pieces = 16;
      for (int i = 1; joined && last && i < pieces; ++i) {
        const double along = static_cast<double>(i) / pieces;
        ink.push_back({std::lerp(last->x, spot.x, along), std::lerp(last->y, spot.y, along)});
      }
      last = spot;
    }
  }
  return ink;
}

std::optional<Range> asked_range(const Axis& axis) {
  if (!axis.range) return std::nullopt;
  const Range range{to_paper(axis.range->low, axis.scale), to_paper(axis.range->high, axis.scale)};
  const bool usable = std::isfinite(range.high - range.low) && range.low < range.high;
  return usable ? std::optional(range) : std::nullopt;
}

Range padded_range(const std::vector<Spot>& ink, double Spot::*coordinate, Scale scale) {
  if (ink.empty()) return {0, 1};
  const auto [least, most] = std::ranges::minmax(ink, {}, coordinate);
  const double low = least.*coordinate;
  const double high = most.*coordinate;
  const double size = std::max(std::abs(low), std::abs(high));
  double margin = 0.05 * (high - low);
  if (margin <= 1e-12 * size) margin = scale == Scale::linear && size > 0 ? 0.05 * size : 0.5;
  return {low - margin, high + margin};
}

bool is_clear(const std::vector<Spot>& ink, PlotRanges ranges, std::span<const Box> covered) {
  constexpr double gap = 0.025;
  return std::ranges::none_of(ink, [&](const Spot& spot) {
    const double x = (spot.x - ranges.x.low) / (ranges.x.high - ranges.x.low);
    const double y = (spot.y - ranges.y.low) / (ranges.y.high - ranges.y.low);
    return std::ranges::any_of(covered, [&](const Box& box) {
      return x > box.left - gap && x < box.right + gap && y > box.bottom - gap && y < box.top + gap;
    });
  });
}

/// A plot in paper coordinates, before any room is made for its legend.
struct Sheet {
  std::vector<Spot> ink;
  PlotRanges ranges;
};

Sheet sheet_of(const Plot& plot) {
  std::vector<Spot> ink = ink_of(plot);
  const Range x = asked_range(plot.x).value_or(padded_range(ink, &Spot::x, plot.x.scale));
  std::erase_if(ink, [&](const Spot& spot) { return spot.x < x.low || spot.x > x.high; });
  const Range y = asked_range(plot.y).value_or(padded_range(ink, &Spot::y, plot.y.scale));
  return {std::move(ink), {x, y}};
}

PlotRanges from_paper(PlotRanges ranges, const Plot& plot) {
  return {from_paper(ranges.x, plot.x.scale), from_paper(ranges.y, plot.y.scale)};
}

std::vector<double> multiples_in(Range range, double step) {
  std::vector<double> values;
  const double first = std::ceil(range.low / step - 1e-9);
  const double count = std::floor(range.high / step + 1e-9) - first + 1;
  // Adding 0 turns −0 into 0.
  for (int i = 0; i < std::min(count, 1000.0); ++i) values.push_back((first + i) * step + 0.0);
  return values;
}

std::vector<double> linear_ticks(Range range, int most) {
  const double least_step = (range.high - range.low) / most;
  const double decade = std::pow(10.0, std::floor(std::log10(least_step)));
  for (const double factor : {1, 2, 5}) {
    if (factor * decade >= least_step) return multiples_in(range, factor * decade);
  }
  return multiples_in(range, 10 * decade);
}

}  // namespace

Box corner_box(Corner corner, double width, double height) {
  const bool left = corner == Corner::top_left || corner == Corner::bottom_left;
  const bool top = corner == Corner::top_left || corner == Corner::top_right;
  return {left ? 0 : 1 - width, top ? 1 - height : 0, left ? width : 1, top ? 1 : height};
}

std::vector<Point> drawable_points(const Plot& plot, const Curve& curve) {
  std::vector<Point> points;
  for (std::size_t i = 0; i < std::min(curve.x.size(), curve.y.size()); ++i) {
    const bool has_error = i < curve.y_error.size() && std::isfinite(curve.y_error[i]);
    if (std::isfinite(to_paper(curve.x[i], plot.x.scale) + to_paper(curve.y[i], plot.y.scale))) {
      points.push_back({curve.x[i], curve.y[i], has_error ? curve.y_error[i] : 0});
    }
  }
  return points;
}

PlotRanges ranges_of(const Plot& plot) { return from_paper(sheet_of(plot).ranges, plot); }

std::optional<PlotRanges> ranges_clear_of(const Plot& plot, std::span<const Box> covered) {
  const auto [ink, ranges] = sheet_of(plot);
  const double step = 0.06 * (ranges.y.high - ranges.y.low);
  const int most_steps = asked_range(plot.y) ? 0 : 25;
  for (int steps = 0; steps <= most_steps; ++steps) {
    for (int below = 0; below <= steps; ++below) {
      const PlotRanges grown{ranges.x,
                             {ranges.y.low - below * step, ranges.y.high + (steps - below) * step}};
      if (is_clear(ink, grown, covered)) return from_paper(grown, plot);
    }
  }
  return std::nullopt;
}

std::vector<double> ticks_of(Range range, Scale scale, int most) {
  if (scale == Scale::linear) return linear_ticks(range, most);
  const Range decades{std::log10(range.low), std::log10(range.high)};
  const double span = decades.high - decades.low;
  if (span < 1) return linear_ticks(range, most);
  std::vector<double> ticks;
  // Three ticks a decade would crowd a longer axis.
  if (3 * span > most + 1) {
    for (const double decade : multiples_in(decades, std::ceil(span / most))) {
      ticks.push_back(std::pow(10.0, decade));
    }
    return ticks;
  }
  for (const double decade : multiples_in({decades.low - 1, decades.high}, 1)) {
    for (const double factor : {1, 2, 5}) {
      const double tick = factor * std::pow(10.0, decade);
      if (tick >= range.low && tick <= range.high) ticks.push_back(tick);
    }
  }
  return ticks;
}

}  // namespace sdpd
