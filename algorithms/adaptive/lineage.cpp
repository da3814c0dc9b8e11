#include "algorithms/adaptive/lineage.hpp"

#include <algorithm>

namespace rookery::adaptive {

Lineage::Lineage(Search& search, size_t size)
    : search_(search),
      first_size_(size),
      archive_rate_(search.settings[archive]),
      archived_(search.settings[archived]),
      x_(random_population(search, size)),
      trials_(x_),
      archive_(archive_capacity(), search.dimension()),
      controls_(size) {
  archive_.resize(0);
  reassess(search, x_);
}

std::span<const size_t> Lineage::rank_best(double share) {
  x_.rank(order_, elite_size(share));
  return order_;
}

const Successes& Lineage::select(Ties ties) {
  trials_.evaluate(search_, size());
  successes_.clear();
  const size_t capacity = archive_capacity();
  for (size_t i = 0; i < size(); ++i) {
    if (trials_.costs[i] < x_.costs[i]) {
      successes_.add(i, controls_[i], x_.costs[i] - trials_.costs[i]);
      if (capacity > 0) {
        Row place = archive_.size() < capacity ? archive_.append() : archive_[search_.random.index(capacity)];
        place = archived_ == Archived::parent ? x_[i] : trials_[i];
      }
    }
    x_.offer(i, trials_[i], trials_.costs[i], ties);
  }
  reassess(search_, x_);
  return successes_;
}

void Lineage::shrink() {
  x_.drop_worst(rounded(linear(real(first_size_), 4, search_.evaluate.progress())));
  archive_.resize(std::min(archive_.size(), archive_capacity()));
}

}  // namespace rookery::adaptive
