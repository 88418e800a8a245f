#include <fmt/core.h>

#include <memory>

#include "studies/cli/run_arguments.hpp"
#include "studies/harness/suite/forecast.hpp"
#include "studies/harness/suite/suite.hpp"

namespace sdpd {
namespace {

struct RunCall : RunArguments {
  bool fail_fast = false;
  bool dry_run = false;
};

ExitStatus run_studies(const RunCall& call, const Studies& offered) {
  Suite suite(call.resolve(offered));
  const PoolOptions pool_options = call.pool_options();
  if (call.dry_run) {
    fmt::print("{}", forecast(suite.jobs(), pool_options.store.value(), call.threads));
    return ExitStatus::passed;
  }
  const FolderLock lock(call.out);
  JobPool pool(pool_options);
  return publish(suite.run(pool, call.fail_fast ? OnFailure::stop : OnFailure::go_on), call.out);
}

}  // namespace

Command run_command(const Studies& studies) {
  const auto call = std::make_shared<RunCall>();
  return {
      .name = "run",
      .summary = "Run studies, judge them and write a report",
      .example = "sdpd run gamma-law --tier ci --set K=5,20 --out results",
      .options = {call->studies_option(),
                  call->tier_option(),
                  call->seed_option(),
                  call->threads_option(),
                  call->out_option(),
                  call->set_option(),
                  call->scheme_option(),
                  call->against_option(),
                  call->plugin_option(),
                  call->references_option(),
                  {"--fail-fast", "Runs the cheapest study first, and stops at the first failure",
                   into(call->fail_fast)},
                  {"--dry-run", "Lists the jobs and the expected time", into(call->dry_run)}},
      .run = [call, studies] { return run_studies(*call, studies); }};
}

Command study_command(const Studies& studies) {
  const Study& study = *studies.front();
  Command command = run_command(studies);
  command.name = fmt::format("sdpd-{}", study.name);
  command.summary = study.summary;
  command.example = command.name + " --tier ci --out results";
  command.options.erase(command.options.begin());
  return command;
}

}  // namespace sdpd
