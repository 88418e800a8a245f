// Puts a Discrepancy into words: the evidence, and the likely cause.

#include <fmt/format.h>

#include "studies/catalogue/invariants/bookkeeping/discrepancy.hpp"
#include "studies/catalogue/invariants/study.hpp"

namespace sdpd::invariants {
namespace {

struct Words {
  const char *setting, *question;
};

Words words_for(Scene scene) {
  constexpr const char* grid =
      "is the grid of cells right for unequal sides, for a side of two cells, and for one of "
      "hundreds?";
  constexpr const char* heat = "is the heat the whole kinetic energy that an update takes?";
  switch (scene) {
    case Scene::short_strides:
      return {"as the particles move", "is the neighbour list rebuilt in time?"};
    case Scene::real_strides:
      return {"at long steps in a fast flow",
              "are the neighbour list and the cells renewed as often as the particles need?"};
    case Scene::dense:
      return {"in a dense, hot fluid with close pairs",
              "does a table of neighbours or of a cell overflow, a table of the equation of state "
              "end, or a short distance get special treatment?"};
    case Scene::wide_kernel:
      return {"with a wide kernel and some 270 neighbours",
              "does a table of neighbours, cells or noise overflow, or is a smoothing length built "
              "in?"};
    case Scene::long_in_x:
      return {"in a thin box that is long in x", grid};
    case Scene::long_in_y:
      return {"in a thin box that is long in y", grid};
    case Scene::long_in_z:
      return {"in a thin box that is long in z", grid};
    case Scene::own_cells:
      return {"once the run's own box is turned, shifted and numbered backward",
              "does the grid of cells, or a loop, depend on the size of the box?"};
    case Scene::large:
      return {"in a box of tens of thousands of particles, against the small box that it repeats",
              "does a loop stop early, an index wrap round, or a buffer end?"};
    case Scene::aged:
      return {"in a long run of a few particles",
              "is something done only every so many steps, or does a counter wrap round?"};
    case Scene::late:
      return {"near a step number that 2³² and a million divide",
              "is something done only every so many steps, or does a counter wrap round?"};
    case Scene::weak_flow:
      return {"under a weak friction", heat};
    case Scene::weak_noise:
      return {"under a weak noise", heat};
    case Scene::stiff:
      return {"in a fluid at γΔt near 0.1, though lone pairs keep it",
              "does an update use velocities or energies from before the earlier pairs' updates?"};
    case Scene::cold:
      return {"at K = 2, where an update may ask for more heat than a particle has",
              "is a negative energy clipped, where the update should be refused?"};
    default:
      return {"in lone pairs", ""};
  }
}

std::string of_lone_pairs(const Discrepancy& found) {
  if (found.symptom == Symptom::echo) {
    return "the same noise comes again in other pairs or steps: does the generator have a short "
           "period, or do two pairs or steps share a key or a buffer?";
  }
  if (found.symptom == Symptom::friction) {
    return fmt::format(
        "a lone pair's decay is right at half of γΔt = {:.2g}, and there it is off by {:.2g}: is "
        "γΔt or the impulse capped, or does a table or series of the exponential end?",
        found.where, found.error);
  }
  return fmt::format(
      "at γΔt near {:.2g} a lone pair's update keeps a temperature that is {:.0f}% off, which the "
      "error of its decay does not explain: is an exact decay paired with the noise of an Euler "
      "step, or is the noise capped?",
      found.where, 100 * found.error);
}

}  // namespace

std::string diagnosis_of(const Discrepancy& found) {
  if (found.scene == Scene::lone_pairs) return of_lone_pairs(found);
  if (found.scene == Scene::fast_pairs && found.symptom == Symptom::forces) {
    return "pairs that friction has heated get other forces than in a run that starts hot: are "
           "the forces or pressures of the last step reused, though the sweep has changed them?";
  }
  if (found.scene == Scene::fast_pairs && found.symptom == Symptom::friction) {
    return "a fast pair loses another share of its speed than a slow one: is an impulse capped?";
  }
  if (found.scene == Scene::fast_pairs) {
    return "pairs that friction has heated get other noise than in a run that starts hot: are "
           "the temperatures those of an earlier step, or does every run draw the same random "
           "numbers, whatever its seed?";
  }
  auto [setting, question] = words_for(found.scene);
  if (found.symptom == Symptom::echo && found.where == 1) {
    return "some steps have the noise of the step before: is the noise's counter computed from the "
           "time, or does it stick?";
  }
  if (found.symptom == Symptom::echo) {
    return fmt::format(
        "the noise comes back after about {:.0f} steps: does the generator have a short period, "
        "is it seeded again, or does a counter wrap round?",
        found.where);
  }
  if (found.symptom == Symptom::energy && found.where == 0) {
    return fmt::format("energy is not kept {}: {}", setting, question);
  }

  constexpr const char* subjects[] = {
      "the forces are",  "the displacements are",    "the heat of compression is",
      "the friction is", "the size of the noise is", "the internal energies are"};
  const bool is_moving = found.scene == Scene::short_strides || found.scene == Scene::real_strides;
  const bool is_in_time = is_moving || found.scene == Scene::aged;
  std::string when = "wrong";
  if (is_in_time && found.where > 2) {
    when = fmt::format("right at first and wrong by step {:.0f}", found.where);
  } else if (is_in_time && found.where > 0) {
    when = "wrong from the second step";
  }
  std::string evidence =
      fmt::format("{}, {} {}", setting, subjects[static_cast<int>(found.symptom)], when);
  if (found.particles > 0) {
    evidence +=
        fmt::format(", for {:.0f} particle{} number {:.0f}", found.particles,
                    found.particles == 1 ? ", which is" : "s, of which the first is", found.first);
  }
  if (is_moving && found.symptom == Symptom::motion) {
    question = "is a speed or a displacement limited, or a position folded wrongly?";
  } else if (is_moving && found.symptom == Symptom::friction) {
    question = "does the friction use an old list of pairs, or old distances or densities?";
  } else if (is_moving && found.symptom == Symptom::compression) {
    question =
        "does a drift keep each entropy however much the density changes, and does that "
        "density count every neighbour?";
  } else if (found.scene == Scene::short_strides && found.where <= 3) {
    question = "are the densities, pressures or forces a step old?";
  } else if (is_moving && found.new_pairs > 0) {
    evidence += fmt::format("; {:.0f} pair{} among the wrong ones came into range during the run",
                            found.new_pairs, found.new_pairs == 1 ? "" : "s");
  }
  return fmt::format("{}: {}", evidence, question);
}

}  // namespace sdpd::invariants
