#include "studies/harness/jobs/messenger.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <limits>
#include <thread>

#include "studies/harness/io/input_error.hpp"

#if SDPD_WITH_MPI
#include <mpi.h>
#endif

namespace sdpd {

bool launched_as_rank() {
  for (const char* const name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE"}) {
    if (const char* const size = std::getenv(name)) return std::string_view(size) != "1";
  }
  // PMIx does not tell the size, so a build without MPI cannot know that anything is amiss.
  return SDPD_WITH_MPI != 0 && std::getenv("PMIX_RANK") != nullptr;
}

bool may_share_a_shard(int shards) {
  if (SDPD_WITH_MPI == 0 || !launched_as_rank()) return false;
  // The launchers of Open MPI and of MPICH.
  if (std::getenv("OMPI_COMM_WORLD_SIZE") != nullptr || std::getenv("MPI_LOCALNRANKS") != nullptr)
    return true;
  for (const char* const name : {"PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
    if (const char* const tasks = std::getenv(name)) return tasks != std::to_string(shards);
  }
  return true;
}

std::string Messenger::receive(int rank) {
  using namespace std::chrono_literals;
  for (auto pause = 100us;; pause = std::min(pause + pause / 4, 20'000us)) {
    if (std::optional<std::string> bytes = try_receive(rank)) return std::move(*bytes);
    std::this_thread::sleep_for(pause);
  }
}

#if SDPD_WITH_MPI

// MPI's default handler ends every rank on an error, so no return code needs a check.

Messenger::Messenger() {
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_SERIALIZED, &provided);
  if (provided < MPI_THREAD_SERIALIZED) {
    throw InputError("this MPI library cannot be called from threads; use --shard");
  }
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks_);
}

Messenger::~Messenger() {
  // A failed worker leaves without a word, so that the launcher stops the ranks that await it.
  if (rank_ == 0 || std::uncaught_exceptions() == 0) MPI_Finalize();
}

void Messenger::send(int rank, std::string_view bytes) {
  if (bytes.size() > std::numeric_limits<int>::max()) {
    throw std::length_error("a job's state is past MPI's limit of 2 GB for a message");
  }
  const std::lock_guard lock(mutex_);
  MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, rank, 0, MPI_COMM_WORLD);
}

std::optional<std::string> Messenger::try_receive(int rank) {
  const std::lock_guard lock(mutex_);
  int arrived = 0;
  MPI_Status status;
  MPI_Iprobe(rank, 0, MPI_COMM_WORLD, &arrived, &status);
  if (arrived == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  std::string bytes(static_cast<std::size_t>(size), '\0');
  MPI_Recv(bytes.data(), size, MPI_BYTE, rank, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return bytes;
}

#else

Messenger::Messenger() {
  throw InputError("this sdpd was built without MPI; rebuild it with MPI, or use --shard");
}
Messenger::~Messenger() = default;
void Messenger::send(int, std::string_view) {}
std::optional<std::string> Messenger::try_receive(int) { return std::nullopt; }

#endif

}  // namespace sdpd
