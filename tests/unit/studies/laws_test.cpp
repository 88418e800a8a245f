#include <gmock/gmock.h>

#include <cmath>

#include "engine/model/ideal_gas.hpp"
#include "engine/plugin.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/catalogue/invariants/moves/sweeps.hpp"
#include "studies/catalogue/invariants/place.hpp"
#include "studies/harness/integrators/built_in.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/canonical.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd {
namespace {

const IdealGas diatomic({.heat_capacity = 2.5, .density = 1});
constexpr StateRange warm{.temperature = 1, .density_factor = 1.3, .temperature_factor = 2};

/// The gas, with one field changed.
class Changed final : public EquationOfState {
 public:
  explicit Changed(void (*change)(ThermoState&)) : change_(change) {}

  ThermoState at(Density density, Temperature temperature) const override {
    ThermoState state = diatomic.at(density, temperature);
    change_(state);
    return state;
  }

 private:
  void (*change_)(ThermoState&);
};

Samples samples_of(const Protocol& protocol, const Case& parameters,
                   std::string_view scheme = default_scheme) {
  Noise noise({{1}, NoisePurpose::scheme});
  Samples samples;
  protocol.probe(parameters, *built_in_integrator(scheme), noise, samples);
  return samples;
}

TEST(KernelLaws, HoldForTheBuiltInKernelsAtAnySupportAndGiveTheSizeOfAFault) {
  for (const char* name : {"cubic", "lucy", "wendland"}) {
    const PlainKernel right = published_kernel(name, 3.1).value();
    EXPECT_LT(errors_of(right).normalisation + errors_of(right).gradient, 1e-8);
    EXPECT_LT(errors_of(right).jump, 5e-4);
    PlainKernel heavy = right, steep = right, cut = right;
    heavy.weight = [&](double r) { return 1.02 * right.weight(r); };
    EXPECT_NEAR(errors_of(heavy).normalisation, 0.02, 1e-6);
    steep.gradient_factor = [&](double r) { return right.gradient_factor(r) / 0.99; };
    EXPECT_NEAR(errors_of(steep).gradient, 0.01, 1e-6);
    cut.support = 2.5;
    EXPECT_GT(errors_of(cut).jump, 0.05);
  }
}

TEST(ThermodynamicLaws, NameTheFieldThatIsWrong) {
  const auto errors = [](void (*change)(ThermoState&)) { return errors_of(Changed(change), warm); };
  const ThermodynamicErrors right = errors([](ThermoState&) {});
  EXPECT_LT(right.heat_capacity + right.pressure + right.inversion, 1e-7);
  EXPECT_EQ(right.least_heat_capacity, 2.5);
  EXPECT_NEAR(errors([](ThermoState& at) { at.pressure /= 0.99; }).pressure, 0.01, 1e-6);
  EXPECT_NEAR(errors([](ThermoState& at) { at.heat_capacity /= 0.99; }).heat_capacity, 0.01, 1e-6);
  EXPECT_GT(
      errors([](ThermoState& at) { at.entropy += at.temperature > 1.5 ? 1e-3 : 0; }).heat_capacity,
      1);
  EXPECT_LT(
      errors([](ThermoState& at) { at.heat_capacity = 1.8 - at.temperature; }).least_heat_capacity,
      0);
  EXPECT_TRUE(std::isnan(
      errors([](ThermoState& at) { at.energy = std::sqrt(at.temperature - 1); }).heat_capacity));
}

TEST(Fluids, AreIdealGasesByTheirPropertiesAndNotTheirNames) {
  EXPECT_EQ(ideal_heat_capacity(Changed([](ThermoState&) {}), {1}), 2.5);
  EXPECT_FALSE(ideal_heat_capacity(Changed([](ThermoState& at) { at.pressure += 0.01; }), {1}));
  EXPECT_TRUE(is_ideal_gas({.eos = "ideal-printed"}));
  EXPECT_FALSE(is_ideal_gas(argon_case()));
  EXPECT_EQ(gamma_law_of({.K = 10}).shape, 13.5);
}

TEST(Units, OfTheoryMatchValuesInRoundNumbers) {
  // 1000 molecules of 1e-24 kg at 1000 kg/m³ fill a cube of 10 nm.
  const SiUnits units = si_units({1000, 1e-24, 1000, 1e-24 * 1e4 / 1.380649e-23});
  EXPECT_NEAR(units.length_m, 1e-8, 1e-20);
  EXPECT_NEAR(units.speed_m_s, 100, 1e-10);
  EXPECT_NEAR(units.pressure_Pa, 1e7, 1e-5);
  EXPECT_NEAR(units.viscosity_Pa_s, 1e-3, 1e-15);
}

TEST(CanonicalLaws, GiveTheMomentsOfTheGammaLawAndOfMaxwells) {
  const Quantiles temperatures = canonical_temperatures(IdealGas({6, 4}), {0.3}, {0.2});
  const Quantiles speeds = maxwell_speeds(2);
  constexpr int points = 100'000;
  double mean = 0, inverse = 0, squares = 0;
  for (int k = 0; k < points; ++k) {
    const double share = (k + 0.5) / points;
    mean += temperatures(share) / points;
    inverse += 1 / temperatures(share) / points;
    squares += std::pow(speeds(share), 2) / points;
  }
  EXPECT_NEAR(mean, 0.2, 1e-5);
  EXPECT_NEAR(inverse, 6.0 / 5 / 0.2, 1e-3);
  EXPECT_NEAR(squares, 6, 1e-3);
}

TEST(Probes, FindTheCycleAndTheViscosityOfASchemeThatSweepsEveryThirdStep) {
  const Step every_third = [](System& system, double dt) {
    if (system.step() % 3 == 2) system.sweep(3 * dt);
  };
  add_scheme({"every-third", {kick(half), drift(whole), kick(half), every_third}});
  EXPECT_EQ(cycle_of({}, *built_in_integrator("every-third")), 3);
  EXPECT_EQ(cycle_of({}, *built_in_integrator("strang")), 1);
  const Experiment run = pair_viscosity_run({.bulk_viscosity_Pa_s = 5e-4, .support = 3});
  const Samples samples = samples_of(*run.protocol, run.parameters, "every-third");
  EXPECT_NEAR(samples.at("shear")[0], 1, 1e-4);
  EXPECT_NEAR(samples.at("bulk")[0], 0.25, 1e-4);
}

TEST(Place, NamesABorderOnlyWhereChanceCannotExplainIt) {
  using invariants::Place;
  const Case state{.cells = {8, 8, 8}};
  const Configuration lattice = lattice_start(model_of(state), lattice_of(state), {});
  const auto place_where = [&](bool (*is_wrong)(Vec3)) {
    std::vector<double> errors;
    for (const Particle& one : lattice.particles)
      errors.push_back(is_wrong(one.position) ? 1 : 0.01);
    return invariants::place_of(errors, lattice);
  };
  const Place face = place_where([](Vec3 r) { return r.y < 1; });
  EXPECT_EQ(std::tuple(face.planes, face.axis, face.distance),
            std::tuple(Place::Planes::faces, 1, 0.5));
  const Place middle = place_where([](Vec3 r) { return std::abs(r.z - 4) < 1; });
  EXPECT_EQ(std::pair(middle.planes, middle.axis), std::pair(Place::Planes::faces_and_middle, 2));
  const Place corner = place_where([](Vec3 r) { return r.x + r.y + r.z < 2; });
  EXPECT_EQ(corner.planes, Place::Planes::none);
  EXPECT_EQ(corner.position, (Vec3{0.5, 0.5, 0.5}));
  EXPECT_EQ(place_where([](Vec3) { return true; }).worst, 0);
}

TEST(Probes, OfTheMovesReachRefusedUpdatesInBothFluids) {
  for (Case parameters : {Case{}, argon_case()}) {
    parameters.cells = {6, 7, 8};
    parameters.K = invariants::refusing_size(parameters);
    parameters.dt = usual_time_step(parameters);
    const Samples samples = samples_of(invariants::moves_protocol, parameters);
    EXPECT_THAT(samples.at("refused_updates"), testing::Each(testing::Gt(0)));
    // The law's own bound. The error is about 1e-6, but an update near its refusal magnifies that.
    EXPECT_THAT(samples.at("sweep_error"), testing::Each(testing::Lt(2e-4 / parameters.K)));
  }
}

TEST(Probes, StiffSweepsOfTinyParticlesMagnifyRoundOffInPlainArithmeticToo) {
  const auto magnification = [](double dt) {
    const Case state{.K = 1.5, .cells = {6, 7, 8}, .viscosity_Pa_s = 0.1};
    Noise noise({{1}, NoisePurpose::scheme});
    const Configuration start = shaken_lattice(state, model_of(state), noise, unevenly_heated);
    PlainSystem exact = plain_copy(asked_fluid(state), start), rounded = exact;
    std::vector<Turn> turns =
        invariants::turns_of({model_of(state), start, {}}, PairOrder::forward);
    exact.sweep(dt, turns);
    constexpr double nudge = 1e-10;
    for (Turn& turn : turns) turn.gaussian += nudge * noise.gaussian_vector();
    rounded.sweep(dt, turns);
    double largest = 0;
    for (std::size_t k = 0; k < start.particles.size(); ++k) {
      largest =
          worse(largest, length(exact.particles()[k].velocity - rounded.particles()[k].velocity));
    }
    return largest / nudge;
  };
  EXPECT_GT(magnification(0.015), 100 * magnification(0.0005));
}

}  // namespace
}  // namespace sdpd
