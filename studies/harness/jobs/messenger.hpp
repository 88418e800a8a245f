#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <string_view>

namespace sdpd {

/// Whether mpirun or a batch system started this process as a rank.
bool launched_as_rank();

/// The same for a process that was given one of so many shards. Tasks that plainly have a shard
/// each need no MPI, which a batch system may not be able to start.
bool may_share_a_shard(int shards);

/// Byte strings between MPI ranks. A process has at most one, ever; several threads may use it.
class Messenger {
 public:
  /// Throws InputError if this build has no MPI.
  Messenger();
  Messenger(const Messenger&) = delete;
  Messenger& operator=(const Messenger&) = delete;
  ~Messenger();

  int rank() const { return rank_; }
  int ranks() const { return ranks_; }

  void send(int rank, std::string_view bytes);
  /// Sleeps while it waits, where MPI's own receive would take a core from the jobs.
  std::string receive(int rank);

 private:
  std::optional<std::string> try_receive(int rank);

  int rank_ = 0;
  int ranks_ = 1;
  std::mutex mutex_;
};

}  // namespace sdpd
