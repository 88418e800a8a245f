#pragma once

#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/jobs/messenger.hpp"

namespace sdpd {

/// The MPI ranks of a run. The first has the pool and the output folder. The others advance jobs
/// for it, one checkpoint interval at a time, and write no files.
class Cluster {
 public:
  /// `share` names the part of the run that this rank was given.
  Cluster(CodeIdentity identity, const std::string& share);
  /// On the first rank, dismisses the others.
  ~Cluster();

  /// Otherwise the ranks were given different shares, and each is on its own.
  bool is_united() const { return is_united_; }
  bool is_first_rank() const { return messenger_.rank() == 0; }

  /// On the first rank: one for each other rank.
  std::vector<Worker> workers();
  /// On the other ranks: works until dismissed. `planned` has a job of every protocol.
  void serve(const std::vector<Job>& planned);

 private:
  CodeIdentity identity_;
  Messenger messenger_;
  bool is_united_ = true;
};

}  // namespace sdpd
