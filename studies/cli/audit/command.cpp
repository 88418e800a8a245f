#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <set>

#include "engine/instruction_set.hpp"
#include "studies/cli/audit/calibration.hpp"
#include "studies/cli/audit/drawn_settings.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/run/suite.hpp"

namespace sdpd {
namespace {

struct AuditCall : RunArguments {
  int seeds;
  std::vector<std::string> faults;
  std::optional<std::string> instructions;
  bool with_faults = false;

  explicit AuditCall(int default_seeds) : seeds(default_seeds) { out = "sdpd-audit"; }

  std::vector<Option> options_after(Option first) {
    return {std::move(first),
            {"--study NAME...", "Only this study; repeat it for several", into(studies)},
            tier_option(),
            {"--seeds N", fmt::format("How many seeds; {} by default", seeds), into(seeds)},
            {"--seed N", "The first seed; 1 by default", into(options.dynamics.seed)},
            set_option(),
            plugin_option(),
            against_option(),
            references_option(),
            threads_option(),
            out_option()};
  }

  /// Runs every seed in turn, and tells of each that does not pass.
  void run_seeds(RunOptions run, OnFailure on_failure,
                 const std::function<void(const Results&)>& take) const {
    for (int done = 0; done < seeds; ++done, ++run.dynamics.seed) {
      JobPool pool(pool_options(run));
      const Results results = Suite(run).run(pool, on_failure);
      const Checks checks = worst_first(all_checks(results));
      const bool passed = exit_status(results) == ExitStatus::passed;
      fmt::print(stderr, "{}, seed {}: {}{}\n", run.dynamics.integrator->name(), run.dynamics.seed,
                 overall_verdict(results),
                 passed || checks.empty() ? "" : ", " + checks.front()->id);
      take(results);
    }
  }
};

/// It should change nothing, so the default scheme's references judge it.
bool is_harmless(const std::string& scheme) { return scheme.starts_with("harmless-"); }

bool is_sound(const std::string& scheme) {
  return is_harmless(scheme) || scheme.starts_with("sound-");
}

std::vector<std::string> chosen_faults(const AuditCall& call) {
  std::vector<std::string> names = scheme_names();
  for (const std::string& name : call.faults) choose("fault", name, names);
  if (!call.faults.empty()) return call.faults;
  std::erase_if(names, [](const std::string& name) {
    return !name.starts_with("fault-") && !is_sound(name);
  });
  if (names.empty())
    throw InputError("the plugin has no scheme named fault-*, sound-* or harmless-*");
  return names;
}

/// The quantities that failed on the most seeds.
std::string catchers_text(const std::map<std::string, int>& seeds_by_quantity) {
  constexpr std::size_t most_shown = 3;
  std::vector<std::pair<std::string, int>> ranked(seeds_by_quantity.begin(),
                                                  seeds_by_quantity.end());
  std::ranges::stable_sort(ranked, std::greater{}, &std::pair<std::string, int>::second);
  std::vector<std::string> words;
  for (const auto& [quantity, seeds] : ranked) {
    if (words.size() < most_shown) words.push_back(fmt::format("{} ({})", quantity, seeds));
  }
  if (ranked.size() > most_shown)
    words.push_back(fmt::format("{} more", ranked.size() - most_shown));
  return joined(words, ", ");
}

ExitStatus audit_faults(AuditCall& call, const Studies& offered) {
  if (!call.options.plugin) call.options.plugin = installed_path("lib/sdpd/libsdpd_faults.so");
  RunOptions options = call.resolve(offered);
  const std::vector<std::string> faults = chosen_faults(call);
  const FolderLock lock(call.out);

  TextRows rows = {{"scheme", "red", "inconclusive", "green", "caught by (seeds)"}};
  std::vector<std::string> surprises;
  for (const std::string& fault : faults) {
    options.dynamics.integrator = integrator_called(fault, options.settings);
    options.against = is_harmless(fault) ? std::string(default_scheme) : call.options.against;
    std::map<ExitStatus, int> seeds;
    std::map<std::string, int> catchers;
    call.run_seeds(options, OnFailure::stop, [&](const Results& results) {
      ++seeds[exit_status(results)];
      std::set<std::string> failed;
      for (const Check& check : results.checks) {
        if (check.verdict != Verdict::fail && check.verdict != Verdict::error) continue;
        if (!check.follows.empty()) continue;
        failed.insert(check.study + (check.verdict == Verdict::fail ? " " + check.quantity
                                                                    : std::string(" error")));
      }
      for (const std::string& quantity : failed) ++catchers[quantity];
    });
    rows.push_back({fault, std::to_string(seeds[ExitStatus::failed]),
                    std::to_string(seeds[ExitStatus::inconclusive]),
                    std::to_string(seeds[ExitStatus::passed]), catchers_text(catchers)});
    const ExitStatus expected = is_sound(fault) ? ExitStatus::passed : ExitStatus::failed;
    if (seeds[expected] != call.seeds) surprises.push_back(fault);
  }
  fmt::print("{}\n{} of {} ended as they should on every seed{}\n", aligned(rows),
             faults.size() - surprises.size(), faults.size(),
             surprises.empty() ? "" : "; not " + joined(surprises, ", "));
  return surprises.empty() ? ExitStatus::passed : ExitStatus::failed;
}

/// Returns how many error bars are shown to be wrong.
std::ptrdiff_t print_scatter(const std::vector<ScatterRatio>& ratios) {
  const auto misses = [](const Range& range) {
    return range.high < honest_scatter.low || range.low > honest_scatter.high;
  };
  TextRows rows = {{"measurement", "scatter / error", "interval"}};
  std::ptrdiff_t outside = 0, wrong = 0;
  for (const auto& [measurement, ratio, interval] : ratios) {
    rows.push_back({measurement, fmt::format("{:.2f}", ratio),
                    fmt::format("{:.2f} to {:.2f}", interval.low, interval.high)});
    outside += misses({ratio, ratio}) ? 1 : 0;
    wrong += misses(interval) ? 1 : 0;
  }
  fmt::print("{}\nOf {} ratios, {} lie outside {} to {}, and {} with their whole interval.\n",
             aligned(rows), ratios.size(), outside, honest_scatter.low, honest_scatter.high, wrong);
  return wrong;
}

ExitStatus audit_false_alarms(const AuditCall& call, const Studies& offered) {
  constexpr double promised_rate = 0.01;
  if (call.instructions) {
    choose("instruction set", *call.instructions, available_instruction_sets());
    use_instruction_set(*call.instructions);
  }
  const RunOptions options = call.resolve(offered);
  const FolderLock lock(call.out);
  Calibration calibration;
  int alarms = 0;
  call.run_seeds(options, OnFailure::go_on, [&](const Results& results) {
    calibration.add(results);
    alarms += exit_status(results) == ExitStatus::passed ? 0 : 1;
    for (const Check& check : results.checks) {
      if (gates(check)) fmt::print("{}\n", describe(check));
    }
  });
  const bool errors_are_wrong = call.seeds > 1 && print_scatter(calibration.ratios()) > 0;
  const Range rate = chance_bounds(alarms, call.seeds);
  fmt::print("{} of {} seeds did not pass: the rate is below {:.1f}% (95% confidence).\n", alarms,
             call.seeds, 100 * rate.high);
  return errors_are_wrong || rate.low > promised_rate ? ExitStatus::failed : ExitStatus::passed;
}

/// Runs one drawn setting, and prints how it ended with the command that repeats it.
ExitStatus try_setting(const AuditCall& call, RunOptions run, const Studies& offered) {
  const DrawnSetting drawn = drawn_setting(run.dynamics.seed);
  run.studies = studies_called({drawn.study}, offered, std::nullopt);
  run.settings = drawn.settings;
  if (call.with_faults) run.settings.erase("conductivity");  // The drawn faults do not conduct.
  run.dynamics.integrator = integrator_called(call.with_faults ? drawn.fault : drawn.sound_scheme);
  ExitStatus status = ExitStatus::bad_input;
  std::string outcome;
  try {
    JobPool pool({.threads = call.threads, .commentary = Commentary::none});
    const Results results = Suite(run).run(pool, OnFailure::stop);
    status = exit_status(results);
    const Checks gates = gating(all_checks(results));
    outcome = fmt::format("{}: {}", overall_verdict(results),
                          gates.empty() ? tally(results) : gates.front()->id);
  } catch (const InputError& refusal) {
    outcome = fmt::format("Refused: {}", refusal.what());
  }
  fmt::print("{} {}\n  {}\n", run.dynamics.seed, one_line(outcome), command_for(run));
  std::fflush(stdout);
  return status;
}

ExitStatus audit_settings(AuditCall& call, const Studies& offered) {
  constexpr double most_red = 0.01, least_share = 0.9;
  if (call.with_faults) call.options.plugin = installed_path("lib/sdpd/libsdpd_faults.so");
  RunOptions run = call.resolve(offered);
  std::map<ExitStatus, int> ended;
  for (int done = 0; done < call.seeds; ++run.dynamics.seed) {
    if (std::ranges::count(run.studies, drawn_setting(run.dynamics.seed).study, &Study::name) ==
        0) {
      if (run.dynamics.seed - call.options.dynamics.seed > 100ULL * (done + 1))
        throw InputError("--study: no setting is drawn for it");
      continue;
    }
    ++ended[try_setting(call, run, offered)];
    ++done;
  }
  const auto rate_of = [&](const char* what, int count) {
    const Range rate = chance_bounds(count, call.seeds);
    fmt::print("{} of {} {} (90% interval {:.1f}% to {:.1f}%).\n", count, call.seeds, what,
               100 * rate.low, 100 * rate.high);
    return rate;
  };
  const Range red = rate_of("were red", ended[ExitStatus::failed]);
  const Range decided =
      rate_of("ended with a verdict", ended[ExitStatus::failed] + ended[ExitStatus::passed]);
  const bool is_shown_wrong =
      call.with_faults ? red.high < least_share : red.low > most_red || decided.high < least_share;
  return is_shown_wrong ? ExitStatus::failed : ExitStatus::passed;
}

}  // namespace

Command audit_command(const Studies& studies) {
  const auto faults = std::make_shared<AuditCall>(5), alarms = std::make_shared<AuditCall>(60);
  const auto drawn = std::make_shared<AuditCall>(20);
  std::vector<Option> of_settings = drawn->options_after(
      {"--faults", "Runs a deliberate fault on each, in place of a sound scheme",
       into(drawn->with_faults)});
  std::erase_if(of_settings, [](const Option& option) {
    return std::ranges::count(std::array{"--set", "--plugin", "--against", "--references", "--out"},
                              option.usage.substr(0, option.usage.find(' '))) > 0;
  });
  return {.name = "audit",
          .summary = "Measure how far a green or a red can be trusted",
          .example = "sdpd audit faults fault-stale-forces --seeds 2",
          .subcommands = {
              {.name = "faults",
               .summary = "Run a tier on broken physics, and show which check catches which fault",
               .example = "sdpd audit faults fault-stale-forces --seeds 2",
               .options = faults->options_after(
                   {"[FAULT...]",
                    "Schemes of the plugin; all fault-*, sound-* and harmless-* by default",
                    into(faults->faults)}),
               .run = [faults, studies] { return audit_faults(*faults, studies); }},
              {.name = "false-alarms",
               .summary = "Run a tier on many seeds, and hold its error bars against their scatter",
               .example = "sdpd audit false-alarms --study gamma-law --seeds 20",
               .options = alarms->options_after(
                   {"--instruction-set NAME",
                    joined(available_instruction_sets(), ", ") + "; the first by default",
                    into(alarms->instructions)}),
               .run = [alarms, studies] { return audit_false_alarms(*alarms, studies); }},
              {.name = "settings",
               .summary = "Run studies on fluids, kernels and states that are drawn at random",
               .example = "sdpd audit settings --seeds 20",
               .options = of_settings,
               .run = [drawn, studies] { return audit_settings(*drawn, studies); }}}};
}

}  // namespace sdpd
