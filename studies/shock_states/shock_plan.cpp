#include "studies/shock_states/shock_plan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "studies/harness/input_error.hpp"
#include "studies/harness/settings/validation.hpp"
#include "studies/shock_states/piston_protocol.hpp"
#include "studies/shock_states/shock_estimates.hpp"

namespace sdpd {
namespace {

std::array<int, 3> box_of(Tier tier, const Case& parameters) {
  if (tier == Tier::paper) return {16, 16, 212};
  if (tier == Tier::quick || parameters.K != central_K) return {6, 6, 80};
  // The central size has the narrowest tolerances, and at low viscosity a long wake.
  return {6, 6, parameters.viscosity_Pa_s < high_viscosity_Pa_s ? 144 : 96};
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
    throw InputError(fmt::format("piston_velocity={}: {}", piston, error.what()));
  }
}

/// How far the front goes before shocked fluid lies clear of it and of the piston.
double start_of_measurement(const Expected& shock, const Case& parameters) {
  return (wall_margin + front_margin(parameters)) * shock.compression();
}

/// The shortest box that leaves a third of the front's way for measuring, and in which a viscous
/// front, which steepens at about the piston's speed, has become steady.
double shortest_box(const Expected& shock) {
  const double room = 2.0 / 3 - shock.compression() * front_margin_share;
  const double for_margins = wall_margin * (shock.compression() + 2.0 / 3) / std::max(room, 1e-3);
  return std::ceil(std::max(for_margins, 6 * shock.width * shock.speed / shock.piston_speed));
}

/// The paper's step for argon, shortened for faster shocks: their walls are stiffer too.
double time_step(const Expected& shock) {
  const double share = std::min({1.0, 6.2 / shock.speed, 1.6 / shock.piston_speed});
  // Whole thousandths keep the step the same on every machine.
  const double step = share * argon_case().dt;
  return step < 1e-3 ? step : std::round(1000 * step) / 1000;
}

/// Small particles are the noisiest. Fewer replicas would save little: Student's t grows too fast.
/// The paper's box has a fourth to an eighth of the noise, which pays for that.
int replicas_of(Tier tier, const Case& parameters) {
  if (tier == Tier::paper) return 5;
  return (tier == Tier::quick ? 6 : 8) + (parameters.K < central_K / 2 ? 4 : 0);
}

}  // namespace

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

Experiment piston_experiment(const Request& request, Case parameters) {
  const auto is_set = [&](const char* key) { return request.settings.contains(key); };
  if (!is_set("cells")) parameters.cells = box_of(request.tier, parameters);
  const Expected shock = expected_of(parameters);

  int& length = parameters.cells[2];
  const double needed = shortest_box(shock);
  // The cost grows as the square of the length.
  if (needed > (is_set("cells") ? length : 2 * length)) {
    throw InputError(fmt::format(
        "K={} viscosity={}: this shock needs a longer box, such as cells={},{},{:.0f}",
        parameters.K, parameters.viscosity_Pa_s, parameters.cells[0], parameters.cells[1], needed));
  }
  length = std::max(length, static_cast<int>(needed));

  if (!is_set("dt")) parameters.dt = time_step(shock);
  const auto steps_to_travel = [&](double distance) {
    return std::int64_t{
        std::llround(std::clamp(distance / (shock.speed * parameters.dt), 1.0, 1e15))};
  };
  // Not a simple fraction of a spacing, so that the lattice's planes visit every slice.
  if (!is_set("thermo_every")) parameters.thermo_every = steps_to_travel(0.55);
  const std::int64_t arrival = steps_to_travel(length - wall_margin);
  parameters.steps = is_set("steps") ? std::min(parameters.steps, arrival) : arrival;

  const std::int64_t fewest =
      steps_to_travel(start_of_measurement(shock, parameters) + 5) + 5 * parameters.thermo_every;
  if (parameters.steps < fewest) {
    throw InputError(fmt::format(
        "steps={} thermo_every={}: the front is seen too few times; that takes {} steps, and it "
        "nears the far wall after {}",
        parameters.steps, parameters.thermo_every, fewest, arrival));
  }
  return {&piston_protocol, parameters, replicas_of(request.tier, parameters)};
}

ShockScan shock_scan(const Request& request) {
  const ByTier<std::vector<double>> sizes = {
      {central_K}, {10, central_K, 1000, 10000}, {10, central_K, 500, 1000, 5000, 10000}};
  const bool viscosities_are_set = request.settings.contains("viscosity");
  const double papers_compression = expected_of(papers_shock()).compression();

  ShockScan scan;
  for (const double viscosity :
       request.numbers("viscosity", {low_viscosity_Pa_s, high_viscosity_Pa_s})) {
    for (const double K : request.numbers("K", sizes[request.tier])) {
      Case parameters = request.apply(papers_shock(), shock_scanned_keys);
      parameters.K = K;
      parameters.viscosity_Pa_s = viscosity;
      const bool is_default_low = !viscosities_are_set && viscosity == low_viscosity_Pa_s;
      try {
        if (is_default_low && expected_of(parameters).compression() > 1.02 * papers_compression) {
          throw InputError(fmt::format(
              "K={} viscosity={}: behind a shock stronger than the paper's, the fluid would still "
              "ring at the end of the run",
              K, viscosity));
        }
        scan.experiments.push_back(piston_experiment(request, parameters));
      } catch (const InputError& error) {
        if (viscosities_are_set) throw;
        scan.omissions.emplace_back(error.what());
      }
    }
  }
  if (scan.experiments.empty()) throw InputError(scan.omissions.back());
  return scan;
}

std::optional<std::size_t> find_shock(std::span<const Outcome> outcomes, double K,
                                      double viscosity_Pa_s) {
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    const Case& parameters = outcomes[i].experiment.parameters;
    if (parameters.K == K && parameters.viscosity_Pa_s == viscosity_Pa_s) return i;
  }
  return std::nullopt;
}

}  // namespace sdpd
