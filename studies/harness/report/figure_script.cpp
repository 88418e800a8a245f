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
constexpr double slide_width = panel_height * 16 / 9;
constexpr double png_pixels_a_pixel = 1080 / panel_height;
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

Box legend_box(const Plot& plot, Corner corner, const Style& style, const Box& frame) {
  const double frame_width = (frame.right - frame.left) * panel_width;
  const double frame_height = (frame.top - frame.bottom) * panel_height;
  std::size_t entries = 0;
  std::size_t widest = 0;
  for (const Curve& curve : plot.curves) {
    entries += curve.label.empty() ? 0 : 1;
    widest = std::max(widest, text_width(curve.label));
  }
  if (entries == 0) return {-1, -1, -1, -1};
  const double font = 0.85 * style.font_pixels;
  return corner_box(corner, (0.58 * font * static_cast<double>(widest) + 55) / frame_width,
                    (1.67 * font * static_cast<double>(entries) + 16) / frame_height);
}

Box inset_box(Corner corner) { return corner_box(corner, 0.49, 0.5); }

Box inside(const Box& outer, const Box& box) {
  return {
      std::lerp(outer.left, outer.right, box.left), std::lerp(outer.bottom, outer.top, box.bottom),
      std::lerp(outer.left, outer.right, box.right), std::lerp(outer.bottom, outer.top, box.top)};
}

struct Placement {
  Corner legend;
  std::optional<PlotRanges> clear_ranges;
};

/// The legend stays in the plot's own corner, unless only another one leaves all data in view.
Placement placement_of(const Plot& plot, const Box& frame, const Style& style,
                       std::optional<Corner> inset) {
  for (const Corner corner : {plot.legend, Corner::top_right, Corner::top_left,
                              Corner::bottom_right, Corner::bottom_left}) {
    if (corner == inset) continue;
    std::vector covered = {legend_box(plot, corner, style, frame)};
    if (inset) covered.push_back(inset_box(*inset));
    if (const auto ranges = ranges_clear_of(plot, covered)) return {corner, ranges};
  }
  return {plot.legend};
}

/// `frame` is in fractions of its panel. The curves are numbered as in the CSV, after
/// `curve_count`.
std::string plot_script(const Plot& plot, const Box& frame, const Style& style,
                        const Placement& placement, int& curve_count) {
  const PlotRanges ranges = placement.clear_ranges.value_or(ranges_of(plot));
  const Box corner = corner_box(placement.legend, 0.5, 0.5);
  std::string curves;
  for (const Curve& curve : plot.curves) {
    ++curve_count;
    if (drawable_points(plot, curve).empty()) continue;
    curves += (curves.empty() ? "" : ", \\\n  ") + curve_script(curve, curve_count, style);
  }
  return fmt::format(
             "set lmargin at screen {:.4f}\nset rmargin at screen {:.4f}\n"
             "set bmargin at screen level({:.4f})\nset tmargin at screen level({:.4f})\n"
             "set key {} {} samplen 1.6 spacing 1.1 font {}\n",
             frame.left, frame.right, frame.bottom, frame.top, corner.bottom > 0 ? "top" : "bottom",
             corner.left > 0 ? "right Right noreverse" : "left Left reverse",
             style.font == main_style.font ? "key_font" : style.font) +
         axis_script('x', plot.x, ranges.x, style) + axis_script('y', plot.y, ranges.y, style) +
         "plot " + (curves.empty() ? "NaN notitle" : curves) + "\nunset label\n";
}

/// Long numbers push the label of a y axis to the left, so they need a wider margin.
Box frame_for(const Figure& figure) {
  constexpr std::size_t usual_digits = 4;
  constexpr double digit_width = 12.5 / panel_width;
  std::size_t longest = usual_digits;
  for (const Panel& panel : figure.panels) {
    const Scale scale = panel.plot.y.scale;
    const std::vector<double> ticks =
        ticks_of(ranges_of(panel.plot).y, scale, main_style.most_ticks);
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

FigureScript panels_script(const Figure& figure) {
  const Box frame = frame_for(figure);
  FigureScript script;
  int curve_count = 0;
  for (std::size_t i = 0; i < figure.panels.size(); ++i) {
    const Panel& panel = figure.panels[i];
    script.text += fmt::format(
        "\nif (panel eq '' || panel eq '{0}') {{\nplace = {1}\n"
        "if (rows > 1) {{ set label '({0})' at screen 0.005, screen level({2:.4f}) font main_font "
        "}}\n",
        panel_letter(i), i, frame.top - 0.012);
    const Placement placement =
        placement_of(panel.plot, frame, main_style,
                     panel.inset ? std::optional(panel.inset_corner) : std::nullopt);
    if (!placement.clear_ranges) script.crowded_panels.push_back(panel_letter(i));
    script.text += plot_script(panel.plot, frame, main_style, placement, curve_count);
    if (panel.inset) {
      // The rest of the inset's box holds its ticks and labels.
      const Box inset_frame =
          inside(inside(frame, inset_box(panel.inset_corner)), {0.3, 0.27, 0.94, 0.92});
      const Placement inner = placement_of(*panel.inset, inset_frame, inset_style, {});
      if (!inner.clear_ranges) script.crowded_panels.push_back(panel_letter(i) + "-inset");
      script.text += plot_script(*panel.inset, inset_frame, inset_style, inner, curve_count);
    }
    script.text += "}\n";
  }
  return script;
}

}  // namespace

FigureScript figure_script(const Figure& figure) {
  FigureScript script = panels_script(figure);
  std::string letters;
  for (std::size_t i = 0; i < figure.panels.size(); ++i) letters += ' ' + panel_letter(i);
  script.text = fmt::format(R"(# Draws {id}.svg and {id}.pdf: run `gnuplot {id}.gp` in this folder.
# With -e "formats='png'" before the file's name, it draws a PNG.
# With -e "panel='a'", it draws that panel alone in all three formats, at 16:9 for a slide.
stem = '{id}'
data = '{id}.csv'
has_data = {has_data:d}
apostrophe = "'"
set encoding utf8
set datafile separator comma

# The data are read once, and curve n becomes the block $curve<n> of x, y and y's error.
if (has_data) {{
  stats data skip 1 using 1 nooutput
  array curve[STATS_records]
  array row[STATS_records]
  stats data skip 1 using \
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

if (!exists('panel')) {{ panel = '' }}
if (!exists('formats')) {{ formats = panel eq '' ? 'svg pdf' : 'svg pdf png' }}
if (panel ne '' && !strstrt('{letters} ', ' '.panel.' ')) {{ exit error 'the panels are:{letters}' }}
rows = panel eq '' ? words('{letters}') : 1
width = panel eq '' ? {width:.1f} : {slide_width:.3f}
height = {height:.1f} * (rows > 1 ? rows : 1)
# The place on the page of a height within a panel, both from 0 at the bottom to 1.
level(y) = rows > 1 ? (rows - 1 - place + y) / rows : y

do for [format in formats] {{
if (format eq 'svg') {{
  main_font = ',16'; key_font = ',13.5'; inset_font = ',12'; symbol = 0.85; ampersand = '&#x26;'
  set terminal svg size width,height dynamic enhanced font 'Helvetica,16' background 'white'
}} else {{
  main_font = ',11'; key_font = ',9.3'; inset_font = ',8.2'; symbol = 0.5; ampersand = '&'
  set terminal pdfcairo size width/{inch},height/{inch} enhanced font 'Helvetica,11' linewidth 0.8
}}
if (format eq 'png') {{
  zoom = {zoom:.5f}; symbol = 1.1 * zoom
  set terminal pngcairo size int(zoom*width + 0.5),int(zoom*height + 0.5) enhanced \
    font 'Helvetica,11' fontscale 1.05*zoom linewidth 1.2*zoom dashlength 1
}}
set output stem.(panel eq '' ? '' : '-'.panel).'.'.format
set multiplot
{panels}
unset multiplot
unset output
}}
)",
                            fmt::arg("id", figure.id),
                            fmt::arg("has_data", script.text.find("$curve") != std::string::npos),
                            fmt::arg("letters", letters), fmt::arg("width", panel_width),
                            fmt::arg("slide_width", slide_width), fmt::arg("height", panel_height),
                            fmt::arg("inch", pixels_an_inch), fmt::arg("zoom", png_pixels_a_pixel),
                            fmt::arg("panels", script.text));
  return script;
}

}  // namespace sdpd
