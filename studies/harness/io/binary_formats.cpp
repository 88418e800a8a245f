#include "studies/harness/io/binary_formats.hpp"

#include <fmt/format.h>

#include <cstddef>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

using namespace std::string_view_literals;

struct BinaryFormat {
  std::string_view magic, name;
  std::string_view remedy = "export the numbers as a table";
  std::size_t offset = 0;
};

constexpr BinaryFormat formats[] = {
    {"\x1F\x8B", "gzip inside gzip", "unpack it once"},
    {"\xFD\x37zXZ", "an xz archive", "unpack it with xzcat"},
    {"1AY&SY", "a bzip2 archive", "unpack it with bzcat", 4},
    {"\x28\xB5\x2F\xFD", "a Zstandard archive", "unpack it with zstdcat"},
    {"\x04\x22\x4D\x18", "an LZ4 archive", "unpack it with lz4cat"},
    {"PK\3\4", "a zip archive or a spreadsheet", "unpack it, or export it as CSV"},
    {"ustar\0"sv, "a tar archive", "unpack it", 257},
    {"ustar  \0"sv, "a tar archive", "unpack it", 257},
    {"\xD0\xCF\x11\xE0", "an Excel workbook", "export it as CSV"},
    {"\x89HDF", "an HDF5 or H5MD file"},
    {"CDF\1", "a NetCDF file"},
    {"CDF\2", "a NetCDF file"},
    {"CDF\5", "a NetCDF file"},
    {"\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
    {"PAR1\x15", "a Parquet file"},
    {"\xFF\xFF\x26\xFD", "a GROMACS .edr file", "make an .xvg of it with gmx energy"},
    {"\0\0\x07\xCB"sv, "a GROMACS .xtc trajectory"},
    {"\0\0\x07\xC9"sv, "a GROMACS .trr trajectory"},
    {"\0\0\0CORD"sv, "a DCD trajectory", "export the numbers as a table", 1},
    {"\xDF\x65\xDF\x65", "a HOOMD-blue GSD file", "log with hoomd.write.Table"},
    {"- of Ulm", "an ASE trajectory", "make extended XYZ of it with ase convert"},
    {"LammpS RestartT", "a LAMMPS restart file", "give the log or a dump"},
    {"\xFF\xFF\x44UMP", "a binary LAMMPS dump", "convert it with binary2txt", 6}};

}  // namespace

void refuse_binary_format(std::string_view start, const std::string& source) {
  for (const auto& [magic, name, remedy, offset] : formats) {
    if (start.size() > offset && start.substr(offset).starts_with(magic)) {
      throw InputError(fmt::format("{}: not text but {}; {}", source, name, remedy));
    }
  }
}

}  // namespace sdpd
