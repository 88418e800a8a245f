#include <fmt/format.h>

#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

struct TextFormat {
  std::string_view line_start, name;
  std::string_view remedy = "export the numbers as a table";
};

constexpr std::string_view use_gmx_energy = "make an .xvg of the .edr file with gmx energy";

constexpr TextFormat formats[] = {
    {":-) GROMACS", "a GROMACS log", use_gmx_energy},
    {":-)  G  R  O  M  A  C  S", "a GROMACS log", use_gmx_energy},
    {"Log file opened on", "a GROMACS log", use_gmx_energy},
    {"Info: NAMD", "a NAMD log", "keep its ETITLE: and ENERGY: lines with grep"},
    {"Charm++", "a NAMD log", "keep its ETITLE: and ENERGY: lines with grep"},
    {"NSTEP =", "AMBER output"},
    {"| PMEMD implementation", "AMBER output"},
    {"Chemistry at HARvard", "CHARMM output"},
    {"DYNA>", "CHARMM output"},
    {"CP2K|", "CP2K's main output", "give its .ener file"},
    {"DBCSR|", "CP2K's main output", "give its .ener file"},
    {"vasp.5", "a VASP OUTCAR"},
    {"vasp.6", "a VASP OUTCAR"},
    {"N       E                     dE", "a VASP OSZICAR"},
    {"Program PWSCF", "Quantum ESPRESSO output"},
    {"LAMMPS data file", "a LAMMPS data file", "give the log or a dump"},
    {"CRYST1 ", "a PDB structure"},
    {"HETATM ", "a PDB structure"},
    {"ATOM      1 ", "a PDB structure"},
    {"# vtk DataFile", "a VTK file"},
    {"<?xml", "XML"},
    {"{\n", "JSON"},
    {"{\"", "JSON"},
    {"[{", "JSON"},
    {"BFGS: ", "an ASE optimiser's log", "it holds no dynamics"},
    {"LBFGS: ", "an ASE optimiser's log", "it holds no dynamics"},
    {"FIRE: ", "an ASE optimiser's log", "it holds no dynamics"}};

/// A title, the number of atoms, and then atoms in fixed columns: "    1SOL     OW    1   0.126".
bool is_gro(std::string_view text) {
  Lines lines(text);
  if (!lines.next() || !lines.next() || !parse_exactly<int>(trimmed(lines.line()))) return false;
  return lines.next() && lines.line().starts_with("    1") && lines.line().size() >= 44 &&
         lines.line().substr(15, 5) == "    1" && !parse_number(lines.line().substr(5, 5));
}

[[noreturn]] void refuse(const TextFormat& format, const std::string& source) {
  throw InputError(
      fmt::format("{}: this is {}, which is not read; {}", source, format.name, format.remedy));
}

}  // namespace

void refuse_unsupported_format(std::string_view text, const std::string& source) {
  if (is_gro(text)) refuse({"", "a GROMACS .gro structure", use_gmx_energy}, source);
  constexpr std::size_t longest_preamble = 1000;
  for (Lines lines(text); lines.next() && lines.number() < longest_preamble;) {
    const std::size_t indent = lines.line().find_first_not_of(' ');
    if (indent == std::string_view::npos) continue;
    for (const TextFormat& format : formats) {
      if (text.substr(lines.offset() + indent).starts_with(format.line_start)) {
        refuse(format, source);
      }
    }
  }
}

}  // namespace sdpd
