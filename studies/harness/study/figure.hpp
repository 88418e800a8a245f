#pragma once

#include <optional>
#include <string>
#include <vector>
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

// Figures and tables as data. All their text is plain UTF-8.

enum class Scale { linear, logarithmic };

struct Range {
  double low, high;
};

struct Axis {
  std::string label;  ///< with the unit
  Scale scale = Scale::linear;
  std::optional<Range> range;
};

enum class Mark { points, open_points, line, dashed_line, steps };

struct Curve {
  std::string label;  ///< empty to stay out of the legend
  Mark mark = Mark::points;
  std::optional<int> colour;  ///< an index into the palette; black if none
  std::vector<double> x, y;
  std::vector<double> y_error;  ///< standard errors, or empty
};

inline void add_point(Curve& curve, double x, const Estimate& y) {
  curve.x.push_back(x);
  curve.y.push_back(y.value);
  curve.y_error.push_back(y.std_error);
}

enum class Corner { top_left, top_right, bottom_left, bottom_right };

struct Plot {
  Axis x, y;
  std::vector<Curve> curves;
  Corner legend = Corner::top_right;
};

struct Panel {
  Plot plot;
  std::optional<Plot> inset;
  Corner inset_corner = Corner::top_left;
};

/// A result that the report opens with.
struct Headline {
  std::string title;
  std::string sentence;  ///< gives the numbers; the report adds the verdicts
  std::vector<std::string> claims;
};

struct Figure {
  std::string id;     ///< the stem of its files, such as "figure-1-energy-drift"
  std::string title;  ///< such as "Figure 1. Energy drift"
  std::string caption;
  std::vector<Panel> panels;
  std::optional<Headline> headline;
  std::string study;  ///< the harness fills this in
};

struct ReportTable {
  std::string id;
  std::string title;
  std::string caption;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
  std::string study;  ///< the harness fills this in
};

}  // namespace sdpd
