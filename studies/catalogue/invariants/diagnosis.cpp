// Puts a Discrepancy into words: the evidence, and the likely cause.

#include <fmt/format.h>

#include <cmath>

#include "studies/catalogue/invariants/bookkeeping/discrepancy.hpp"
#include "studies/catalogue/invariants/study.hpp"

namespace sdpd::invariants {
namespace {

constexpr const char* stale_image =
    "does a periodic image or a ghost have an older position or velocity than its owner, or is it "
    "missing?";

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
    case Scene::far_face:
      return {"once particles have left a face by 10⁻¹⁸",
              "is a position that is folded to exactly the box's length put into no cell?"};
    case Scene::ties:
      return {"on a perfect lattice",
              "is a pair lost or counted twice when a particle lies exactly on a face or on the "
              "border of a cell, when two coordinates are equal, or when a distance or a side is a "
              "whole number of cut-offs?"};
    default:
      return {"in lone pairs", ""};
  }
}

std::string of_lone_pairs(const Discrepancy& found) {
  if (found.symptom == Symptom::echo) {
    return "the same noise comes again in other pairs or steps: does the generator have a short "
           "period, is it seeded again, or do two pairs, steps or processes share a key, a seed or "
           "a buffer?";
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

std::string direction_text(double excess_along) {
  return fmt::format(
      "it is some {:.0f}% {} along a pair than across it. Is the amplitude of each direction the "
      "root of its friction?",
      100 * std::abs(excess_along), excess_along > 0 ? "stronger" : "weaker");
}

std::string of_clusters(const Discrepancy& found) {
  switch (found.symptom) {
    case Symptom::recoil:
      return "the noise does not keep the momentum: do both particles of a pair get the same "
             "random number, also where one is an image or belongs to another process?" +
             place_text(found.place);
    case Symptom::noise:
      return fmt::format(
          "{:.0f} particle{} far more or less noise than others of the same kind: does a loop or a "
          "buffer end early, or is a pair's noise added twice?{}",
          found.particles, found.particles == 1 ? " gets" : "s get", place_text(found.place));
    case Symptom::direction:
      return "the noise does not balance the friction: " + direction_text(found.where);
    case Symptom::mean:
      return fmt::format(
          "the noise has a mean of {:.2g} times its size: are the random numbers centred?",
          found.error);
    case Symptom::seeds:
      return found.where == 0
                 ? "two seeds give the same noise: does every run draw the same random numbers, "
                   "whatever its seed, or does a seed lose its last digits?"
                 : fmt::format(
                       "the next seed gives the same noise, shifted by {:.0f} in the number of the "
                       "step: are the seed and the step added, or mixed too weakly?",
                       found.where);
    case Symptom::echo:
      return fmt::format(
          "a pair's noise comes again after {:.0f} steps, with a correlation of {:.2g}: is the "
          "generator advanced in every step, and never seeded again?",
          found.where, found.error);
    case Symptom::sharing:
      return found.where > 0
                 ? fmt::format(
                       "a pair gets the noise that another had {:.0f} step{} before: is the step "
                       "added to a key or a counter that the pairs use too?",
                       found.where, found.where == 1 ? "" : "s")
                 : "the noise of different pairs, or of one pair's components, is correlated: does "
                   "each have a random number of its own? Look at the key or hash of a pair, and "
                   "at the seeds of threads and processes";
    default:
      return found.scene == Scene::warm_clusters
                 ? "at unequal temperatures, the noise is shared wrongly among the pairs: does it "
                   "use the harmonic mean of each pair's present temperatures?"
                 : "the noise is shared wrongly among pairs and directions: is its weight the root "
                   "of the friction's, at every distance, along a pair and across it?";
  }
}

std::string of_a_second_leg(const Discrepancy& found) {
  const bool has_new_step = found.where != 1;
  const char* const setting =
      has_new_step ? "after a change of the time step" : "in a run's second leg";
  if (found.symptom == Symptom::echo) {
    return fmt::format(
        "{}, the noise of the first leg comes again: does the generator or the count of steps "
        "start anew?",
        setting);
  }
  if (found.symptom == Symptom::noise || found.symptom == Symptom::friction) {
    return fmt::format("{}, the {} is {:.0f}% off: {}", setting,
                       found.symptom == Symptom::noise ? "variance of the noise" : "friction",
                       100 * found.error,
                       has_new_step ? "does a coefficient keep the old Δt, or the old 1/√Δt?"
                                    : "is a parameter lost in the restart?");
  }
  return fmt::format("{}, the particles do not go on as before: {}{}", setting,
                     has_new_step ? "does a kick or a drift keep the old Δt?"
                                  : "are all positions, velocities and energies restored, and the "
                                    "forces computed before the first kick?",
                     place_text(found.place));
}

std::string of_readings(const Discrepancy& found) {
  if (found.symptom == Symptom::friction) {
    return fmt::format(
        "the pressure that it reports counts the friction's virial {:.2g} times, where 0 or 1 is "
        "right: has that term the right sign, and each pair once?",
        found.where);
  }
  return found.symptom == Symptom::temperature
             ? fmt::format(
                   "the temperature that it reports is {:.5g} times that of its frame: does it "
                   "count 3N − 3 degrees of freedom, and take the velocities at the end of the "
                   "step?",
                   found.where)
             : fmt::format(
                   "the pressure that it reports is {:.5g} times that of its frame: does the "
                   "virial take each pair once, by its nearest image, and start from 0 in each "
                   "step? Are the volume and the kinetic part right, and all of the end of the "
                   "step?",
                   found.where);
}

}  // namespace

std::string place_text(const Place& place) {
  if (place.planes != Place::Planes::none) {
    constexpr const char* axes[] = {" in x", " in y", " in z", ""};
    return fmt::format(
        " The wrong particles all lie at a border, within {:.2g} of a periodic face{}{}.",
        place.distance, place.planes == Place::Planes::faces ? "" : " or of the middle of the box",
        axes[place.axis]);
  }
  if (place.worst == 0) return "";
  return fmt::format(
      " The worst is particle {:.0f}, at ({:.3g}, {:.3g}, {:.3g}) in a box of {:.3g} × {:.3g} × "
      "{:.3g}.",
      place.worst, place.position.x, place.position.y, place.position.z, place.box.x, place.box.y,
      place.box.z);
}

std::string diagnosis_of_strength(const Outcome& noise, double excess) {
  const auto mean = [&](const char* sample) {
    std::vector<double> all;
    for (const auto& series : noise.series(sample))
      all.insert(all.end(), series.begin(), series.end());
    return mean_of_independent(all);
  };
  // A difference explains the excess if it is resolved, and is not much smaller.
  const auto explains = [&](const Estimate& difference) {
    return std::abs(difference.value) > std::max(4 * difference.std_error, std::abs(excess) / 3);
  };
  const Estimate close = mean("close"), far = mean("far"), middle = mean("middle");
  std::string cause =
      "is its amplitude right, has the random number a variance of 1, and is each drawn and "
      "applied once?";
  if (const Estimate along = mean("along"); explains(along)) {
    cause = direction_text(along.value);
  } else if (explains(mean("at_faces"))) {
    cause =
        "the wrong pairs lie at a border. Do those across a periodic face get the same noise as "
        "others?";
  } else if (explains(close - far)) {
    cause = fmt::format(
        "it is {:+.1f}% off in close pairs with a frame in every second step, and {:+.1f}% in far "
        "ones with a frame in each. Is its weight the root of the friction's, and does a frame "
        "leave the forces alone?",
        100 * close.value, 100 * far.value);
  } else if (explains(middle - 0.5 * (close + far))) {
    cause =
        "it is wrong at middling distances, where any internal temperatures are unequal too. Does "
        "it use the harmonic mean of both?";
  }
  return fmt::format(
      "the variance of the noise is {:.1f}% too {}, and so is the fluid's temperature: {}",
      100 * std::abs(excess), excess > 0 ? "high" : "low", cause);
}

std::string diagnosis_of(const Discrepancy& found) {
  if (found.scene == Scene::clusters || found.scene == Scene::warm_clusters)
    return of_clusters(found);
  if (found.scene == Scene::second_leg) return of_a_second_leg(found);
  if (found.scene == Scene::readings) return of_readings(found);
  if (found.scene == Scene::borders) {
    return fmt::format(
        "in a fluid of equal tiles, {:.0f} particles move otherwise than their copies: {}{}",
        found.particles, stale_image, place_text(found.place));
  }
  if (found.symptom == Symptom::start) {
    return fmt::format(
        "the first step's impulses are {:.2g} times the second's: are the forces computed before "
        "the first kick, and are the frames' velocities of the same instant as the positions?",
        found.where);
  }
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
           "the temperatures those of an earlier step?";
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
  const bool is_at_a_border = found.place.planes != Place::Planes::none;
  if (is_at_a_border && is_moving && found.symptom != Symptom::motion) {
    question = stale_image;
  } else if (is_moving && found.symptom == Symptom::motion) {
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
  return fmt::format("{}: {}{}", evidence, question, place_text(found.place));
}

}  // namespace sdpd::invariants
