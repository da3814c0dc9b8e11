#include "algorithms/adaptive/success_rate.hpp"

#include <algorithm>
#include <cmath>

namespace rookery::adaptive {
namespace {

/// A rank from 0, with the weight exp(-3k/n), by inverting its distribution.
size_t draw_rank(Random& random, size_t n) {
  return std::min(static_cast<size_t>(-real(n) / 3 * std::log(random.uniform(std::exp(-3.0), 1))), n - 1);
}

}  // namespace

TwoPopulations::TwoPopulations(Search& search, size_t first_size)
    : newest(0, search.dimension()),
      top(newest),
      search_(search),
      first_size_(first_size),
      winners_(random_population(search, first_size)) {
  reassess(search, winners_);
  survival_.keep_best(first_size, top, winners_);
  newest = top;
}

void TwoPopulations::begin_generation() {
  elite_ = std::max<size_t>(2, static_cast<size_t>(0.7 * real(size()) * std::exp(-7 * success_rate_)));
  mean_scale_ = 0.4 + 0.25 * std::tanh(5 * success_rate_);
  newest.rank(order_);
  winners_.resize(size());
  successes_.clear();
}

Donors TwoPopulations::draw_donors(size_t i) const {
  Random& random = search_.random;
  const size_t p = random.index_except(elite_, i);
  size_t a = p;
  while (a == p) a = order_[draw_rank(random, size())];
  return {p, a, random.index_except(size(), p, a)};
}

double TwoPopulations::draw_scale() const {
  while (true) {
    const double scale = mean_scale_ + 0.02 * search_.random.normal();
    if (scale >= 0 && scale <= 1) return scale;
  }
}

void TwoPopulations::offer(size_t i, ConstRow trial, double cost, Controls controls) {
  if (cost > newest.costs[i]) return;
  winners_.set(successes_.size(), trial, cost);
  successes_.add(i, controls, newest.costs[i] - cost);
  newest.set(overwritten_ % size(), trial, cost);
  overwritten_ = overwritten_ % size() + 1;
}

const Successes& TwoPopulations::end_generation() {
  success_rate_ = real(successes_.size()) / real(size());
  const auto next_size = static_cast<size_t>(linear(real(first_size_), 4, search_.evaluate.progress()));
  winners_.resize(successes_.size());
  reassess(search_, newest, top, winners_);
  newest.drop_worst(next_size);
  survival_.keep_best(next_size, top, winners_);
  return successes_;
}

}  // namespace rookery::adaptive
