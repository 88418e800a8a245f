#include "studies/protocols/drift/rate_plot.hpp"

#include <cmath>

namespace sdpd {

Plot empty_rate_plot() {
  return {{"time step Δt (reduced)", Scale::logarithmic},
          {"|drift rate| (reduced)", Scale::logarithmic},
          {},
          Corner::top_left};
}

void add_rates(Plot& plot, const PowerLaw& law, Curve points) {
  Curve fit{.mark = points.mark == Mark::points ? Mark::line : Mark::dashed_line,
            .colour = points.colour};
  for (const auto& [dt, rate] : law.points) {
    add_point(points, dt, {std::abs(rate.value), rate.std_error});
    if (!law.is_resolved()) continue;
    fit.x.push_back(dt);
    fit.y.push_back(std::exp(law.logarithm_at(dt).value));
  }
  plot.curves.push_back(points);
  if (!fit.x.empty()) plot.curves.push_back(fit);
}

}  // namespace sdpd
