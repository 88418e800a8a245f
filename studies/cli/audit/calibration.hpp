#pragma once

#include <map>
#include <string>
#include <vector>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

/// The scatter of one measurement between seeds, over the error that it reports.
struct ScatterRatio {
  std::string measurement;
  double ratio;
  Range interval;  ///< those of all measurements hold together at 99%
};

inline constexpr Range honest_scatter{0.7, 1.4};

/// Collects the runs of a correct engine on different seeds.
class Calibration {
 public:
  void add(const Results& results);
  /// Of every measurement that has an error, by rising ratio.
  std::vector<ScatterRatio> ratios() const;

 private:
  std::map<std::string, std::vector<Estimate>> estimates_;
};

/// Clopper and Pearson's bounds on a chance, each one-sided at 95%.
Range chance_bounds(int events, int trials);

}  // namespace sdpd
