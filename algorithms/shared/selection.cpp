#include "algorithms/shared/selection.hpp"

#include <algorithm>

#include "core/simd/row_math.hpp"

namespace rookery {

size_t Roulette::spin(Random& random) const {
  return std::upper_bound(running_total_.begin(), running_total_.end() - 1, random.uniform(0, running_total_.back())) -
         running_total_.begin();
}

void Roulette::spin(Random& random, Row indices) const {
  simd::spin(running_total_.data(), 1, running_total_.size(), random.uniforms(), indices);
}

size_t best_on_ring(const Population& x, size_t i, size_t reach) {
  reach = std::min(reach, x.size() / 2);
  size_t k = (i + x.size() - reach) % x.size();
  size_t best = k;
  for (size_t step = 0; step < 2 * reach; ++step) {
    k = k + 1 == x.size() ? 0 : k + 1;
    best = x.better_of(best, k);
  }
  return best;
}

void Survival::keep_best(size_t count, Population& members, const Population& newcomers) {
  ranking_.clear();
  for (const double cost : members.costs) ranking_.emplace_back(cost, ranking_.size());
  for (const double cost : newcomers.costs) ranking_.emplace_back(cost, ranking_.size());
  std::ranges::sort(ranking_);

  const size_t dimension = newcomers.points.columns();
  if (spare_.points.rows() < count) spare_ = Population(count, dimension);
  spare_.resize(count);
  for (size_t i = 0; i < count; ++i) {
    const auto [cost, k] = ranking_[i];
    spare_.set(i, k < members.size() ? ConstRow(members[k]) : newcomers[k - members.size()], cost);
  }
  std::swap(members, spare_);
}

}  // namespace rookery
