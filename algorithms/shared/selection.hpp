#pragma once

#include "algorithms/shared/population.hpp"

namespace rookery {

/// Draws indices in proportion to weights.
class Roulette {
 public:
  /// The weights must be finite and not negative.
  void weigh(size_t count, const auto& weight) {
    running_total_.resize(count);
    double total = 0;
    for (size_t i = 0; i < count; ++i) running_total_[i] = total += weight(i);
  }
  size_t spin(Random& random) const;
  /// An index for each coordinate.
  void spin(Random& random, Row indices) const;

 private:
  std::vector<double> running_total_;
};

/// The first of the cheapest among members i - reach, ..., i + reach, where the last member adjoins the first.
size_t best_on_ring(const Population& x, size_t i, size_t reach);

/// Survival of the best among members and newcomers.
class Survival {
 public:
  /// Leaves the best `count` of both in `members`, from the cheapest on. Members win ties.
  void keep_best(size_t count, Population& members, const Population& newcomers);

 private:
  Population spare_{0, 1};
  std::vector<std::pair<double, size_t>> ranking_;
};

}  // namespace rookery
