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

  Conditions conditions() const;
  std::vector<PrintedLines> printed_lines() const;
  /// The words of a header, where a name that `thermo_modify colname` gave counts as one.
  std::vector<std::string> column_names(std::string_view header) const;

 private:
  void follow_fix(const Cells& words);
  void follow_thermo_modify(const Cells& words);
  void unfix(std::string_view id);

  std::string_view units_, dissipative_pair_;
  std::optional<double> time_step_, atoms_;
  std::optional<Conditions::Energies> energies_;
  bool shows_fixes_ = false, is_from_restart_ = false;
  // By the fix's ID.
  std::map<std::string_view, std::string_view> leaks_, untallied_leaks_;
  std::map<std::string_view, PrintedLines> prints_;
  std::vector<std::string_view> names_with_blanks_;
};

/// Completes and corrects `conditions` by a line of the report that follows a run.
void follow_report(const Cells& words, Conditions& conditions);

}  // namespace sdpd
