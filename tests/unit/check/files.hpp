#pragma once

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "studies/check/checks.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd::checking {

using Files = std::vector<EngineOutput>;

inline Files field(std::initializer_list<std::string> names, RunChoice run = {}) {
  Files files;
  for (const std::string& name : names) {
    const std::string path = SDPD_SOURCE_DIR "/tests/unit/check/fixtures/field/" + name;
    files.push_back(read_engine_output(std::filesystem::exists(path) ? path : path + ".gz", run));
  }
  return files;
}

inline Files written(std::initializer_list<std::string> texts) {
  Files files;
  for (const std::string& text : texts) files.push_back(parse_engine_output(text, "f", {}));
  return files;
}

inline double value(const Analysis& analysis, const std::string& path) {
  const auto json = nlohmann::json::parse(readout_json(analysis.readout, analysis.results()));
  const auto& found = json.at(nlohmann::json::json_pointer("/" + path));
  return found.is_null() ? std::nan("") : found.get<double>();
}

inline auto has_note(const char* part) { return testing::Contains(testing::HasSubstr(part)); }

}  // namespace sdpd::checking
