#include "studies/harness/run/planning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/selectors.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

/// A scheme may widen its kernel past what the study chose its box for.
void widen_boxes(std::vector<Experiment>& plan, const Request& request) {
  if (request.is_set("cells")) return;
  for (Experiment& experiment : plan) {
    Case adjusted = experiment.parameters;
    adjusted.support = request.integrator->model(adjusted).support;
    experiment.parameters.cells = wide_enough(adjusted.cells, adjusted);
  }
}

std::vector<Experiment> checked_plan(const Study& study, decltype(&Study::plan) planner,
                                     const Request& request) {
  const auto refusal = [&](const std::exception& error) {
    return InputError(fmt::format("{}: {}", study.name, error.what()));
  };
  try {
    std::vector<Experiment> plan = (study.*planner)(request);
    validate(plan);
    widen_boxes(plan, request);
    std::stable_partition(plan.begin(), plan.end(),
                          [](const auto& one) { return one.key.empty(); });
    return plan;
  } catch (const NotApplicable&) {
    throw;
  } catch (const InputError& error) {
    throw refusal(error);
  } catch (const std::invalid_argument& error) {
    throw refusal(error);
  }
}

/// Whether the main runs have the values that the setting lists, and no others.
bool is_chosen(const std::vector<Experiment>& plan, const std::string& key,
               const std::string& text) {
  const std::vector<std::string> values = key == "cells" ? std::vector{text} : parts_of(text, ",");
  const bool is_of_the_state = std::ranges::count(state_keys(), key) > 0;
  std::vector<int> uses(values.size());
  for (const Experiment& run : plan) {
    // A study without main runs has its state in those of its first kind.
    if (run.key != plan.front().key && (plan.front().key.empty() || is_of_the_state)) continue;
    const auto same = std::ranges::find_if(values, [&](const std::string& value) {
      Case set = run.parameters;
      apply_setting(set, key, value);
      return set == run.parameters;
    });
    if (same == values.end()) return false;
    ++uses[same - values.begin()];
  }
  return std::ranges::count(uses, 0) == 0;
}

bool are_the_same(const std::vector<Experiment>& a, const std::vector<Experiment>& b) {
  return std::ranges::equal(a, b, {}, &Experiment::parameters, &Experiment::parameters);
}

bool changes_nothing(const Study& study, const Request& request, const std::string& key) {
  Request without = request;
  without.settings.erase(key);
  try {
    const std::vector<Experiment> plan = plan_of(study, without),
                                  pilots = pilots_of(study, without);
    // What a pilot run will choose is not known yet.
    if (!pilots.empty() && (key == "dt" || key == "steps" || key == "thermo_every")) return false;
    return is_chosen(plan, key, request.settings.at(key)) ||
           (are_the_same(plan, plan_of(study, request)) &&
            are_the_same(pilots, pilots_of(study, request)));
  } catch (const InputError&) {
    return false;  // The study cannot do without the setting, or will refuse it.
  }
}

}  // namespace

std::vector<Experiment> plan_of(const Study& study, const Request& request) {
  return checked_plan(study, &Study::plan, request);
}

std::vector<Experiment> pilots_of(const Study& study, const Request& request) {
  return study.pilots ? checked_plan(study, &Study::pilots, request) : std::vector<Experiment>();
}

ParameterTexts resolved_settings(const Study& study, Request request) {
  // One typed default can change what the study chooses for another key.
  for (std::size_t before = 0; before != request.settings.size();) {
    before = request.settings.size();
    for (const auto& [key, text] : ParameterTexts(request.settings)) {
      if (key != "model" && changes_nothing(study, request, key)) request.settings.erase(key);
    }
  }
  return request.settings;
}

}  // namespace sdpd
