// A study in one file: how fast a particle diffuses, against its size K.
//
//   sdpd run self-diffusion --plugin ./libself_diffusion.so --set K=10,50,100

#include <cmath>

#include "studies/study.hpp"

namespace {

using namespace sdpd;

/// Records the mean square displacement. A job may be resumed, so all that it must remember is in
/// the samples: here each particle's last position, and its way since the lattice melted.
void observe_displacement(const Case& state, Run& run, Samples& samples) {
  if (run.step < state.steps / 5) return;
  std::vector<double> now;
  for (const ParticleState& particle : run.system.particles()) {
    now.insert(now.end(), {particle.position.x, particle.position.y, particle.position.z});
  }
  std::vector<double>& last = samples.try_emplace("last", now).first->second;
  std::vector<double>& way = samples.try_emplace("way", now.size()).first->second;
  double squares = 0;
  for (std::size_t k = 0; k < now.size(); ++k) {
    way[k] += std::remainder(now[k] - last[k], state.cells[k % 3]);
    squares += way[k] * way[k];
  }
  last = now;
  samples["time"].push_back(run.time());
  samples["msd"].push_back(squares / particle_count(state));
}

const Protocol displacement{.name = "displacement", .observe = observe_displacement};

std::vector<Experiment> plan(const Request& request) {
  const Case usual{.dt = 0.1, .steps = 1500, .cells = {6, 6, 6}, .thermo_every = 20};
  std::vector<Experiment> runs;
  for (const Case& state : request.scan(usual, {{"K", "10,30,100"}})) {
    runs.push_back({&displacement, state, ByTier<int>{8, 32, 128}[request.tier]});
  }
  return runs;
}

/// Einstein's relation, <r²> = 6Dt, fitted to each replica. Their scatter gives the error.
Estimate diffusion_m2_s(const Outcome& outcome) {
  std::vector<double> slopes;
  for (const Samples& replica : outcome.replicas) {
    slopes.push_back(fit_line(replica.at("time"), replica.at("msd")).slope);
  }
  const ReducedUnits units = units_of(outcome.parameters());
  return units.length_m() * units.speed_m_s() / 6 * mean_of_independent(slopes);
}

Findings measure(const Request& /*request*/, Outcomes outcomes) {
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Estimate diffusion = diffusion_m2_s(outcomes[k]);
    // No theory gives it exactly, so a stored baseline judges it.
    findings.measurements.push_back(
        {.quantity = "diffusion",
         .outcomes = {k},
         .unit = "m²/s",
         .estimate = diffusion,
         .baseline = Tolerance{0.2 * diffusion.value, "a fifth more or less mixing"}});
  }
  return findings;
}

void draw(const Request& /*request*/, Outcomes outcomes, Findings& findings) {
  Plot history{{"time (reduced)"}, {"mean square displacement (reduced)"}, {}, Corner::top_left};
  Curve by_size;
  for (const Outcome& outcome : outcomes) {
    const double K = outcome.parameters().K;
    Curve& curve = history.curves.emplace_back(
        Curve{"K = " + std::to_string(std::lround(K)), Mark::line, by_size.x.size()});
    curve.x = outcome.series("time").front();
    for (const Estimate& msd : outcome.means("msd")) curve.y.push_back(msd.value);
    add_point(by_size, K, diffusion_m2_s(outcome));
  }
  const Plot scan{{"K", Scale::logarithmic}, {"D (m²/s)", Scale::logarithmic}, {by_size}};
  findings.figures.push_back({"self-diffusion",
                              "Self-diffusion",
                              "(a) The mean square displacement. (b) D from its slope.",
                              {{history}, {scan}}});
}

}  // namespace

SDPD_PLUGIN {
  add_study({.name = "self-diffusion",
             .summary = "a particle's diffusion coefficient against K",
             .plan = plan,
             .measure = measure,
             .draw = draw,
             .needs = {Ability::thermal_noise},
             .references = REFERENCES_FOLDER});
}
