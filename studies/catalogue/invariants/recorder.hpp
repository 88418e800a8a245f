#pragma once

#include <cmath>
#include <map>

#include "studies/harness/study/study.hpp"
#include "studies/protocols/probes/probe.hpp"

namespace sdpd::invariants {

inline const Tolerance negligible{1e-4, "a fiftieth of the least error that a study resolves"};
inline const Tolerance slight{1e-3, "a fifth of the least error that a study resolves"};
inline const Tolerance as_temperature{0.005, "moves the temperature by its own tolerance", 0.01};
inline const Tolerance as_variance{0.03, "the tolerance of the Gamma law's variance", 0.06};

/// The mean of all samples of that name, which are independent.
Estimate pooled(const Outcome& outcome, std::string_view name);
/// The largest of them. A NaN counts as the worst.
Estimate worst(const Outcome& outcome, std::string_view name);

/// A number that the run gives without an error bar.
inline Estimate only(const Outcome& outcome, std::string_view name) {
  return {outcome.replicas.empty() ? std::nan("") : outcome.series(name).front().at(0)};
}

/// Records the measurements of one outcome, or else counts them as skipped.
struct Recorder {
  const Outcome& outcome;
  std::size_t index;
  Findings& findings;
  std::string excuse = {};
  double widening = 1, rounding = 0;  ///< a bound's factor and addend, for an engine's digits

  Recorder unless(bool is_excused, const std::string& reason) const {
    Recorder other = *this;
    if (excuse.empty() && is_excused) other.excuse = reason;
    return other;
  }

  Recorder needing(const Request& request, Ability ability) const {
    return unless(!request.can(ability), request.integrator->lack(Needs{ability}));
  }

  Recorder widened(Allowance allowance) const {
    return {outcome, index, findings, excuse, allowance.bound};
  }

  Recorder rounded(double error) const { return {outcome, index, findings, excuse, 1, error}; }

  /// `scale` is the size of what the bound is on.
  void add(const char* name, const char* unit, const Estimate& value, Theory theory,
           double scale = 1) const {
    constexpr double widest_bound = 0.02;
    if (!excuse.empty()) return skip(name, excuse);
    if (Tolerance& bound = theory.tolerance; widening > 1 || rounding > 0) {
      bound.width = widening * bound.width + rounding;
      bound.reason += "; widened for the digits that the engine prints";
      if (bound.width > widest_bound * scale) {
        return skip(name, "the engine prints too few digits for these laws", Omission::not_judged);
      }
    }
    findings.measurements.push_back({name, {index}, unit, value, std::move(theory)});
  }

  void skip(const char* name, const std::string& reason,
            Omission omission = Omission::does_not_apply) const {
    add_skipped(findings.skipped, reason, name, omission);
  }

  /// An error that no sampling blurs.
  void vanishes(const char* name, Tolerance bound, const char* law, const char* unit = "") const {
    if (!excuse.empty()) return skip(name, excuse);
    add(name, unit, worst(outcome, name), {{0}, std::move(bound), law});
  }

  void averages(const char* name, double exact, Tolerance tolerance, const char* law) const {
    if (!excuse.empty()) return skip(name, excuse);
    add(name, "", pooled(outcome, name), {{exact}, std::move(tolerance), law});
  }
};

/// For each protocol, the function that turns its samples into measurements.
using Measures = std::map<const Protocol*, void (*)(const Request&, const Recorder&)>;

}  // namespace sdpd::invariants
