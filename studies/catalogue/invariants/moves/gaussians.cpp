#include <algorithm>
#include <cmath>

#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "studies/theory/model_laws.hpp"
#include "studies/theory/plain_noise.hpp"

namespace sdpd::invariants {
namespace {

constexpr int sweeps = 100;

/// Long enough for the generators to be seeded again.
constexpr std::uint32_t stream_blocks = GaussianSource::blocks_a_seed + 8;

std::vector<float> start_of(const NoiseStream& stream) {
  std::vector<float> numbers(stream_blocks * gaussian_block);
  fill_gaussians(stream, 0, numbers);
  return numbers;
}

/// The blocks that differ when they are drawn one at a time, or each on its own.
double stream_error(const NoiseStream& stream) {
  const std::vector<float> all = start_of(stream);
  GaussianSource source(stream);
  double count = 0;
  for (std::uint32_t block = 0; block < stream_blocks; ++block) {
    std::array<float, gaussian_block> next{}, alone{};
    source.fill(next);
    fill_gaussians(stream, block, alone);
    if (next != alone || !std::equal(next.begin(), next.end(), &all[block * gaussian_block]))
      ++count;
  }
  return count;
}

double generator_error(const NoiseStream& stream) {
  const std::vector<float> ours = start_of(stream);
  const std::vector<double> exact = plain_gaussians(stream, stream_blocks);
  double largest = 0;
  for (std::size_t k = 0; k < ours.size(); ++k) {
    largest = worse(largest, std::abs(ours[k] - exact[k]));
  }
  return largest;
}

/// The streams that differ from the first in one part.
std::vector<double> related_streams(NoiseKey key) {
  constexpr std::uint64_t high_bit = 1ULL << 32;
  constexpr NoisePurpose usual = NoisePurpose::pair_update;
  std::vector<double> numbers;
  for (const NoiseStream& stream : {NoiseStream{key, usual},
                                    {key, usual, 1},
                                    {key, usual, high_bit},
                                    {key, NoisePurpose::scheme},
                                    {{key.value + 1}, usual},
                                    {{key.value + high_bit}, usual}}) {
    std::ranges::copy(start_of(stream), std::back_inserter(numbers));
  }
  return numbers;
}

/// The share of sizes that recur. Chance repeats more among more numbers, so their count is fixed.
double repeated_share(std::vector<double> numbers) {
  constexpr std::size_t count = 50'000;
  numbers.resize(count);
  for (double& number : numbers) number = std::abs(number);
  std::ranges::sort(numbers);
  return static_cast<double>(numbers.end() - std::unique(numbers.begin(), numbers.end())) / count;
}

void record_gaussians(const Case& /*parameters*/, Run& run, Samples& samples) {
  Noise keys = run.system.noise();
  const NoiseStream stream{key_from(keys), NoisePurpose::scheme, key_from(keys).value};
  samples["generator_error"] = {generator_error(stream)};
  samples["stream_error"] = {stream_error(stream)};
  samples["repeated_numbers"] = {repeated_share(related_streams(key_from(keys)))};
  std::vector<double> numbers;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    numbers.clear();
    run.system.for_each_pair([&](const Pair& pair) {
      numbers.insert(numbers.end(), {pair.gaussian.x, pair.gaussian.y, pair.gaussian.z});
    });
    if (sweep == 0) samples["repeated_numbers"].push_back(repeated_share(numbers));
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
    Noise noise = run.system.noise();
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
