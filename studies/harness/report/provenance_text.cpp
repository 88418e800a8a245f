#include "studies/harness/report/provenance_text.hpp"

#include <fmt/format.h>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

std::string run_time_text(double seconds) {
  return seconds < 600 ? number_text(seconds, 3) + " s" : number_text(seconds / 60, 3) + " min";
}

RunText text_of(const Provenance& provenance) {
  std::string time = fmt::format("{} on {} thread{}", run_time_text(provenance.wall_seconds),
                                 provenance.threads, provenance.threads == 1 ? "" : "s");
  if (const int reused = provenance.reused_jobs.value_or(0); reused > 0) {
    time += fmt::format(", without the jobs that were finished earlier ({})", reused);
  }
  RunText text{{{"Tier", provenance.tier},
                {"Scheme", provenance.scheme},
                {"Seed", std::to_string(provenance.seed)},
                {"Version", provenance.version},
                {"Commit", provenance.commit},
                {"Compiler", provenance.compiler},
                {"Processor", provenance.processor},
                {"Instruction set", provenance.instruction_set},
                {"Started (UTC)", provenance.started_utc},
                {"Wall time", time}},
               provenance.command};
  std::vector<std::string> times;
  for (const auto& [study, seconds] : provenance.study_times.value_or(std::vector<StudyTime>())) {
    if (seconds > 0) times.push_back(fmt::format("{} {}", study, run_time_text(seconds)));
  }
  if (!times.empty()) text.lines.emplace_back("Time of all jobs", joined(times, ", "));
  if (text.command.find("--seed") == std::string::npos) {
    text.command += fmt::format(" --seed {}", provenance.seed);
  }
  return text;
}

}  // namespace

std::vector<RunText> run_texts(const Results& results) {
  if (results.runs.empty()) return {text_of(results.provenance)};
  std::vector<RunText> texts;
  for (const auto& [studies, provenance] : results.runs) {
    auto& lines = texts.emplace_back(text_of(provenance)).lines;
    lines.emplace(lines.begin(), "Studies", joined(studies, ", "));
  }
  return texts;
}

}  // namespace sdpd
