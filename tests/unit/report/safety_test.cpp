// A report costs the user no file, and gives away no secret.

#include "studies/harness/io/ownership.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/publishable.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using testing::Not;
using OutputFolder = InScratchFolder;

Results run_of(const std::string& command, Verdict verdict = Verdict::pass) {
  return {
      .checks = {{.id = "gas/heat", .study = "gas", .verdict = verdict, .rerun_command = command}}};
}

Figure wave() { return {"wave", "", "", {{{{"x"}, {"y"}, {{.x = {1, 2}, .y = {1, 2}}}}}}}; }

TEST_F(OutputFolder, WithAUsersFileOfTheSameNameIsRefused) {
  for (const std::string name :
       {"index.html", "results.json", "summary.md", "junit.xml", "figures"}) {
    const std::filesystem::path file = file_with(name, "{mine}");
    EXPECT_THAT(refusal_of([&] { require_renewable(folder, {}, Renewal::also_if_jobs_stay); }),
                HasSubstr(name + " was not written by sdpd"));
    std::filesystem::remove(file);
  }
}

TEST_F(OutputFolder, GivesUpItsReportOnlyToTheSameCommandsOrIfItsJobsStay) {
  const auto answer = [&](const std::string& command, Renewal renewal) {
    return refusal_of([&] { require_renewable(folder, {command}, renewal); });
  };
  write_report(run_of("a --plugin /opt/mine/a.so"), folder);
  EXPECT_EQ(answer("a --plugin /opt/mine/a.so", Renewal::only_by_its_own_commands), "(accepted)");
  EXPECT_THAT(answer("b", Renewal::also_if_jobs_stay), HasSubstr("would be lost"));
  std::filesystem::create_directory(folder / "jobs");
  EXPECT_EQ(answer("b", Renewal::also_if_jobs_stay), "(accepted)");
  EXPECT_THAT(answer("b", Renewal::only_by_its_own_commands), HasSubstr("would be lost"));
  write_report(joined_results({run_of("a"), run_of("a")}), folder);
  EXPECT_THAT(answer("b", Renewal::also_if_jobs_stay), HasSubstr("would be lost"));
}

TEST(Ownership, KnowsEveryFileOfThePublishedReportAndOfOlderReleases) {
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(SDPD_SOURCE_DIR "/reports")) {
    if (entry.path().filename() == ".lock") continue;  // Publishing leaves it, outside git.
    EXPECT_EQ(may_replace(entry), entry.is_regular_file()) << entry;
  }
  EXPECT_TRUE(may_replace(stored_format("1/shard.toml")));
  EXPECT_TRUE(may_replace(stored_format("1/results.json")));
  EXPECT_FALSE(may_replace(stored_format("1/paper.csv")));
}

TEST_F(OutputFolder, KeepsAUsersFigureAndAnEditedScript) {
  const std::filesystem::path own = file_with("wave.pdf", "%PDF mine");
  EXPECT_EQ(write_figure(wave(), folder).id, "wave-2");
  EXPECT_EQ(write_figure(wave(), folder).id, "wave-2");
  const std::string edited = read_text(folder / "wave-2.gp") + "set grid\n";
  file_with("wave-2.gp", edited);
  EXPECT_THAT(write_figure(wave(), folder).problem, HasSubstr("wave-3.svg"));
  EXPECT_EQ(read_text(folder / "wave-2.gp"), edited);
  EXPECT_EQ(read_text(own), "%PDF mine");
}

TEST_F(OutputFolder, KeepsAFiguresDataOnceTheyAreEdited) {
  write_figure(wave(), folder);
  EXPECT_EQ(write_figure(wave(), folder).id, "wave");
  file_with("wave.csv", read_text(folder / "wave.csv") + "1,a,3,3\n");
  EXPECT_EQ(write_figure(wave(), folder).id, "wave-2");
}

TEST_F(OutputFolder, TakesATrajectoryOnlyWhereNoDataAre) {
  for (const std::filesystem::path& free : {folder / "new", file_with("empty", ""), {"/dev/null"}})
    EXPECT_NO_THROW(require_unused(free));
  EXPECT_THAT(refusal_of([&] { require_unused(file_with("a.xyz", "2")); }), HasSubstr("a.xyz"));
}

TEST(Joining, GivesUpAFailureOnlyToTheSameCommandInItsOwnFolder) {
  const Results red = run_of("K=12", Verdict::fail);
  for (const char* command : {"K=12", "K=10"}) {
    EXPECT_THAT(refusal_of([&] {
                  joined_results({red, run_of(command)});
                }),
                HasSubstr("fail: gas/heat"));
  }
  EXPECT_THAT(refusal_of([&] { joined_results({red, run_of("K=10")}, 0); }), HasSubstr("lose"));
  EXPECT_THAT(joined_results({red, run_of("K=12")}, 0).notes,
              testing::ElementsAre(HasSubstr("fail: gas/heat")));
  EXPECT_EQ(exit_status(joined_results({run_of("K=10"), red})), ExitStatus::failed);
}

TEST_F(OutputFolder, IsLeftOutOfAPublishedPath) {
  const std::string spaced = file_with("a b/it's/x.job", "");
  for (const auto& [text, shown] : std::vector<std::pair<std::string, std::string>>{
           {"--plugin /home/ann/lib/a.so --seed 1", "--plugin .../a.so --seed 1"},
           {R"(--engine '/home/Ann Lee/it'\''s/run' -x)", "--engine '.../run' -x"},
           {"--out=/home/ann/out/", "--out=.../out/"},
           {"mine:table=/home/ann/t.csv", "mine:table=.../t.csv"},
           {spaced + " is corrupt, as is /srv/b/c", ".../x.job is corrupt, as is .../c"}}) {
    EXPECT_EQ(publishable(text), shown);
    EXPECT_EQ(publishable(shown), shown);
  }
  for (const std::string text :
       {"a/b/K=10", "W/(m·K)", "1 / 2", "https://a.org/b/c", "../a/b", "/"})
    EXPECT_EQ(publishable(text), text);
}

TEST_F(OutputFolder, OfAnOlderReleaseLosesItsSecretsWhenItIsRenderedAgain) {
  Results results = run_of("sdpd run --engine /home/SECRET/run", Verdict::error);
  results.provenance = {.command = "/home/SECRET/sdpd run", .host = "SECRET"};
  results.runs = {{{"gas"}, results.provenance}};
  results.checks[0].explanation =
      "the engine a failed at step 2: more follows the last frame: \"SECRET\". Its standard error "
      "ends: SECRET. To repeat it: cd /home/SECRET/engine/a && /home/SECRET/run run";
  results.notes = {"shard 1/2 in /home/SECRET/one ran on AVX2"};
  results.figures = {wave()};
  results.figures[0].panels[0].plot.curves[0].label = "/home/SECRET/log";
  file_with("results.json", results_json(results));
  render_report(read_results(folder), folder);
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder))
    EXPECT_THAT(bytes_in(entry).value_or(""), Not(HasSubstr("SECRET"))) << entry;
  EXPECT_THAT(read_text(folder / "junit.xml"), HasSubstr("failed at step 2: more follows"));
}

}  // namespace
}  // namespace sdpd
