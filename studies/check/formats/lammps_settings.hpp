#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/formats/engine_output.hpp"

namespace sdpd {

/// A `fix print` that writes into the log.
struct PrintedLines {
  std::size_t words;
  double steps_apart;
};

/// What the commands that a LAMMPS log echoes have set so far.
class LammpsSettings {
 public:
  void follow(const Cells& words);

  /// For a run whose table has these columns.
  Conditions conditions(const std::vector<std::string>& header) const;
  std::vector<PrintedLines> printed_lines() const;
  /// The words of a header, where a name that `thermo_modify colname` gave counts as one.
  std::vector<std::string> column_names(std::string_view header) const;

 private:
  void follow_time_step(const Cells& words);
  void follow_fix(const Cells& words);
  void follow_thermo_modify(const Cells& words);
  void unfix(std::string_view id);
  void remember_name(std::string heading, std::string_view usual_name);

  Fact<std::string> units_;
  Fact<double> time_step_;
  Fact<Per> energies_per_;
  std::optional<double> atoms_;
  std::string_view dissipative_pair_;
  Cells thermo_keywords_{"step", "temp", "epair", "emol", "etotal", "press"};
  /// Whether every command so far was echoed, so that what none has set is at its default.
  bool shows_all_commands_ = false;
  // By the fix's ID.
  std::map<std::string_view, std::string_view> leaks_, untallied_leaks_, unfamiliar_fixes_,
      step_setters_;
  std::map<std::string_view, PrintedLines> prints_;
  std::map<std::string, std::string_view> usual_names_;  ///< by the column's heading
};

/// Completes and corrects `conditions` by a line of the report that follows a run.
void follow_report(const Cells& words, Conditions& conditions);

}  // namespace sdpd
