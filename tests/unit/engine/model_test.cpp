#include <gtest/gtest.h>

#include <boost/math/differentiation/autodiff.hpp>
#include <boost/math/quadrature/gauss.hpp>
#include <map>
#include <numbers>

#include "engine/model/jzg_terms.hpp"
#include "engine/model/lennard_jones.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

namespace autodiff = boost::math::differentiation;

TEST(Kernels, IntegrateToOne) {
  for (const char* name : {"cubic", "lucy", "wendland"}) {
    const auto shell = [kernel = make_kernel(name)](double r) {
      return 4 * std::numbers::pi * r * r * kernel->weight(r);
    };
    using Rule = boost::math::quadrature::gauss<double, 7>;
    EXPECT_NEAR(Rule::integrate(shell, 0, smoothing_length / 2) +
                    Rule::integrate(shell, smoothing_length / 2, smoothing_length),
                1, 1e-14);
  }
}

TEST(Kernels, GradientFactorIsMinusTheSlopeOverTheDistance) {
  for (const char* name : {"cubic", "lucy", "wendland"}) {
    const auto kernel = make_kernel(name);
    for (int k = 1; k <= 60; ++k) {
      const double r = 0.05 * k,
                   slope = (kernel->weight(r + 1e-6) - kernel->weight(r - 1e-6)) / 2e-6;
      EXPECT_NEAR(kernel->gradient_factor(r), -slope / r, 1e-8) << name << " " << r;
    }
  }
}

/// As the article writes it, in Lennard-Jones units.
template <class Number>
Number residual_free_energy(const Number& rho, const Number& t) {
  const auto x = [](std::size_t k) { return jzg::terms.at(k - 1).coefficient; };
  const Number u = 1 / t, u2 = u * u, u3 = u2 * u, u4 = u2 * u2;
  const Number a[] = {x(1) * t + x(2) * sqrt(t) + x(3) + x(4) * u + x(5) * u2,
                      x(6) * t + x(7) + x(8) * u + x(9) * u2,
                      x(10) * t + x(11) + x(12) * u,
                      Number(x(13)),
                      x(14) * u + x(15) * u2,
                      x(16) * u,
                      x(17) * u + x(18) * u2,
                      x(19) * u2};
  const Number b[] = {x(20) * u2 + x(21) * u3, x(22) * u2 + x(23) * u4,
                      x(24) * u2 + x(25) * u3, x(26) * u2 + x(27) * u4,
                      x(28) * u2 + x(29) * u3, x(30) * u2 + x(31) * u3 + x(32) * u4};
  Number sum(0), power(1), damped = exp(-3 * rho * rho), g = (1 - damped) / 6;
  for (int i = 1; i <= 8; ++i) sum += a[i - 1] * (power *= rho) / i;
  for (int i = 1; i <= 6; ++i) {
    sum += b[i - 1] * g;
    damped *= rho * rho;
    g = -(damped - 2 * i * g) / 6;
  }
  return sum;
}

auto differentiated(double rho, double t) {
  const auto [density, temperature] = autodiff::make_ftuple<double, 3, 2>(rho, t);
  using Number = autodiff::autodiff_fvar<double, 3, 2>;
  return residual_free_energy<Number>(density + 0 * temperature, temperature);
}

TEST(LennardJones, HasThePublishedCheckValues) {
  const Table table = Table::read(SDPD_SOURCE_DIR "/reference_data/eos/lennard_jones.csv");
  ASSERT_GT(table.rows(), 0);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto number = [&](const char* name) { return table.number(row, table.column(name)); };
    const double rho = number("density"), t = number("temperature");
    const auto a = differentiated(rho, t);
    const double a1 = a.derivative(1, 0), a2 = a.derivative(2, 0), a3 = a.derivative(3, 0);
    const std::map<std::string, double> ours = {
        {"residual_free_energy_over_temperature", a.derivative(0, 0) / t},
        {"second_virial_coefficient", a1 / t},
        {"pressure_slope", t + 2 * rho * a1 + rho * rho * a2},
        {"pressure_curvature", 2 * a1 + 4 * rho * a2 + rho * rho * a3}};
    EXPECT_NEAR(ours.at(table.text(row, table.column("quantity"))), number("value"),
                number("tolerance"))
        << table.location(row);
  }
}

TEST(LennardJones, IsTheDerivativesOfItsFreeEnergy) {
  const LennardJones argon(units_of(argon_case()));
  const LennardJones::Scales& scale = argon.scales();
  for (const double rho : {0.05, 0.68, 1.1}) {
    for (const double t : {0.9, 4.0, 12.0}) {
      const auto a = differentiated(rho, t);
      const ThermoState at = argon.at({rho / scale.density}, {t / scale.temperature});
      EXPECT_NEAR(at.energy * scale.energy, 1.5 * t + a.derivative(0, 0) - t * a.derivative(0, 1),
                  1e-9);
      EXPECT_NEAR(at.entropy * scale.entropy,
                  1.5 * std::log(t) - std::log(rho) - a.derivative(0, 1), 1e-9);
      EXPECT_NEAR(at.heat_capacity * scale.entropy, 1.5 - t * a.derivative(0, 2), 1e-9);
      EXPECT_NEAR(at.pressure * scale.energy * scale.density,
                  rho * t + rho * rho * a.derivative(1, 0), 1e-8);
    }
  }
}

TEST(EquationsOfState, ObeyTheFirstLawAndInvertAlsoBelowTheLowTemperature) {
  for (const auto& [name, exponent] : {std::pair{"ideal", 7.0},
                                       {"ideal-printed", 7},
                                       {"lennard-jones", 7},
                                       {"proportional", 7},
                                       {"tait", 7},
                                       {"tait", 1},
                                       {"tait", 2.5}}) {
    const auto equation = make_equation_of_state(name, units_of(argon_case()), {900, exponent});
    for (const double t : {0.004, 0.0099, 0.0101, 0.1, 0.3}) {
      constexpr double rho = 1.2, step = 1e-5;
      const ThermoState at = equation->at({rho}, {t});
      const auto energy = [&](double density, double entropy) {
        return equation->with_entropy({density}, {entropy}, {0.1}).energy;
      };
      EXPECT_NEAR((energy(rho + step, at.entropy) - energy(rho - step, at.entropy)) / (2 * step),
                  at.pressure / (rho * rho), 1e-6)
          << name << " " << t;
      EXPECT_NEAR((energy(rho, at.entropy + step) - energy(rho, at.entropy - step)) / (2 * step), t,
                  1e-6);
      EXPECT_NEAR(equation->with_energy({rho}, {at.energy}, {0.1}).temperature, t, 1e-12);
      EXPECT_NEAR(equation->with_energy({rho}, {at.energy}, {1.02 * t}).temperature, t, 1e-12);
    }
    EXPECT_TRUE(std::isnan(equation->with_energy({1.2}, {-100}, {0.1}).temperature)) << name;
  }
}

TEST(Liquids, HaveTheSpeedOfSoundAndTheExponentThatAreSet) {
  const double speed_m_s = 2 * units_of({}).speed_m_s();
  const auto pressure = [](const Case& state) {
    return model_of(state).equation_of_state->at({1.5}, {0.1}).pressure;
  };
  EXPECT_NEAR(pressure({.eos = "proportional", .sound_speed_m_s = speed_m_s}), 6, 1e-13);
  EXPECT_NEAR(pressure({.eos = "tait", .sound_speed_m_s = speed_m_s, .tait_exponent = 1}), 2,
              1e-13);
  EXPECT_NEAR(pressure({.eos = "tait", .sound_speed_m_s = speed_m_s, .tait_exponent = 2}), 2.5,
              1e-13);
}

TEST(IdealGas, HasThePressureOfItsInternalMoleculesAndHalfOfItAsPrinted) {
  const auto pressure = [](const char* name) {
    return make_equation_of_state(name, units_of({.K = 10}))->at({1}, {0.1}).pressure;
  };
  EXPECT_DOUBLE_EQ(pressure("ideal"), 0.9);
  EXPECT_DOUBLE_EQ(pressure("ideal-printed"), 0.45);
}

}  // namespace
}  // namespace sdpd
