#include "studies/harness/run/study_of_averages.hpp"

#include <fmt/format.h>

#include <set>

#include "studies/harness/io/number.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/harness/verdicts/subject.hpp"

namespace sdpd {
namespace {

void refuse_if_incomplete(const PluginStudy& study) {
  if (study.replicas < 1 || study.replicas > replica_limit) {
    throw InputError(fmt::format("needs from 1 to {} replicas", replica_limit));
  }
  if (study.averages.empty()) throw InputError("has no averages");
  std::set<std::string> names;
  for (const auto& average : study.averages) {
    if (!is_plain_name(average.name, "_") || !names.insert(average.name).second) {
      throw InputError(
          fmt::format("needs another name for '{}', of letters, digits and _", average.name));
    }
    if (!average.sample || !(average.tolerance > 0)) {
      throw InputError(fmt::format("needs a sample and a tolerance for '{}'", average.name));
    }
  }
}

void record_averages(const PluginStudy& own, Run& run, Samples& samples) {
  run.as_simulation([&](Simulation& simulation) {
    if (simulation.step == 0 && own.prepare) own.prepare(simulation);
    for (const auto& average : own.averages)
      samples[average.name].push_back(average.sample(simulation));
  });
}

Findings measure_averages(const PluginStudy& own, Outcomes outcomes) {
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    for (const auto& average : own.averages) {
      const Tolerance tolerance{average.tolerance, "stated by the plugin"};
      Measurement& one = findings.measurements.emplace_back(
          Measurement{.quantity = average.name,
                      .outcomes = {k},
                      .estimate = equilibrium_mean(outcomes[k].series(average.name)),
                      .baseline = tolerance});
      if (!average.expected) continue;
      one.theory = {{average.expected(model_of(outcomes[k].parameters()))}, tolerance, average.law};
    }
  }
  return findings;
}

/// The keys in which the runs differ.
std::vector<std::string> varied_keys(Outcomes outcomes) {
  std::vector<Case> cases;
  for (const Outcome& outcome : outcomes) cases.push_back(outcome.parameters());
  std::vector<std::string> keys;
  for (const auto& [key, values] : shared_parameters(cases)) {
    if (values.find(',') != std::string::npos) keys.push_back(key);
  }
  return keys;
}

/// The mean over the replicas against time, a curve for each run.
Plot history_of(const std::string& name, Outcomes outcomes) {
  Plot plot{{"time (reduced)"}, {name}};
  const std::vector<std::string> keys = varied_keys(outcomes);
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    Curve curve{settings_text(restricted(texts_of(state), keys)), Mark::line,
                static_cast<int>(plot.curves.size())};
    curve.name = "measured";
    curve.parameters = texts_of(state);
    for (const Estimate& mean : outcome.means(name)) {
      curve.x.push_back(state.dt * static_cast<double>(state.thermo_every * std::ssize(curve.y)));
      curve.y.push_back(mean.value);
    }
    plot.curves.push_back(std::move(curve));
  }
  return plot;
}

/// The average against a scanned key; no curves if the key's values are not numbers.
Plot scan_of(const std::string& name, const std::string& key, Outcomes outcomes,
             const Findings& findings) {
  Curve measured{"measured", Mark::points, 0}, expected{"expected", Mark::open_points};
  for (const Measurement& one : findings.measurements) {
    const auto x = parse_number(texts_of(outcomes[one.outcomes.front()].parameters())[key]);
    if (one.quantity != name || !x) continue;
    add_point(measured, *x, one.estimate);
    if (one.theory) add_point(expected, *x, one.theory->value);
  }
  Plot plot{{key, key == "K" ? Scale::logarithmic : Scale::linear, {}, key},
            {name},
            {measured, expected}};
  std::erase_if(plot.curves, [](const Curve& curve) { return curve.x.empty(); });
  return plot;
}

void draw_averages(const PluginStudy& own, Outcomes outcomes, Findings& findings) {
  for (const auto& average : own.averages) {
    Figure figure{fmt::format("{}-{}", own.name, average.name),
                  fmt::format("{}: {}", own.name, average.name),
                  "The mean over the replicas against time, in reduced units.",
                  {{history_of(average.name, outcomes)}}};
    for (const std::string& key : varied_keys(outcomes)) {
      const Plot scan = scan_of(average.name, key, outcomes, findings);
      if (scan.curves.empty()) continue;
      figure.panels.push_back({scan});
      figure.caption += fmt::format(" Its equilibrium value against {}.", key);
    }
    findings.figures.push_back(std::move(figure));
  }
}

}  // namespace

Study study_of_averages(const PluginStudy& own) {
  refuse_if_incomplete(own);
  const auto protocol = std::make_shared<Protocol>();
  protocol->observe = [&own](const Case& /*parameters*/, Run& run, Samples& samples) {
    record_averages(own, run, samples);
  };
  const auto plan = [&own, protocol](const Request& request) {
    std::vector<Experiment> runs;
    for (const Case& state : request.scan({.steps = 2000, .thermo_every = 2}, own.settings)) {
      runs.push_back({protocol.get(), state, own.replicas * ByTier<int>{1, 4, 16}[request.tier]});
    }
    return runs;
  };
  return {.name = own.name,
          .summary = own.summary,
          .plan = plan,
          .measure = [&own](const Request&, Outcomes all) { return measure_averages(own, all); },
          .draw = [&own](const Request&, Outcomes all,
                         Findings& findings) { draw_averages(own, all, findings); },
          .needs = {}};
}

}  // namespace sdpd
