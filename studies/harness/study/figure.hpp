#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/case.hpp"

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
  std::string key;  ///< of an x axis: the parameter that it shows, such as "K", if any
};

enum class Mark { points, open_points, line, dashed_line, steps };

struct Curve {
  std::string label;  ///< empty to stay out of the legend
  Mark mark = Mark::points;
  std::optional<int> colour;  ///< an index into the palette; black if none
  std::vector<double> x, y;
  std::vector<double> y_error;  ///< standard errors, or empty
  /// What it is, such as "measured" or "fit", for its data's file; the label if this is empty.
  std::string name;
  ParameterTexts parameters;  ///< of the runs behind it, for the same file
};

inline void add_point(Curve& curve, double x, const Estimate& y) {
  curve.x.push_back(x);
  curve.y.push_back(y.value);
  curve.y_error.push_back(y.std_error);
}

/// An empty curve, such as a fit, with the colour and parameters of `curve` and no legend entry.
inline Curve companion_of(const Curve& curve, std::string name, Mark mark) {
  return {.mark = mark,
          .colour = curve.colour,
          .name = std::move(name),
          .parameters = curve.parameters};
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
  std::string sentence;  ///< the report adds a table of the claims' verdicts
  std::vector<std::string> claims;
};

struct Figure {
  std::string id;     ///< the stem of its files, such as "figure-1-energy-drift"
  std::string title;  ///< such as "Figure 1. Energy drift"
  std::string caption;
  std::vector<Panel> panels;
  std::optional<Headline> headline;
  std::string study;      ///< the harness fills this in
  std::string shortfall;  ///< says which of the paper's sizes it lacks, if any
};

/// Whether a figure's or table's id starts with a number of the paper, such as "figure-5".
inline bool has_number(const std::string& id, std::string_view number) {
  return (id + '-').starts_with(std::string(number) + '-');
}

struct ReportTable {
  std::string id;
  std::string title;
  std::string caption;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
  std::string study;  ///< the harness fills this in
};

}  // namespace sdpd
