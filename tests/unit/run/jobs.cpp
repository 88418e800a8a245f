#include <fstream>
#include <iterator>
#include <set>

#include <future>

#include "studies/harness/jobs/forecast.hpp"
#include "studies/harness/jobs/memory.hpp"
#include "studies/harness/jobs/output_folder.hpp"
#include "studies/harness/run/shards.hpp"
#include "studies/harness/study/case_file.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/harness/verdicts/reference_file.hpp"
#include "studies/protocols/state_points.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using Folder = InScratchFolder;

void note_first_particle(const Case&, Run& simulation, Samples& samples) {
  samples["step"].push_back(static_cast<double>(simulation.step));
  samples["energy"].push_back(simulation.system.particles().front().energy);
}

const Protocol first_particle{"first-particle", note_first_particle};

Job small_job() { return {&first_particle, {.steps = 7, .cells = {5, 5, 5}, .thermo_every = 2}}; }

JobState advanced(const Job& job, JobState state, Pace pace) {
  return advance_job(job, std::move(state), Seconds(1e9), [=](std::int64_t) { return pace; });
}

TEST(Job, PausesChangeNoSample) {
  const JobState whole = advanced(small_job(), {}, Pace::go_on);
  EXPECT_THAT(whole.samples.at("step"), testing::ElementsAre(0, 2, 4, 6));
  JobState pieces;
  int slices = 0;
  for (; !pieces.ended(); ++slices) {
    pieces = decode_job(encode_job("", advanced(small_job(), pieces, Pace::pause))).value().state;
  }
  EXPECT_EQ(slices, 3);
  EXPECT_EQ(pieces.samples, whole.samples);
}

TEST(Job, NoSeedReachesTheNoiseOfABaseline) {
  std::set<std::uint64_t> keys;
  Job job = small_job();
  for (job.dynamics.seed = 0; job.dynamics.seed < 12; ++job.dynamics.seed) {
    for (job.replica = 0; job.replica < 12; ++job.replica) {
      for (const NoiseFamily family : {NoiseFamily::run, NoiseFamily::baseline}) {
        job.dynamics.family = family;
        EXPECT_TRUE(keys.insert(noise_key(job).value).second);
        EXPECT_EQ(noise_key(job).value >> 63, family == NoiseFamily::baseline ? 1U : 0U);
      }
    }
  }
}

TEST(JobRecord, EveryCutAndEveryAlteredByteIsDetected) {
  const std::string bytes = encode_job(
      "name",
      {.stage = Stage::paused, .step = 3, .samples = {{"x", {1, 2}}}, .system{std::byte{7}}});
  ASSERT_TRUE(decode_job(bytes));
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    EXPECT_FALSE(decode_job(bytes.substr(0, i))) << i;
    std::string altered = bytes;
    altered[i] = static_cast<char>(~altered[i]);
    EXPECT_FALSE(decode_job(altered)) << i;
  }
}

TEST_F(Folder, OtherCodeDoesNotFindAJob) {
  JobStore(folder, {"code", "AVX2", "none"}).save(small_job(), {.stage = Stage::finished});
  const auto finds = [&](const CodeIdentity& identity) {
    return JobStore(folder, identity).load(small_job()).state.ended();
  };
  EXPECT_TRUE(finds({"code", "AVX2", "none"}));
  EXPECT_FALSE(finds({"edited", "AVX2", "none"}));
  EXPECT_FALSE(finds({"code", "AVX3", "none"}));
  EXPECT_FALSE(finds({"code", "AVX2", "plugin"}));
}

class ManyJobs : public InScratchFolder {
 protected:
  static Job replica(int number) { return {&first_particle, {}, number}; }
  JobStore store() const { return {folder, {"code", "AVX2", "none"}}; }
  void save(int count) const {
    const JobStore saving = store();
    saving.save(replica(-1), {.stage = Stage::paused, .step = 5});
    for (int i = 0; i < count; ++i) saving.save(replica(i), {.stage = Stage::finished, .step = i});
  }
  static int found(const JobStore& in, int count) {
    int sound = 0;
    for (int i = 0; i < count; ++i) {
      const JobState state = in.load(replica(i)).state;
      sound += state.ended() && state.step == i ? 1 : 0;
    }
    return sound;
  }
  std::vector<std::filesystem::path> files() const {
    return {std::filesystem::directory_iterator(folder / "jobs"), {}};
  }
};

TEST_F(ManyJobs, TakeFewFilesAndComeBack) {
  save(520);
  EXPECT_LT(files().size(), 20U);
  EXPECT_EQ(found(store(), 520), 520);
  EXPECT_EQ(store().load(replica(-1)).state.step, 5);
}

TEST_F(ManyJobs, ADamagedPackCostsOnlyTheJobThatIsHit) {
  save(260);
  for (const auto& file : files()) {
    if (file.extension() == ".pack") std::filesystem::resize_file(file, file_size(file) - 9);
  }
  EXPECT_EQ(found(store(), 260), 259);
  save(260);
  EXPECT_EQ(found(store(), 260), 260);
}

TEST_F(ManyJobs, APackWithADamagedFirstLineGetsANoteAndIsPruned) {
  save(260);
  const auto all = files();
  const auto pack =
      *std::ranges::find(all, ".pack", [](const auto& file) { return file.extension(); });
  const std::string sound = bytes_in(pack).value_or("");
  write_atomically(pack, "#" + sound.substr(1));
  const JobStore later = store();
  EXPECT_THAT(later.load(replica(0)).damage, testing::HasSubstr(pack.string()));
  later.prune();
  EXPECT_FALSE(std::filesystem::exists(pack));

  write_atomically(pack, sound + "stray bytes\n");
  const JobStore last = store();
  EXPECT_EQ(found(last, 260), 255);  // of the first 256 files, all but the paused job
  last.prune();
  EXPECT_EQ(bytes_in(pack), sound);
}

TEST_F(ManyJobs, PruningKeepsThoseThatWereUsed) {
  save(300);
  const JobStore later = store();
  EXPECT_EQ(found(later, 100), 100);
  EXPECT_EQ(later.prune(), 201U);
  EXPECT_EQ(found(store(), 300), 100);
}

TEST_F(ManyJobs, PruningAndPackingLeaveAUsersFiles) {
  const std::vector own{file_with("jobs/paper.job", "#SBATCH"), file_with("jobs/my.pack", "mine"),
                        file_with("jobs/paper.job.1.tmp", "draft")};
  const auto unfinished = file_with("jobs/0123456789abcdef.job.7-0.tmp", "");
  const FolderLock lock(folder);
  EXPECT_FALSE(std::filesystem::exists(unfinished));
  save(260);
  EXPECT_EQ(store().prune(), 261U);
  EXPECT_THAT(files(), testing::UnorderedElementsAreArray(own));
}

TEST(Memory, GivesFewerThreadsOrARefusalOnlyIfTheSamplesGrow) {
  std::vector<Job> jobs(4, small_job());
  const double run = bytes_of_a_run(jobs[0].parameters);
  EXPECT_EQ(threads_that_fit(jobs, 4, 5 * run), 4);
  EXPECT_EQ(threads_that_fit(jobs, 4, 2.5 * run), 2);
  for (Job& job : jobs) job.parameters.steps = 200'000'000;
  EXPECT_THAT(refusal_of([&] { threads_that_fit(jobs, 4, 8e9); }), testing::HasSubstr("19.2 GB"));
  const Protocol sum{"sum", [](const Case&, auto&, Samples& samples) { samples["sum"] = {1}; }};
  for (Job& job : jobs) job.protocol = &sum;
  EXPECT_EQ(threads_that_fit(jobs, 4, 8e9), 4);
}

TEST_F(Folder, AContainersMemoryLimitCounts) {
  file_with("proc/self/cgroup", "0::/pod/task\n");
  file_with("sys/fs/cgroup/pod/task/memory.max", "max\n");
  EXPECT_EQ(memory_quota(folder), std::nullopt);
  file_with("sys/fs/cgroup/pod/memory.max", "2000000000\n");
  EXPECT_EQ(memory_quota(folder), 2e9);
}

TEST_F(ManyJobs, PruningCanSpareThoseThatThisCodeCouldStillUse) {
  const CodeIdentity identity = code_identity({}, *built_in_integrator());
  const JobState dear{.stage = Stage::finished, .seconds = 50};
  for (const int i : {0, 1, 2}) JobStore(folder, identity).save(replica(i), dear);
  JobStore(folder, {"older", identity.instruction_set, "none"}).save(replica(3), dear);
  const JobStore later(folder, identity);
  later.load(replica(0));
  const JobStore::Unused usable = later.unused_but_usable(*built_in_integrator());
  EXPECT_EQ(usable.seconds, 100);
  later.keep(usable);
  EXPECT_EQ(later.prune(), 1U);
  EXPECT_EQ(files().size(), 3U);
}

TEST_F(Folder, TheLeastCpuQuotaOfAnyGroupAboveCounts) {
  EXPECT_EQ(cpu_quota(folder), std::nullopt);
  file_with("proc/self/cgroup", "0::/pod/task\n");
  file_with("sys/fs/cgroup/pod/task/cpu.max", "max 100000\n");
  EXPECT_EQ(cpu_quota(folder), std::nullopt);
  file_with("sys/fs/cgroup/cpu.max", "400000 100000\n");
  file_with("sys/fs/cgroup/pod/cpu.max", "150000 100000\n");
  EXPECT_EQ(cpu_quota(folder), 1.5);

  file_with("proc/self/cgroup", "4:cpuset:/\n3:cpu,cpuacct:/docker/unseen\n");
  file_with("sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  file_with("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  EXPECT_EQ(cpu_quota(folder), std::nullopt);
  file_with("sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
  EXPECT_EQ(cpu_quota(folder), 0.5);
}

TEST(JobPool, StartsWithTheLongestJob) {
  std::vector<Job> jobs(3, small_job());
  jobs[1].parameters.steps = 100;
  jobs[2].parameters.steps = 50;
  std::vector<std::int64_t> order;
  const Worker recorder = [&](const Job& job, const JobState&, Seconds, const Watcher&) {
    order.push_back(job.parameters.steps);
    return JobState{.stage = Stage::finished};
  };
  JobPool({.threads = 0, .remote_workers = {recorder}, .commentary = Commentary::none})
      .run(jobs, "");
  EXPECT_THAT(order, testing::ElementsAre(100, 50, 7));
}

TEST(JobPool, AStudyGoesThroughItsRoundsWhileAnothersJobRuns) {
  const auto of_steps = [](std::int64_t steps) {
    Job job = small_job();
    job.parameters.steps = steps;
    return std::vector{job};
  };
  std::promise<void> concluded;
  std::future_status seen = std::future_status::timeout;
  const Worker worker = [&](const Job& job, const JobState&, Seconds, const Watcher&) {
    if (job.parameters.steps == 100) seen = concluded.get_future().wait_for(Seconds(60));
    return JobState{.stage = Stage::finished};
  };
  int rounds = 0;
  const auto next = [&] {
    if (++rounds < 3) return of_steps(rounds + 1);
    concluded.set_value();
    return std::vector<Job>();
  };
  JobPool pool({.threads = 0, .remote_workers = {worker, worker}, .commentary = Commentary::none});
  pool.run({{of_steps(100)}, {of_steps(1), next}}, "");
  EXPECT_EQ(seen, std::future_status::ready);
  EXPECT_TRUE(pool.result(of_steps(3).front()).ended());
}

TEST(Shards, OneLongJobBalancesManyShortOnes) {
  std::vector<Job> jobs(6, small_job());
  jobs[3].parameters.steps = 1000;
  const auto shares = dealt_to_shards(jobs, 2);
  EXPECT_EQ(shares.at(0).size(), 1U);
  EXPECT_EQ(shares.at(1).size(), 5U);
}

TEST(Forecast, TheLongestJobBoundsTheTime) {
  EXPECT_EQ(makespan({1, 2, 3, 4}, 1), 10);
  EXPECT_EQ(makespan({1, 2, 3, 4}, 2), 5);
  EXPECT_EQ(makespan({1, 2, 3, 4}, 1024), 4);
  EXPECT_EQ(makespan({}, 2), 0);
}

// Files that release 0.1 wrote. Later releases must still open them.

TEST(StoredFormats, Job) {
  std::ifstream stream(stored_format("1/finished.job"), std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(stream), {});
  const JobRecord record = decode_job(bytes).value();
  EXPECT_THAT(record.name, testing::StartsWith("thermometer eos=ideal"));
  EXPECT_EQ(record.state.stage, Stage::finished);
  EXPECT_NEAR(record.state.samples.at("temperature").at(0), 1000, 1e-9);
}

TEST_F(Folder, OpensAStoredPackOfJobs) {
  std::filesystem::copy(stored_format("1/jobs.pack"), folder / "fedcba9876543210.pack");
  const auto copies = JobFiles(folder).read("0123456789abcdef");
  ASSERT_EQ(copies.size(), 1U);
  EXPECT_EQ(decode_job(copies[0].bytes).value().state.stage, Stage::finished);
}

TEST(StoredFormats, Shard) {
  const Study plain{.name = "plain"};
  const ShardRecord record = read_shard_record(stored_format("1"), {.studies = {&plain}});
  EXPECT_EQ(record.shard.text(), "2/3");
  EXPECT_EQ(command_for(record.options),
            "sdpd run plain --tier ci --seed 18446744073709551615 --set K=10,20");
}

TEST(StoredFormats, References) {
  const auto paper = read_references(stored_format("1/paper.csv"), ReferenceKind::paper);
  EXPECT_EQ(paper.at(0).tolerance, 50);
  const auto baselines = read_references(stored_format("1/baselines.csv"), ReferenceKind::baseline);
  EXPECT_THAT(baselines.at(0).origin.tiers, testing::ElementsAre("ci", "quick"));
  EXPECT_EQ(baselines.at(0).value.degrees_of_freedom, 39);
}

TEST(StoredFormats, ClaimsConditionsAndDifferences) {
  const std::filesystem::path references = stored_format("1/references");
  EXPECT_EQ(read_claims(references).at(0).place, "Fig. 1");
  EXPECT_EQ(read_conditions(references, "plain").at(0).at("K"), "10,20");
  EXPECT_EQ(
      read_references(references / "paper/plain.csv", ReferenceKind::paper).at(0).known_difference,
      "Other walls.");
}

TEST(StoredFormats, PartsCausesAndNames) {
  const std::filesystem::path references = stored_format("1/with-parts");
  const Claim part = read_claims(references).at(0).parts.at(0);
  EXPECT_EQ(part.least_tier, Tier::paper);
  EXPECT_EQ(part.amended, "Another step.");
  const auto rows = read_references(references / "paper/plain.csv", ReferenceKind::paper);
  EXPECT_EQ(rows.at(0).edition, 2);
  EXPECT_THAT(rows.at(0).causes.at(0).tested_by, testing::ElementsAre("density/K=10", "overshoot"));
  EXPECT_EQ(read_quantity_names(references).at("log_rate").shown_as, ShownAs::exponential);
}

TEST(StoredFormats, Case) {
  EXPECT_EQ(case_with(read_case_file(stored_format("1/case.toml"))).K, 100);
}

}  // namespace
}  // namespace sdpd
