#include <cmath>

#include "studies/catalogue/invariants/protocol.hpp"

namespace sdpd::invariants {
namespace {

constexpr int sweeps = 100;

void record_gaussians(const Case& /*parameters*/, Simulation& simulation, Samples& samples) {
  std::vector<double> numbers;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    numbers.clear();
    simulation.system.for_each_pair([&](const Pair& pair) {
      numbers.insert(numbers.end(), {pair.gaussian.x, pair.gaussian.y, pair.gaussian.z});
    });
    double first = 0, second = 0, fourth = 0, tail = 0, products = 0;
    for (std::size_t k = 0; k < numbers.size(); ++k) {
      const double g = numbers[k];
      first += g;
      second += g * g;
      fourth += g * g * g * g;
      tail += std::abs(g) > gaussian_tail_edge ? 1 : 0;
      // With another component, and with the next pair.
      if (k >= 3) products += g * (numbers[k - 1] + numbers[k - 3]);
    }
    const auto count = static_cast<double>(numbers.size());
    samples["gaussian_mean"].push_back(first / count);
    samples["gaussian_variance"].push_back(second / count);
    samples["gaussian_kurtosis"].push_back(fourth * count / (second * second));
    samples["gaussian_tail"].push_back(tail / count);
    samples["gaussian_correlation"].push_back(products / count);

    // A scheme's own numbers.
    constexpr int draws = 10'000;
    Noise noise = simulation.system.noise();
    double squares = 0;
    for (int draw = 0; draw < draws; ++draw) squares += std::pow(noise.uniform(), 2);
    samples["uniform_square"].push_back(squares / draws);
  }
}

double gaussian_steps(const Case& /*parameters*/) { return 3 * sweeps; }

}  // namespace

const Protocol gaussians_protocol{
    .name = "gaussians", .observe = record_gaussians, .copy_steps = gaussian_steps};

}  // namespace sdpd::invariants
