#include "studies/cli/simulate/trajectory.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <system_error>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {

Trajectory::Trajectory(std::filesystem::path file) : file_(std::move(file)), stream_(file_) {
  require_sound();
}

void Trajectory::add_frame(Simulation& simulation, const ReducedUnits& units) {
  const std::vector<ParticleState> particles = simulation.system.particles();
  const Vec3 box = simulation.system.box();
  std::string frame = fmt::format(
      "{}\nLattice=\"{} 0 0 0 {} 0 0 0 {}\" Properties=species:S:1:pos:R:3:velo:R:3:"
      "internal_energy:R:1:density:R:1:temperature:R:1:pressure:R:1 pbc=\"T T {}\" Time={:.12g} "
      "step={} length_unit_m={:.9g} time_unit_s={:.9g} format_version=1\n",
      particles.size(), box.x, box.y, box.z, simulation.system.piston_position() ? 'F' : 'T',
      simulation.time(), simulation.step, units.length_m(), units.time_s());
  for (const auto& [r, v, energy, density, temperature, pressure] : particles) {
    frame += 'X';
    for (const double value :
         {r.x, r.y, r.z, v.x, v.y, v.z, energy, density, temperature, pressure}) {
      frame += fmt::format(" {:.9g}", value);
    }
    frame += '\n';
  }
  stream_ << frame << std::flush;
  require_sound();
}

void Trajectory::require_sound() {
  if (stream_) return;
  throw InputError(fmt::format("cannot write the trajectory {}: {}", file_.string(),
                               std::generic_category().message(errno)));
}

}  // namespace sdpd
