#include "studies/protocols/drift/rate_plot.hpp"

#include <cmath>

#include "studies/protocols/labels.hpp"

namespace sdpd {

Plot empty_rate_plot() {
  return {step_axis(Scale::logarithmic),
          {"|drift rate|, 1000 particles (reduced)", Scale::logarithmic},
          {},
          Corner::top_left};
}

void add_rates(Plot& plot, const Ladder& ladder, const PowerLaw& law, Curve points) {
  for (const Rung& rung : ladder.rungs) {
    add_point(points, rung.dt, {std::abs(rung.rate.value), rung.rate.std_error});
  }
  plot.curves.push_back(points);
  if (!law.is_resolved()) return;
  Curve fit = companion_of(points, "fitted power law", Mark::line);
  fit.x = {ladder.rungs.front().dt, ladder.rungs.back().dt};
  for (const double dt : fit.x) fit.y.push_back(std::exp(law.logarithm_at(dt).value));
  plot.curves.push_back(fit);
}

}  // namespace sdpd
