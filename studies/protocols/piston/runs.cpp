#include "studies/protocols/piston/runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/protocol.hpp"
#include "studies/protocols/reference_runs.hpp"

namespace sdpd {
namespace {

struct ShockRun {
  std::array<int, 3> cells;
  int replicas;
};

// Fewer replicas would save little: Student's t grows too fast. The paper's box has a fourth to an
// eighth of the noise, which pays for five.
constexpr ByTier<ShockRun> usual_shock{{{6, 6, 80}, 6}, {{6, 6, 80}, 8}, {{16, 16, 212}, 5}};
/// Small particles are the noisiest.
constexpr ByTier<int> more_replicas_of_small_particles{4, 4, 0};
/// At the ci tier the central size has the narrowest tolerances, and at low viscosity a long wake.
constexpr int central_length = 96, central_length_with_wake = 144;

ShockRun run_for(Tier tier, const Case& parameters) {
  ShockRun run = usual_shock[tier];
  if (parameters.K < central_K / 2) run.replicas += more_replicas_of_small_particles[tier];
  if (tier == Tier::ci && parameters.K == central_K) {
    const bool has_wake = parameters.viscosity_Pa_s < high_viscosity_Pa_s;
    run.cells[2] = has_wake ? central_length_with_wake : central_length;
  }
  return run;
}

/// Rankine-Hugoniot and Navier-Stokes bound the paper's shocks, in a box no smaller than the
/// tier's.
Bound bound_of_shock(const Request& request, const Case& parameters) {
  const std::array<int, 3> least = run_for(request.tier, parameters).cells;
  if (request.is_set("cells") && !std::ranges::equal(parameters.cells, least, std::greater_equal{}))
    return Bound::unknown;
  return request.bound_at(parameters);
}

/// What theory expects of a shock, in reduced units.
struct Expected {
  double speed;
  double piston_speed;
  double width;

  double compression() const { return speed / (speed - piston_speed); }
};

Expected expected_of(const Case& parameters) {
  validate(parameters);
  const double unit = units_of(parameters).speed_m_s();
  const double piston = parameters.piston_velocity_m_s.value_or(0);
  try {
    return {rankine_hugoniot_state(parameters).velocity.value / unit, piston / unit,
            navier_stokes_profile(parameters).width.value};
  } catch (const std::domain_error& error) {
    // The paper's shock exists, and so does the state ahead of any shock.
    const Model model = model_of(parameters);
    const ThermoState ahead = model.equation_of_state->at({1}, {model.reference_temperature});
    if (parameters == papers_shock() || !std::isfinite(ahead.pressure + ahead.energy) ||
        !(ahead.heat_capacity > 0)) {
      throw Breakdown(
          fmt::format("eos={} is most likely broken: {}", parameters.eos, error.what()));
    }
    throw InputError(fmt::format("piston_velocity={}: {}", piston, error.what()));
  }
}

/// How far the front goes before shocked fluid lies clear of it and of the piston.
double start_of_measurement(const Expected& shock, const Case& parameters) {
  return (wall_margin + front_margin(parameters)) * shock.compression();
}

/// The shortest box that leaves a third of the front's way for measuring.
double shortest_box(const Expected& shock) {
  const double room = 2.0 / 3 - shock.compression() * front_margin_share;
  return std::ceil(wall_margin * (shock.compression() + 2.0 / 3) / std::max(room, 1e-3));
}

/// In this length a viscous front, which steepens at about the piston's speed, becomes steady.
double steadying_length(const Expected& shock) {
  return std::ceil(6 * shock.width * shock.speed / shock.piston_speed);
}

/// The paper's step for argon, shortened for faster shocks: their walls are stiffer too.
double time_step(const Expected& shock) {
  // Just above the paper's shock, in reduced speeds.
  constexpr double fastest_front = 6.2, fastest_piston = 1.6;
  const double share =
      std::min({1.0, fastest_front / shock.speed, fastest_piston / shock.piston_speed});
  // Whole thousandths keep the step the same on every machine.
  const double step = share * argon_case().dt;
  return step < 1e-3 ? step : std::round(1000 * step) / 1000;
}

}  // namespace

double piston_time_step(const Case& parameters) {
  // A longer step would weaken the friction, and so thin the front.
  return std::min(time_step(expected_of(parameters)),
                  rounded_step(0.5 / time_scales(asked_fluid(parameters)).friction));
}

Case papers_shock() {
  Case parameters = argon_case();
  parameters.temperature_K = 500;
  parameters.piston_velocity_m_s = 500;
  return parameters;
}

bool is_papers_shock(const Case& parameters) {
  const auto conditions = [](const Case& of) {
    return std::tie(of.eos, of.temperature_K, of.density_kg_m3, of.molecule_mass_kg,
                    of.piston_velocity_m_s);
  };
  return conditions(parameters) == conditions(papers_shock());
}

Experiment piston_experiment(const Request& request, Case parameters, Bound bound) {
  const ShockRun run = run_for(request.tier, parameters);
  if (!request.is_set("cells")) parameters.cells = wide_enough(run.cells, parameters);
  const Expected shock = expected_of(parameters);

  int& length = parameters.cells[2];
  // Only the comparison with the continuum needs a steady front. Any needs one that fits the box.
  const double steadying = steadying_length(shock);
  const double needed = std::max(shortest_box(shock), std::ceil(steadying / 4));
  // The cost grows as the square of the length.
  if (needed > (request.is_set("cells") ? length : 2 * length)) {
    throw InputError(fmt::format(
        "K={} viscosity={}: this shock needs a longer box, such as cells={},{},{:.0f}",
        parameters.K, parameters.viscosity_Pa_s, parameters.cells[0], parameters.cells[1], needed));
  }
  const bool steadies_cheaply = !request.is_set("cells") && steadying <= 1.25 * length;
  length = std::max(
      {length, static_cast<int>(needed), steadies_cheaply ? static_cast<int>(steadying) : 0});
  if (steadying > length) bound = Bound::unknown;

  // The baselines have the paper's step even at K = 10, where the friction would shorten it.
  if (!request.is_set("dt"))
    parameters.dt = bound == Bound::established ? time_step(shock) : piston_time_step(parameters);
  const auto steps_to_travel = [&](double distance) {
    return std::int64_t{
        std::llround(std::clamp(distance / (shock.speed * parameters.dt), 1.0, 1e15))};
  };
  // Not a simple fraction of a spacing, so that the lattice's planes visit every slice.
  if (!request.is_set("thermo_every")) parameters.thermo_every = steps_to_travel(0.55);
  const std::int64_t arrival = steps_to_travel(length - wall_margin);
  parameters.steps = request.is_set("steps") ? std::min(parameters.steps, arrival) : arrival;

  const std::int64_t fewest =
      steps_to_travel(start_of_measurement(shock, parameters) + 5) + 5 * parameters.thermo_every;
  if (parameters.steps < fewest) {
    throw InputError(fmt::format(
        "steps={} thermo_every={}: the front is seen too few times; that takes {} steps, and it "
        "nears the far wall after {}",
        parameters.steps, parameters.thermo_every, fewest, arrival));
  }
  constexpr int fewest_replicas = 5;  // Under that, Student's t would outgrow the saving.
  // A wider column has less noise.
  const double area = parameters.cells[0] * parameters.cells[1];
  const int replicas =
      static_cast<int>(std::ceil(run.replicas * run.cells[0] * run.cells[1] / area));
  return {.protocol = &piston_protocol,
          .parameters = parameters,
          .replicas = std::clamp(replicas, fewest_replicas, run.replicas),
          .opening_replicas = fewest_replicas,
          .bound = bound};
}

ShockScan shock_scan(const Request& request) {
  validate_md_tables(request);
  const ByTier<std::vector<double>> sizes = {
      {central_K}, {10, central_K, 1000, 10000}, {10, central_K, 500, 1000, 5000, 10000}};
  const bool viscosities_are_set = request.is_set("viscosity");
  const double papers_compression = expected_of(papers_shock()).compression();

  ShockScan scan;
  for (const double viscosity :
       request.numbers("viscosity", {low_viscosity_Pa_s, high_viscosity_Pa_s})) {
    for (const double K : request.numbers("K", sizes[request.tier])) {
      Case parameters = request.apply(papers_shock(), shock_scanned_keys);
      parameters.K = K;
      parameters.viscosity_Pa_s = viscosity;
      validate(parameters);
      const bool is_default_low = !viscosities_are_set && viscosity == low_viscosity_Pa_s;
      try {
        if (is_default_low && expected_of(parameters).compression() > 1.02 * papers_compression) {
          throw InputError(fmt::format(
              "K={} viscosity={}: behind a shock stronger than the paper's, the fluid would still "
              "ring at the end of the run",
              K, viscosity));
        }
        const Experiment run =
            piston_experiment(request, parameters, bound_of_shock(request, parameters));
        scan.experiments.push_back(run);
        if (run.bound == Bound::unknown) scan.experiments.push_back(reference_run(run));
      } catch (const InputError& error) {
        if (viscosities_are_set) throw;
        scan.omissions.emplace_back(error.what());
      }
    }
  }
  if (scan.experiments.empty()) throw NotApplicable(scan.omissions.back());
  return scan;
}

void gate_on_conservation(std::string_view study, Outcomes outcomes, Findings& findings) {
  const auto is_own = [&](std::size_t k) { return outcomes[k].bound() == Bound::unknown; };
  for (Measurement& one : findings.measurements) {
    if (!one.theory || one.outcomes.empty()) continue;
    one.theory =
        continuum(*one.theory,
                  std::ranges::any_of(one.outcomes, is_own) ? Bound::unknown : Bound::established);
  }
  for (const std::size_t k : places_of(outcomes, "")) {
    const Case& run = outcomes[k].parameters();
    if (const double length = steadying_length(expected_of(run)); length > run.cells[2]) {
      findings.notes.push_back(
          fmt::format("{}: at K = {} and {} Pa·s the front is still steepening, which adds to its "
                      "distance from the continuum; cells={},{},{:.0f} would let it settle",
                      study, run.K, run.viscosity_Pa_s, run.cells[0], run.cells[1], length));
    }
    findings.measurements.push_back(
        {.quantity = "unbalanced_energy",
         .outcomes = {k},
         .unit = "%",
         .estimate = 100 * unbalanced_energy(outcomes[k]),
         .theory = Theory{{0},
                          {1, "half the tolerance of the shocked state"},
                          "conservation of energy and momentum between the walls"},
         .diagnosis = "the fluid does not gain the work of the walls: a term does not conserve "
                      "energy or momentum, or the step is too long for the walls"});
  }
}

std::optional<std::size_t> find_shock(Outcomes outcomes, double K, double viscosity_Pa_s) {
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    const Case& parameters = outcomes[i].parameters();
    if (parameters.K == K && parameters.viscosity_Pa_s == viscosity_Pa_s) return i;
  }
  return std::nullopt;
}

}  // namespace sdpd
