#include "studies/harness/jobs/cluster.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

// An order is a job's state under a name of six lines: code, protocol, parameters, replica, seconds
// to run and integrator. The answer is the new state. An empty message dismisses a rank.

namespace sdpd {

Cluster::Cluster(CodeIdentity identity, const std::string& share) : identity_(std::move(identity)) {
  if (!is_first_rank()) {
    messenger_.send(0, share);
    is_united_ = messenger_.receive(0) == "united";
    return;
  }
  for (int rank = 1; rank < messenger_.ranks(); ++rank) {
    if (messenger_.receive(rank) != share) is_united_ = false;
  }
  for (int rank = 1; rank < messenger_.ranks(); ++rank)
    messenger_.send(rank, is_united_ ? "united" : "apart");
}

Cluster::~Cluster() {
  if (!is_first_rank() || !is_united_) return;
  for (int rank = 1; rank < messenger_.ranks(); ++rank) messenger_.send(rank, "");
}

std::vector<Worker> Cluster::workers() {
  std::vector<Worker> all;
  for (int rank = 1; rank < messenger_.ranks(); ++rank) {
    all.emplace_back(
        [this, rank](const Job& job, const JobState& state, Seconds slice, const Watcher&) {
          const std::string order =
              fmt::format("{}\n{}\n{}\n{}\n{}\n{}", identity_.text(job), protocol_name(job),
                          exact_settings_text(job.parameters), job.replica, slice.count(),
                          job.dynamics.integrator->name());
          messenger_.send(rank, encode_job(order, state));
          return decode_job(messenger_.receive(rank)).value().state;
        });
  }
  return all;
}

void Cluster::serve(const std::vector<Job>& planned) {
  for (std::string bytes; !(bytes = messenger_.receive(0)).empty();) {
    JobRecord order = decode_job(bytes).value();
    const std::vector<std::string> lines = parts_of(order.name, "\n");
    const auto model = std::ranges::find_if(planned, [&](const Job& job) {
      return protocol_name(job) == lines.at(1) && identity_.text(job) == lines.at(0) &&
             job.dynamics.integrator->name() == lines.at(5);
    });
    if (model == planned.end()) {
      throw InputError(fmt::format("rank {} has another build of sdpd or of the plugin than rank 0",
                                   messenger_.rank()));
    }
    const Job job{model->protocol, case_from_text(lines.at(2)), std::stoi(lines.at(3)),
                  model->dynamics};
    const JobState state = advance_job(job, std::move(order.state), Seconds(std::stod(lines.at(4))),
                                       [](std::int64_t) { return Pace::go_on; });
    messenger_.send(0, encode_job("", state));
  }
}

}  // namespace sdpd
