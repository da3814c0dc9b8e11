#include "algorithms/adaptive/history.hpp"

#include <algorithm>

namespace rookery::adaptive {

void Successes::clear() {
  all_.clear();
  largest_gain_ = 0;
}

void Successes::add(size_t member, Controls controls, double gain) {
  // Infinite costs give infinite or undefined gains.
  all_.push_back({member, controls, gain > 0 ? gain : 0});
  largest_gain_ = std::max(largest_gain_, all_.back().gain);
}

double Successes::mean_crossover() const {
  return weighted_mean([](const Success& success) { return success.controls.crossover; });
}

double Successes::lehmer_mean(double Controls::* control) const {
  const double mean = weighted_mean([&](const Success& success) { return success.controls.*control; });
  return mean > 0 ? weighted_mean([&](const Success& success) { return square(success.controls.*control); }) / mean
                  : -1;
}

void History::remember(Controls controls, bool terminal_is_permanent) {
  if (terminal_is_permanent && slots_[next_].crossover < 0) controls.crossover = -1;
  slots_[next_] = controls;
  next_ = (next_ + 1) % size();
}

}  // namespace rookery::adaptive
