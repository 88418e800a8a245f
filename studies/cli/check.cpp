#include <fmt/format.h>

#include <memory>

#include "studies/check/checks.hpp"
#include "studies/cli/commands.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/report/report.hpp"

namespace sdpd {
namespace {

using checking::Analysis;

/// What every check takes from the command line.
struct CheckArguments {
  std::vector<std::filesystem::path> files;
  RunChoice run;
  std::optional<std::filesystem::path> figure_folder;
  bool json = false;

  std::vector<EngineOutput> read() const {
    std::vector<EngineOutput> outputs;
    outputs.reserve(files.size());
    for (const auto& file : files) outputs.push_back(read_engine_output(file, run));
    return outputs;
  }

  ExitStatus show(Analysis analysis) const {
    if (figure_folder) {
      const DrawnFigure drawn = write_figure(analysis.findings.figures.front(), *figure_folder);
      if (!drawn.problem.empty()) analysis.findings.notes.push_back(drawn.problem);
    }
    const Results results = analysis.results();
    fmt::print("{}", (json ? readout_json : readout_text)(analysis.readout, results));
    // Without a tolerance only the numbers were asked for.
    return results.checks.empty() ? ExitStatus::passed : exit_status(results);
  }
};

/// One file given twice would pass for two independent runs.
Receiver into_distinct(std::vector<std::filesystem::path>& files) {
  return [&files](const std::string& text) {
    for (const auto& earlier : files) {
      std::error_code unreadable;
      if (earlier == text || std::filesystem::equivalent(earlier, text, unreadable)) {
        throw InputError(text + " is given twice");
      }
    }
    into(files)(text);
  };
}

template <class Target>
Receiver into_tolerance(Target& target) {
  return [&target](const std::string& text) { target = Width::parse(text); };
}

Receiver into_skip(std::optional<std::size_t>& skip) {
  return [&skip](const std::string& text) {
    skip.reset();
    if (text == "auto") return;
    std::uint64_t count = 0;
    into(count)(text);
    skip = count;
  };
}

Receiver into_divisor(std::optional<double>& divisor) {
  return [&divisor](const std::string& text) {
    int count = 0;
    into(count)(text);
    divisor = count;
  };
}

Receiver into_runs(RunChoice& run) {
  return [&run](const std::string& text) { run = RunRange::parse(text); };
}

Receiver into_time_steps(std::vector<double>& steps) {
  return [&steps](const std::string& text) {
    Cells items;
    split_record(text, Separator::comma, items);
    for (const auto item : items) steps.push_back(number_above(0, std::string(item)));
  };
}

/// The shape is `per_count`·(N − `offset`).
Receiver into_shape(std::optional<double>& shape, double per_count, double offset) {
  return [&shape, per_count, offset](const std::string& text) {
    if (shape) throw InputError("give only one of --K, --dof and --shape");
    shape = per_count * (number_above(offset, text) - offset);
  };
}

/// A check's own options between those that all share.
template <class Request>
std::vector<Option> with_shared_options(CheckArguments& arguments, Request& request,
                                        const std::vector<Option>& own) {
  checking::Selection& selection = request.selection;
  std::vector<Option> options{
      {"FILE...", "A table, LAMMPS output, .xvg or .xyz, also gzipped; - for standard input",
       into_distinct(arguments.files)},
      {"--column NAME", "The column's name, or its number from 1", into(selection.column)},
      {"--run N|N-M|all", "Which runs of a log to join, from 1 (default: the last dynamics)",
       into_runs(arguments.run)},
      {"--skip N|auto",
       fmt::format("Leading rows, or frames of a dump, to leave out (default: {})",
                   selection.skip ? "0" : "auto"),
       into_skip(selection.skip)},
      {"--units NAME",
       fmt::format("Of the column: {} (default: the file's)", checking::energy_units()),
       into(selection.stated.units)},
      {"--divided-by N",
       "The atoms or molecules by which the column's energy was divided; 1 for none",
       into_divisor(selection.stated.divisor)}};
  options.insert(options.end(), own.begin(), own.end());
  options.insert(options.end(),
                 {{"--tolerance T", "The deviation that matters: absolute, or relative as in 2%",
                   into_tolerance(request.tolerance)},
                  {"--figure DIR", "Write a figure with its data and script into this folder",
                   into(arguments.figure_folder)},
                  {"--json", "Print JSON", into(arguments.json)}});
  return options;
}

Command mean_command() {
  const auto arguments = std::make_shared<CheckArguments>();
  const auto request = std::make_shared<checking::MeanRequest>();
  const auto blocks = std::make_shared<bool>();
  return {.name = "mean",
          .summary = "The equilibrium mean of a column, with its interval",
          .example = "sdpd check mean log.lammps --column Temp --expect 300 --tolerance 1%",
          .options = with_shared_options(
              *arguments, *request,
              {{"--blocks", "Also print the reblocking table", into(*blocks)},
               {"--expect V", "The value that the mean should have", into(request->expected)}}),
          .run = [=] {
            Analysis analysis = check_mean(arguments->read(), *request);
            if (!*blocks && !arguments->json) {
              std::erase_if(analysis.readout.listings,
                            [](const Listing& listing) { return listing.key == "reblocking"; });
            }
            return arguments->show(analysis);
          }};
}

Command gamma_command() {
  const auto arguments = std::make_shared<CheckArguments>();
  const auto request = std::make_shared<checking::GammaRequest>();
  return {.name = "gamma",
          .summary = "The temperatures that the mean and the width of energies imply",
          .example = "sdpd check gamma dump.txt --column c_u --K 10 --units metal --tolerance 2%",
          .options = with_shared_options(
              *arguments, *request,
              {{"--K N", "Internal energies of particles of N molecules: the shape is 1.5(N - 1)",
                into_shape(request->shape, 1.5, 1)},
               {"--dof N", "The kinetic energy of N degrees of freedom: the shape is N/2",
                into_shape(request->shape, 0.5, 0)},
               {"--shape A", "The shape itself: C/k, or C/k + 1 for the u = C·θ of DPDE",
                into_shape(request->shape, 1, 0)},
               {"--expect V", "The temperature; without it, the two are compared with each other",
                into_positive(request->expected_temperature)}}),
          .run = [=] { return arguments->show(check_gamma(arguments->read(), *request)); }};
}

Command drift_command() {
  const auto arguments = std::make_shared<CheckArguments>();
  const auto request = std::make_shared<checking::DriftRequest>();
  return {.name = "drift",
          .summary = "How the energy's drift and fluctuations depend on the time step",
          .example = "sdpd check drift dt*.log --expect-order 2 --tolerance 0.2",
          .options = with_shared_options(
              *arguments, *request,
              {{"--dt LIST...", "The time steps, one a file (default: from the files or names)",
                into_time_steps(request->time_steps)},
               {"--interval T", "The time between rows (default: from a time or step column)",
                into_positive(request->time_between_rows)},
               {"--conserved", "The column is conserved, whatever the file says",
                into(request->selection.stated.is_conserved)},
               {"--budget B", "The drift allowed: an energy, or a share of it (default: 0.5%)",
                into_tolerance(request->budget)},
               {"--steps N", "The number of steps that the budget is for (default: 500000)",
                into_positive(request->budget_steps)},
               {"--expect-exponent V", "The power of the time step in the drift rate",
                into(request->expected_exponent)},
               {"--expect-order V", "The power of the time step in the fluctuations",
                into(request->expected_order)}}),
          .run = [=] { return arguments->show(check_drift(arguments->read(), *request)); }};
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "Judge the output of any simulation program",
          .example = "sdpd check mean log.lammps --column Temp",
          .subcommands = {mean_command(), gamma_command(), drift_command()}};
}

}  // namespace sdpd
