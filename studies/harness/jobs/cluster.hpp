#pragma once

#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/jobs/messenger.hpp"

namespace sdpd {

/// The MPI ranks of a run. The first has the pool and the output folder. The others advance jobs
/// for it, one checkpoint interval at a time, and write no files.
class Cluster {
 public:
  explicit Cluster(CodeIdentity identity) : identity_(std::move(identity)) {}
  /// On the first rank, dismisses the others.
  ~Cluster();

  bool is_first_rank() const { return messenger_.rank() == 0; }

  /// On the first rank: one for each other rank.
  std::vector<Worker> workers();
  /// On the other ranks: works until dismissed. `planned` has a job of every protocol.
  void serve(const std::vector<Job>& planned);

 private:
  CodeIdentity identity_;
  Messenger messenger_;
};

}  // namespace sdpd
