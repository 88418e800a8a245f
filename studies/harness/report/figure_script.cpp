#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>

#include "studies/harness/io/number.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/plot_layout.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

// Lengths are in pixels of the SVG. The PDF is the same drawing, 4 inches wide.
constexpr double panel_width = 600;
constexpr double panel_height = 410;
constexpr double pixels_an_inch = 150;
constexpr Box panel_frame = {0.155, 0.15, 0.97, 0.965};

// Okabe and Ito's colours, which colour-blind readers tell apart; each has its own symbol too.
constexpr std::array colours = {"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                "#E69F00", "#56B4E9", "#777777", "#332288"};
constexpr std::array filled_symbols = {7, 5, 9, 13, 11};

struct Style {
  std::string_view font;  ///< a variable of the script
  double font_pixels;
  double symbol_size;
  int most_ticks;
};
constexpr Style main_style = {"main_font", 16, 1, 7};
constexpr Style inset_style = {"inset_font", 12, 0.6, 4};

/// Within single quotes gnuplot expands nothing. It misreads some doubled quotes, and its SVG
/// leaves an ampersand before '#' unescaped, so both come from variables of the script.
std::string quoted_text(std::string_view text) {
  std::string line = boost::replace_all_copy(one_line(text), "'", "'.apostrophe.'");
  boost::replace_all(line, "&#", "'.ampersand.'#");
  return "'" + line + "'";
}

std::string tick_label(double tick, Scale scale, const std::vector<double>& all) {
  const bool powers = scale == Scale::logarithmic && all.back() / all.front() > 99 &&
                      (all.back() > 1001 || all.front() < 0.0099);
  const bool extreme =
      std::max(-all.front(), all.back()) >= 1e6 || std::max(-all.front(), all.back()) < 1e-3;
  std::string label = number_text(tick, 10);
  if (tick != 0 && (powers || extreme)) {
    const double decade = std::floor(std::log10(std::abs(tick)) + 1e-9);
    const std::string factor = number_text(tick / std::pow(10.0, decade), 8);
    label = fmt::format("{}10^{{{}}}", factor == "1" ? "" : factor + "×", decade + 0.0);
  }
  return boost::replace_all_copy(label, "-", "−");
}

std::string axis_script(char name, const Axis& axis, Range range, const Style& style) {
  const std::vector<double> ticks = ticks_of(range, axis.scale, style.most_ticks);
  std::string list;
  std::size_t longest = 0;
  for (const double tick : ticks) {
    longest = std::max(longest, tick_label(tick, axis.scale, ticks).size());
    list += fmt::format("{}'{}' {:.12g}", list.empty() ? "" : ", ",
                        tick_label(tick, axis.scale, ticks), tick);
  }
  const bool logarithmic = axis.scale == Scale::logarithmic;
  if (logarithmic && range.high / range.low >= 10 && range.high / range.low < 1e7) {
    for (int decade = -300; decade < 300; ++decade) {
      for (int factor = 2; factor < 10; ++factor) {
        const double minor = factor * std::pow(10.0, decade);
        if (minor > range.low && minor < range.high && std::ranges::count(ticks, minor) == 0) {
          list += fmt::format(", '' {:.3g} 1", minor);
        }
      }
    }
  }
  const bool inset = style.font == inset_style.font;
  return fmt::format(
      "unset logscale {0}\nset {0}range [{1:.12g}:{2:.12g}]\n{3}"
      "set {0}tics ({4}) font {5} offset {7}\nset {0}label {6} noenhanced font {5} offset {8}\n",
      name, range.low, range.high, logarithmic ? fmt::format("set logscale {}\n", name) : "", list,
      style.font, quoted_text(axis.label), name == 'x' ? (inset ? "0,0.4" : "0,0.1") : "0.4,0",
      name == 'x' ? (inset ? "0,1.1" : "0,0.3") : (inset && longest > 2 ? "2.2,0" : "0.6,0"));
}

std::string curve_script(const Curve& curve, int number, const Style& style) {
  const auto index = static_cast<std::size_t>(curve.colour.value_or(0));
  const std::string colour =
      fmt::format("lc rgb '{}'", curve.colour ? colours[index % colours.size()] : "#000000");
  const std::string data = fmt::format("$curve{} using 1:2", number);
  const std::string title =
      curve.label.empty() ? "notitle" : "title " + quoted_text(curve.label) + " noenhanced";
  if (curve.mark == Mark::points || curve.mark == Mark::open_points) {
    const int symbol =
        filled_symbols[index % filled_symbols.size()] - (curve.mark == Mark::open_points ? 1 : 0);
    std::string points = fmt::format("{} with points pt {} ps {}*symbol lw 1.3 {} {}", data, symbol,
                                     style.symbol_size, colour, title);
    if (curve.y_error.empty()) return points;
    // yerrorbars would blank a disc around each point, and with it the points of other curves.
    return fmt::format("{}:(0):3 with xyerrorbars pt -1 lw 1.2 {} notitle, \\\n  {}", data, colour,
                       points);
  }
  std::string line = fmt::format(
      "{} with {} lw 1.8 dt {} {} {}", data, curve.mark == Mark::steps ? "histeps" : "lines",
      curve.mark == Mark::dashed_line ? "(8,5)" : "solid", colour, title);
  if (curve.y_error.empty()) return line;
  return fmt::format(
      "$curve{} using 1:($2-$3):($2+$3) with filledcurves "
      "fs transparent solid 0.25 noborder {} notitle, \\\n  {}",
      number, colour, line);
}

Box legend_box(const Plot& plot, const Style& style, double frame_width, double frame_height) {
  std::size_t entries = 0;
  std::size_t widest = 0;
  for (const Curve& curve : plot.curves) {
    entries += curve.label.empty() ? 0 : 1;
    widest = std::max(widest, text_width(curve.label));
  }
  if (entries == 0) return {-1, -1, -1, -1};
  const double font = 0.85 * style.font_pixels;
  return corner_box(plot.legend, (0.58 * font * static_cast<double>(widest) + 55) / frame_width,
                    (1.67 * font * static_cast<double>(entries) + 16) / frame_height);
}

Box inside(const Box& outer, const Box& box) {
  return {
      std::lerp(outer.left, outer.right, box.left), std::lerp(outer.bottom, outer.top, box.bottom),
      std::lerp(outer.left, outer.right, box.right), std::lerp(outer.bottom, outer.top, box.top)};
}

/// Writes the plots of one figure, numbering their curves as the CSV does.
class PlotWriter {
 public:
  explicit PlotWriter(double drawing_height) : height_(drawing_height) {}

  std::string script(const Plot& plot, const Box& frame, const Style& style,
                     std::vector<Box> covered) {
    covered.push_back(legend_box(plot, style, (frame.right - frame.left) * panel_width,
                                 (frame.top - frame.bottom) * height_));
    const PlotRanges ranges = ranges_of(plot, covered);
    const Box corner = corner_box(plot.legend, 0.5, 0.5);
    std::string curves;
    for (const Curve& curve : plot.curves) {
      ++curves_;
      if (drawable_points(plot, curve).empty()) continue;
      curves += (curves.empty() ? "" : ", \\\n  ") + curve_script(curve, curves_, style);
    }
    return fmt::format(
               "set lmargin at screen {:.4f}\nset rmargin at screen {:.4f}\n"
               "set bmargin at screen {:.4f}\nset tmargin at screen {:.4f}\n"
               "set key {} {} samplen 1.6 spacing 1.1 font {}\n",
               frame.left, frame.right, frame.bottom, frame.top,
               corner.bottom > 0 ? "top" : "bottom",
               corner.left > 0 ? "right Right noreverse" : "left Left reverse",
               style.font == main_style.font ? "key_font" : style.font) +
           axis_script('x', plot.x, ranges.x, style) + axis_script('y', plot.y, ranges.y, style) +
           "plot " + (curves.empty() ? "NaN notitle" : curves) + "\nunset label\n";
  }

 private:
  double height_;
  int curves_ = 0;
};

/// Long numbers push the label of a y axis to the left, so they need a wider margin.
Box frame_for(const Figure& figure) {
  constexpr std::size_t usual_digits = 4;
  constexpr double digit_width = 12.5 / panel_width;
  std::size_t longest = usual_digits;
  for (const Panel& panel : figure.panels) {
    const Scale scale = panel.plot.y.scale;
    const std::vector<double> ticks =
        ticks_of(ranges_of(panel.plot, {}).y, scale, main_style.most_ticks);
    for (const double tick : ticks) {
      const std::string label = tick_label(tick, scale, ticks);
      // The marks of a power take no room.
      longest = std::max(longest, text_width(label) - (label.ends_with('}') ? 3 : 0));
    }
  }
  Box frame = panel_frame;
  frame.left +=
      digit_width * static_cast<double>(std::min<std::size_t>(longest - usual_digits, 10));
  return frame;
}

std::string panels_script(const Figure& figure, double drawing_height) {
  PlotWriter writer(drawing_height);
  const auto count = static_cast<double>(figure.panels.size());
  const Box panel_box = frame_for(figure);
  std::string script;
  for (std::size_t i = 0; i < figure.panels.size(); ++i) {
    const Panel& panel = figure.panels[i];
    const double top = 1 - static_cast<double>(i) / count;
    const Box frame = inside({0, top - 1 / count, 1, top}, panel_box);
    if (count > 1) {
      script += fmt::format("\nset label '({})' at screen 0.005, screen {:.4f} font main_font\n",
                            static_cast<char>('a' + i % 26), frame.top - 0.012 / count);
    }
    std::vector<Box> covered;
    if (panel.inset) covered.push_back(corner_box(panel.inset_corner, 0.49, 0.5));
    script += writer.script(panel.plot, frame, main_style, covered);
    if (panel.inset) {
      // The rest of the covered box holds the inset's ticks and labels.
      const Box inset_frame = inside(inside(frame, covered.front()), {0.3, 0.27, 0.94, 0.92});
      script += writer.script(*panel.inset, inset_frame, inset_style, {});
    }
  }
  return script;
}

}  // namespace

std::string figure_script(const Figure& figure) {
  const double height =
      panel_height * static_cast<double>(std::max<std::size_t>(figure.panels.size(), 1));
  const std::string panels = panels_script(figure, height);
  return fmt::format(R"(# Draws {0}.svg and {0}.pdf: run `gnuplot {0}.gp` in this folder.
stem = '{0}'
data = '{0}.csv'
has_data = {6:d}
apostrophe = "'"
set encoding utf8
set datafile separator comma

# The data are read once, and curve n becomes the block $curve<n> of x, y and y's error.
if (has_data) {{
  stats data skip 2 using 1 nooutput
  array curve[STATS_records]
  array row[STATS_records]
  stats data skip 2 using \
    (n = int($0) + 1, row[n] = strcol(3).','.strcol(4).','.strcol(5), curve[n] = int($1)) nooutput
  do for [n = 1:|row|] {{
    if (n == 1 || curve[n] != curve[n - 1]) {{ evaluate 'set print $curve'.curve[n] }}
    print row[n]
  }}
  unset print
}}

set errorbars 0.6
unset pointintervalbox  # or gnuplot 6 blanks a disc at each error bar, and with it other points
set tics scale 0.8, 0.4

do for [format in 'svg pdf'] {{
if (format eq 'svg') {{
  main_font = ',16'; key_font = ',13.5'; inset_font = ',12'; symbol = 0.85; ampersand = '&#x26;'
  set terminal svg size {1},{2} dynamic enhanced font 'Helvetica,16' background 'white'
}} else {{
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size {3:.3f},{4:.3f} enhanced font 'Helvetica,11' linewidth 0.8
}}
set output stem.'.'.format
set multiplot
{5}
unset multiplot
unset output
}}
)",
                     figure.id, panel_width, height, panel_width / pixels_an_inch,
                     height / pixels_an_inch, panels, panels.find("$curve") != std::string::npos);
}

}  // namespace sdpd
