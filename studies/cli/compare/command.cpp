#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <set>

#include "studies/cli/budget_options.hpp"
#include "studies/cli/compare/printing.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/protocols/drift/rate_plot.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd {
namespace {

struct CompareCall : RunArguments {
  std::vector<std::filesystem::path> folders;
  std::vector<std::string> labels;
  Budgets budgets;
  bool json = false;
};

Figure drift_figure(const Comparisons& found) {
  Figure figure{"drift-comparison", "Energy drift"};
  for (const Ranking& ranking : found.rankings) {
    Plot plot = empty_rate_plot();
    plot.x.label += ", " + fluid_name(ranking.fluid);
    const std::vector<double> steps = ranking.compared_steps();
    int colour = 0;
    for (const Entrant& entrant : ranking.entrants) {
      std::string label = run_label(found.labels, entrant.run);
      const PowerLaw law = entrant.ladder.law_at(steps);
      if (law.is_resolved()) {
        label += fmt::format(", exponent {} from {} to {}", plus_minus(law.exponent()),
                             steps.front(), steps.back());
      }
      add_rates(plot, entrant.ladder, law, measured_curve(entrant.ladder.state, label, colour++));
    }
    figure.panels.push_back({plot});
  }
  return figure;
}

/// Returns the lines that say where they are.
std::string draw_figures(Comparisons& found, const std::filesystem::path& folder) {
  std::string lines;
  for (const Figure& figure :
       {drift_figure(found), cost_figure(found.rankings, found.labels, found.budgets)}) {
    if (figure.panels.empty()) continue;
    const DrawnFigure drawn = write_figure(figure, folder);
    if (!drawn.problem.empty()) found.notes.push_back(drawn.problem);
    lines += fmt::format("Figure: {}.{}\n", (folder / drawn.id).string(),
                         drawn.svg.empty() ? "csv" : "svg");
  }
  return lines;
}

Results results_with_fluids(const std::filesystem::path& folder) {
  Results results = read_results(folder);
  // Some checks rest on no run, and so have no parameters.
  std::erase_if(results.checks, [](const Check& check) {
    const auto has = [&](const char* key) { return check.parameters.contains(key); };
    return !(has("K") && has("dt") && (has("model") || (has("eos") && has("kernel"))));
  });
  return results;
}

Comparisons comparisons_of(const CompareCall& call) {
  if (call.folders.size() < 2) throw InputError("name the output folders of two runs or more");
  if (!call.labels.empty() && call.labels.size() != call.folders.size()) {
    throw InputError(fmt::format("--label: give one for each of the {} folders, not {}",
                                 call.folders.size(), call.labels.size()));
  }
  Comparisons found{.labels = call.labels, .budgets = call.budgets};
  std::set<std::string> processors;
  for (const auto& folder : call.folders) {
    const Provenance& provenance = found.runs.emplace_back(results_with_fluids(folder)).provenance;
    if (call.labels.empty()) found.labels.push_back(provenance.scheme);
    if (provenance.step_cost) processors.insert(provenance.processor);
  }
  found.rankings = rankings_of(found.runs, call.budgets);
  std::erase_if(found.rankings, [](const Ranking& one) { return one.entrants.size() < 2; });
  if (found.runs.size() == 2) {
    found.contrasts = contrasts_of(found.runs[0], found.runs[1], call.budgets);
    found.notes = found.contrasts.notes;
  }
  if (found.rankings.empty() && found.contrasts.rows.empty() && found.notes.empty()) {
    throw InputError(
        "the runs share no measurement of drift or bias; run energy-drift on one fluid in each");
  }
  for (std::size_t run = 0; run < found.runs.size() && found.runs.size() > 2; ++run) {
    const auto has_it = [&](const Ranking& one) {
      return std::ranges::count(one.entrants, run, &Entrant::run) != 0;
    };
    if (std::ranges::any_of(found.rankings, has_it)) continue;
    found.notes.push_back(run_label(found.labels, run) +
                          " shares no fluid's drift with another run");
  }
  if (processors.size() > 1)
    found.notes.emplace_back("the runs were timed on different processors");
  return found;
}

ExitStatus compare(const CompareCall& call) {
  call.resolve({});
  Comparisons found = comparisons_of(call);
  const FolderLock lock(call.out);
  const std::string figures = draw_figures(found, call.out);
  if (call.json) {
    fmt::print("{}", comparisons_json(found));
    return ExitStatus::passed;
  }
  for (std::size_t run = 0; run < found.runs.size(); ++run) {
    fmt::print("{} ({})\n", run_label(found.labels, run), call.folders[run].string());
  }
  fmt::print("Budgets: a drift of {}% over {}", call.budgets.drift.percent,
             length_text(call.budgets.drift, {}));
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    const double percent = call.budgets.accuracy_percent[k];
    if (std::isfinite(percent)) fmt::print(", {} {}%", average_names[k], percent);
  }
  fmt::print(". Each range holds at 99%.\n\n{}{}", comparisons_text(found), figures);
  return ExitStatus::passed;
}

}  // namespace

Command compare_command() {
  const auto call = std::make_shared<CompareCall>();
  call->out = "sdpd-comparison";
  return {.name = "compare",
          .summary = "Rank the schemes of several runs by their cost at a usable step",
          .example = "sdpd compare results/shardlow results/mine",
          .options =
              {{"FOLDER...", "The output folders of two runs or more", into(call->folders)},
               {"--label TEXT...",
                "Names a run in place of its scheme; give it once for each folder, in their order",
                into(call->labels)},
               budget_option(call->budgets.drift.percent),
               accuracy_option(call->budgets.accuracy_percent),
               {"--time T", "The length of the run in reduced time; 500000 steps by default",
                into_positive(call->budgets.drift.time)},
               call->plugin_option(),
               call->out_option(),
               {"--json", "Print JSON", into(call->json)}},
          .run = [call] { return compare(*call); }};
}

}  // namespace sdpd
