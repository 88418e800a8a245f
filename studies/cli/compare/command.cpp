#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "studies/cli/compare/contrasts.hpp"
#include "studies/cli/compare/drift_laws.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/protocols/drift/rate_plot.hpp"

namespace sdpd {
namespace {

struct CompareCall : RunArguments {
  std::filesystem::path a, b;
  DriftBudget budget{.time = Case{}.dt * static_cast<double>(Case{}.steps)};
};

std::string interval_text(const Estimate& estimate, Scale scale, MissRate miss_rate) {
  const double reach = half_width(estimate, miss_rate);
  if (scale == Scale::linear) return plus_minus(estimate.value, reach);
  const auto at = [&](double offset) { return number_text(std::exp(estimate.value + offset), 3); };
  return reach == 0 ? at(0) : fmt::format("{} ({} to {})", at(0), at(-reach), at(reach));
}

void print_contrasts(const Contrasts& contrasts) {
  constexpr std::array words{"better", "worse", "not distinguishable"};
  const MissRate miss_rate = contrasts.miss_rate();
  std::array<int, words.size()> counts{};
  TextRows rows = {{"", "A", "B", "B − A, or × B/A", "B is"}};
  for (const Contrast& row : contrasts.rows) {
    const auto standing = static_cast<std::size_t>(standing_of(row, miss_rate));
    ++counts.at(standing);
    const auto text = [&](const Estimate& of) { return interval_text(of, row.scale, miss_rate); };
    rows.push_back({row.topic, text(row.a), text(row.b),
                    (row.scale == Scale::linear ? "" : "× ") + text(row.b - row.a),
                    words.at(standing)});
  }
  fmt::print("{}\n", aligned(rows));
  for (const std::string& note : contrasts.notes) fmt::print("note: {}\n", one_line(note));
  fmt::print("B is better in {}, worse in {} and not distinguishable in {}.\n", counts[0],
             counts[1], counts[2]);
}

void draw_overlay(const Results& a, const Results& b, const std::filesystem::path& folder) {
  Plot plot = empty_rate_plot();
  std::vector<ParameterTexts> fluids;
  for (const Results* run : {&a, &b}) {
    for (const auto& [fluid, law] : drift_laws_of(*run)) {
      auto place = std::ranges::find(fluids, fluid);
      if (place == fluids.end()) place = fluids.insert(place, fluid);
      add_rates(plot, law,
                {.label = fmt::format("{}: {}, K = {}", run == &a ? "A" : "B",
                                      run->provenance.scheme, fluid.at("K")),
                 .mark = run == &a ? Mark::points : Mark::open_points,
                 .colour = static_cast<int>(place - fluids.begin())});
    }
  }
  if (plot.curves.empty()) return;
  const Figure figure{"drift-comparison", "Energy drift of two runs", "", {{plot}}};
  const DrawnFigure drawn = write_figure(figure, folder);
  if (!drawn.problem.empty()) fmt::print("note: {}\n", drawn.problem);
  fmt::print("Figure: {}.{}\n", (folder / figure.id).string(), drawn.svg.empty() ? "csv" : "svg");
}

Results results_with_fluids(const std::filesystem::path& folder) {
  Results results = read_results(folder);
  // Some checks rest on no run, and so have no parameters.
  std::erase_if(results.checks, [](const Check& check) {
    return !std::ranges::all_of(std::array{"eos", "kernel", "K", "dt"},
                                [&](const char* key) { return check.parameters.contains(key); });
  });
  return results;
}

ExitStatus compare(const CompareCall& call) {
  call.resolve({});
  const Results a = results_with_fluids(call.a), b = results_with_fluids(call.b);
  const Contrasts contrasts = contrasts_of(a, b, call.budget);
  if (contrasts.rows.empty()) {
    throw InputError(fmt::format(
        "{} and {} share no measurement of drift or bias; run energy-drift or gamma-law in both",
        call.a.string(), call.b.string()));
  }
  const FolderLock lock(call.out);
  fmt::print("A: {} ({})\nB: {} ({})\n", one_line(a.provenance.scheme), call.a.string(),
             one_line(b.provenance.scheme), call.b.string());
  fmt::print("Budget: {}% over a time of {}. The intervals hold together at 99%.\n\n",
             call.budget.percent, number_text(call.budget.time_of({})));
  print_contrasts(contrasts);
  draw_overlay(a, b, call.out);
  return ExitStatus::passed;
}

}  // namespace

Command compare_command() {
  const auto call = std::make_shared<CompareCall>();
  call->out = "sdpd-comparison";
  return {.name = "compare",
          .summary = "Tell whether the scheme of one run is better than that of another",
          .example = "sdpd compare results/shardlow results/mine",
          .options = {{"A", "The output folder of one run", into(call->a)},
                      {"B", "That of the run to judge against it", into(call->b)},
                      budget_option(call->budget.percent),
                      {"--time T", "The reduced time that the budget is for; 65000 by default",
                       into_positive(call->budget.time)},
                      call->plugin_option(),
                      call->out_option()},
          .run = [call] { return compare(*call); }};
}

}  // namespace sdpd
