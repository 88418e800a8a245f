// A figure's data as one table, with a row for each point.

#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/table.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

struct PlacedPlot {
  std::string panel;  ///< such as "a" or "a-inset"
  const Plot* plot;
};

/// In the order in which the script draws them.
std::vector<PlacedPlot> plots_of(const Figure& figure) {
  std::vector<PlacedPlot> plots;
  for (std::size_t i = 0; i < figure.panels.size(); ++i) {
    const Panel& panel = figure.panels[i];
    plots.push_back({panel_letter(i), &panel.plot});
    if (panel.inset) plots.push_back({panel_letter(i) + "-inset", &*panel.inset});
  }
  return plots;
}

/// The parameters that any axis shows or any curve has.
std::vector<std::string> keys_of(const std::vector<PlacedPlot>& plots) {
  std::vector<std::string> keys = key_names();
  std::erase_if(keys, [&](const std::string& key) {
    const auto has_it = [&](const Curve& curve) { return curve.parameters.contains(key); };
    return std::ranges::none_of(plots, [&](const PlacedPlot& one) {
      return one.plot->x.key == key || std::ranges::any_of(one.plot->curves, has_it);
    });
  });
  return keys;
}

std::string name_in_file(const Curve& curve, int number) {
  if (!curve.name.empty()) return curve.name;
  return curve.label.empty() ? fmt::format("curve {}", number) : curve.label;
}

}  // namespace

std::string panel_letter(std::size_t place) {
  constexpr std::size_t letters = 26;
  return (place < letters ? "" : panel_letter(place / letters - 1)) +
         static_cast<char>('a' + place % letters);
}

std::string figure_csv(const Figure& figure) {
  const std::vector<PlacedPlot> plots = plots_of(figure);
  const std::vector<std::string> keys = keys_of(plots);
  std::vector<std::string> header = {"curve", "panel",  "x",      "y",   "y_std_error",
                                     "label", "x_axis", "y_axis", "name"};
  header.insert(header.end(), keys.begin(), keys.end());
  std::string csv = csv_line(header);
  int number = 0;
  for (const auto& [panel, plot] : plots) {
    for (const Curve& curve : plot->curves) {
      const std::string name = name_in_file(curve, ++number);
      for (std::size_t i = 0; i < std::min(curve.x.size(), curve.y.size()); ++i) {
        const std::string x = fmt::format("{:.10g}", curve.x[i]);
        std::vector<std::string> texts = {curve.label, plot->x.label, plot->y.label, name};
        for (const std::string& key : keys) {
          const auto own = curve.parameters.find(key);
          texts.push_back(key == plot->x.key              ? x
                          : own == curve.parameters.end() ? ""
                                                          : own->second);
        }
        std::ranges::transform(texts, texts.begin(), one_line);
        csv += fmt::format("{},{},{},{:.10g},{},{}", number, panel, x, curve.y[i],
                           i < curve.y_error.size() ? fmt::format("{:.4g}", curve.y_error[i]) : "",
                           csv_line(texts));
      }
    }
  }
  return csv;
}

}  // namespace sdpd
