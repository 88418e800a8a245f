#pragma once

#include <optional>
#include <span>
#include <vector>

#include "studies/harness/study/figure.hpp"

namespace sdpd {

/// A rectangle, in fractions of a plot's frame or of the whole drawing.
struct Box {
  double left, bottom, right, top;
};

/// A box of this size, in fractions of the frame, set into one of its corners.
Box corner_box(Corner corner, double width, double height);

struct Point {
  double x, y, y_error;
};

/// The points of a curve that the plot's axes can show.
std::vector<Point> drawable_points(const Plot& plot, const Curve& curve);

struct PlotRanges {
  Range x, y;
};

/// The ranges that the plot asks for, or else those that hold its data.
PlotRanges ranges_of(const Plot& plot);

/// The same, with a y that has grown until no data lie under the `covered` boxes of legend and
/// inset. None if the plot has fixed y, or if that would leave the data too small.
std::optional<PlotRanges> ranges_clear_of(const Plot& plot, std::span<const Box> covered);

/// At most about `most` round values inside the range.
std::vector<double> ticks_of(Range range, Scale scale, int most);

}  // namespace sdpd
