#pragma once

#include <array>
#include <concepts>
#include <type_traits>

#include "studies/harness/verdicts/results.hpp"

// The names in results.json, listed once for both writing and reading.

namespace sdpd {

constexpr auto names_of(Scale) { return std::array{"linear", "logarithmic"}; }
constexpr auto names_of(Mark) {
  return std::array{"points", "open_points", "line", "dashed_line", "steps"};
}
constexpr auto names_of(Corner) {
  return std::array{"top_left", "top_right", "bottom_left", "bottom_right"};
}

/// Marks a field that older files lack. It is left out where it is empty or has its first value.
struct Later {};

template <class T, class Record>
concept MaybeConst = std::same_as<std::remove_const_t<T>, Record>;

void visit_fields(MaybeConst<Results> auto& results, auto visit) {
  visit("provenance", results.provenance);
  visit("runs", results.runs, Later{});
  visit("claims", results.claims);
  visit("skipped", results.skipped);
  visit("checks", results.checks);
  visit("notes", results.notes);
  visit("tables", results.tables);
  visit("figures", results.figures);
}

void visit_fields(MaybeConst<Provenance> auto& provenance, auto visit) {
  visit("command", provenance.command);
  visit("tier", provenance.tier);
  visit("scheme", provenance.scheme);
  visit("seed", provenance.seed);
  visit("version", provenance.version);
  visit("commit", provenance.commit);
  visit("compiler", provenance.compiler);
  visit("processor", provenance.processor);
  visit("instruction_set", provenance.instruction_set);
  visit("host", provenance.host);
  visit("started_utc", provenance.started_utc);
  visit("wall_seconds", provenance.wall_seconds);
  visit("threads", provenance.threads);
  visit("reused_jobs", provenance.reused_jobs);
  visit("step_cost", provenance.step_cost);
  visit("study_times", provenance.study_times);
}

void visit_fields(MaybeConst<JoinedRun> auto& run, auto visit) {
  visit("studies", run.studies);
  visit("provenance", run.provenance);
}

void visit_fields(MaybeConst<StudyTime> auto& time, auto visit) {
  visit("study", time.study);
  visit("job_seconds", time.job_seconds);
}

void visit_fields(MaybeConst<Skipped> auto& skipped, auto visit) {
  visit("study", skipped.study);
  visit("reason", skipped.reason);
  visit("quantities", skipped.quantities);
  visit("omission", skipped.omission, Later{});
}

void visit_fields(MaybeConst<Claim> auto& claim, auto visit) {
  visit("claim", claim.id);
  visit("statement", claim.statement);
  visit("place", claim.place);
  visit("parts", claim.parts, Later{});
  visit("amended", claim.amended, Later{});
  visit("caveat", claim.caveat, Later{});
}

void visit_fields(MaybeConst<StepCost> auto& cost, auto visit) {
  visit("over_default", cost.over_default.value);
  visit("std_error", cost.over_default.std_error);
  visit("degrees_of_freedom", cost.over_default.degrees_of_freedom);
  visit("default_seconds", cost.default_seconds);
}

void visit_fields(MaybeConst<Check> auto& check, auto visit) {
  visit("id", check.id);
  visit("study", check.study);
  visit("quantity", check.quantity);
  visit("parameters", check.parameters);
  visit("label", check.label);
  visit("kind", check.kind);
  visit("claim", check.claim);
  visit("value", check.comparison.measured.value);
  visit("std_error", check.comparison.measured.std_error);
  visit("degrees_of_freedom", check.comparison.measured.degrees_of_freedom);
  visit("reference", check.comparison.reference.value);
  visit("reference_std_error", check.comparison.reference.std_error);
  visit("reference_degrees_of_freedom", check.comparison.reference.degrees_of_freedom);
  visit("tolerance", check.comparison.tolerance);
  visit("relation", check.comparison.relation);
  visit("interval_half_width", check.interval_half_width);
  visit("unit", check.unit);
  visit("verdict", check.verdict);
  visit("tolerance_reason", check.tolerance_reason);
  visit("source", check.source);
  visit("explanation", check.explanation);
  visit("rerun_command", check.rerun_command);
  visit("name", check.name, Later{});
  visit("shown_as", check.shown_as, Later{});
  visit("part", check.part, Later{});
  visit("against", check.against, Later{});
  visit("scope", check.scope, Later{});
  visit("role", check.role, Later{});
  visit("causes", check.causes, Later{});
  visit("gated_by", check.gated_by, Later{});
  visit("question", check.question, Later{});
  visit("diagnosis", check.diagnosis, Later{});
  visit("follows", check.follows, Later{});
  visit("shown_unit", check.shown_unit, Later{});
  visit("particles", check.particles, Later{});
}

void visit_fields(MaybeConst<Cause> auto& cause, auto visit) {
  visit("reason", cause.reason);
  visit("tested_by", cause.tested_by);
}

void visit_fields(MaybeConst<ReportTable> auto& table, auto visit) {
  visit("id", table.id);
  visit("title", table.title);
  visit("caption", table.caption);
  visit("header", table.header);
  visit("rows", table.rows);
  visit("study", table.study, Later{});
}

void visit_fields(MaybeConst<Figure> auto& figure, auto visit) {
  visit("id", figure.id);
  visit("title", figure.title);
  visit("caption", figure.caption);
  visit("panels", figure.panels);
  visit("headline", figure.headline, Later{});
  visit("study", figure.study, Later{});
  visit("shortfall", figure.shortfall, Later{});
}

void visit_fields(MaybeConst<Headline> auto& headline, auto visit) {
  visit("title", headline.title);
  visit("sentence", headline.sentence);
  visit("claims", headline.claims);
}

void visit_fields(MaybeConst<Panel> auto& panel, auto visit) {
  visit("plot", panel.plot);
  visit("inset", panel.inset);
  visit("inset_corner", panel.inset_corner);
}

void visit_fields(MaybeConst<Plot> auto& plot, auto visit) {
  visit("x", plot.x);
  visit("y", plot.y);
  visit("legend", plot.legend);
  visit("curves", plot.curves);
}

void visit_fields(MaybeConst<Axis> auto& axis, auto visit) {
  visit("label", axis.label);
  visit("scale", axis.scale);
  visit("range", axis.range);
  visit("key", axis.key, Later{});
}

void visit_fields(MaybeConst<Range> auto& range, auto visit) {
  visit("low", range.low);
  visit("high", range.high);
}

void visit_fields(MaybeConst<Curve> auto& curve, auto visit) {
  visit("label", curve.label);
  visit("mark", curve.mark);
  visit("colour", curve.colour);
  visit("x", curve.x);
  visit("y", curve.y);
  visit("y_error", curve.y_error);
  visit("name", curve.name, Later{});
  visit("parameters", curve.parameters, Later{});
}

}  // namespace sdpd
