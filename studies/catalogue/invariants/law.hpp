#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "studies/harness/study/study.hpp"

// What a row of table.cpp is made of.

namespace sdpd::invariants {

/// A need that is not an ability of the integrator.
struct Condition {
  const char* unmet;  ///< the reason that a law is not judged without it
  bool (*holds)(const Request&, const Outcome&);
};
using Need = std::variant<Ability, Condition>;

/// How a probe's samples become an estimate and its reference.
struct Criterion {
  std::string bound;  ///< in words
  std::function<Measurement(const Outcome&, const std::string& sample)> read;
  /// The size of what the bound is on.
  std::function<double(const Case&)> scale = [](const Case&) { return 1.0; };
  bool is_discrepancy = false;
};

/// The largest sample, which no sampling blurs, must be under the tolerance. A NaN is the largest.
Criterion vanishes(const Tolerance& tolerance);
/// The same with a tolerance that depends on the state, as `formula` says.
Criterion vanishes(const char* formula, Tolerance (*tolerance)(const Case&));
/// For the mean of independent samples.
Criterion averages(double exact, const Tolerance& tolerance);
/// The same for the excess of the noise, whose other samples tell where that lies.
Criterion no_excess_noise(const Tolerance& tolerance);
/// For a probe's one number.
Criterion equals(double exact, const Tolerance& tolerance, Relation relation = Relation::within);
/// A coefficient must be the one asked for. `sample` is its value over that of `reference`, which
/// is also the one asked for unless `asked` names another parameter.
Criterion as_asked(ParticleModel::Coefficient ParticleModel::*reference, const char* sample,
                   double Case::*asked = nullptr);
/// A Discrepancy brings its own bound and diagnosis. `context` starts that diagnosis.
Criterion no_discrepancy(const std::string& context = "");
Criterion as_stored();
Criterion as_printed();

/// How a bound grows where an engine prints few digits.
struct Widening {
  double factor = 1, addend = 0;
};

/// A run that judged no evidence for one of these has not shown that the integrator is right.
enum class Part { forces, friction, noise, energy };

struct Law {
  std::string name;  ///< of its checks, and of its probe's sample
  const Protocol* probe;
  std::string statement;  ///< {} stands for the source of the model's equations
  Criterion criterion;

  std::vector<Need> needs;
  Widening (*widening)(const Habits&, const Case&) = nullptr;
  bool (*exists_at)(const Case&) = [](const Case&) { return true; };
  /// Why the probe may leave no sample of it, as the integrator lacks the means to judge it.
  const char* absence = nullptr;
  std::optional<Part> evidence;
  /// Empty where the statement says it, or the probe gives one.
  std::string diagnosis, diagnosis_for_soft_particles;
  std::vector<std::string> follows_from;
  std::string claim;
  /// For any other code, a miss is reported and does not gate.
  enum class Binds { every_scheme, papers_step, few_digits } binds = Binds::every_scheme;
  std::string shown_name, unit, shown_unit;
  std::string term;  ///< its name in the table of terms, if it compares one with the model's

  // Each sets the fields above, so that a row reads as one sentence.
  Law& needing(std::initializer_list<Need> more) {
    needs.insert(needs.begin(), more);
    return *this;
  }
  Law& only_for(bool (*states)(const Case&)) { return set(exists_at, states); }
  Law& unjudged_if(const char* reason) { return set(absence, reason); }
  Law& widened(decltype(widening) for_digits) { return set(widening, for_digits); }
  Law& evidence_for(Part part) { return set(evidence, part); }
  Law& blames(const char* cause) { return set(diagnosis, cause); }
  Law& in_dpd_blames(const char* cause) { return set(diagnosis_for_soft_particles, cause); }
  Law& of_claim(const char* id, Binds whom = Binds::every_scheme) {
    return set(claim, id).set(binds, whom);
  }
  Law& binding(Binds whom) { return set(binds, whom); }
  Law& shown_as(const char* words, const char* keyword, const char* symbol = "") {
    return set(shown_name, words).set(unit, keyword).set(shown_unit, symbol);
  }
  Law& as_term(const char* words) { return set(term, words); }

  bool is_planned_by(const Experiment& run) const {
    return run.protocol == probe && exists_at(run.parameters);
  }
  bool is_absent_from(const Outcome& outcome) const {
    return absence != nullptr && !outcome.replicas.empty() &&
           !outcome.replicas.front().contains(name);
  }
  /// Those of its needs that are abilities.
  Needs abilities() const;

  template <class Field, class Value>
  Law& set(Field& field, Value value) {
    field = std::move(value);
    return *this;
  }
};

const std::vector<Law>& laws();

/// Each law that an outcome's probe plans, as a measurement or as skipped with a reason.
Findings measure_laws(const Request& request, Outcomes outcomes);

/// Each law's name, with its statement and then the rest of its row, a line for each part.
std::vector<std::pair<std::string, std::string>> explain_laws();

}  // namespace sdpd::invariants
