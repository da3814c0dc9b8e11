#pragma once

#include "algorithms/shared/population.hpp"

namespace rookery::swarm {

/// The leaders of the grey wolf and equilibrium programs. They start at the origin, and one that is displaced is
/// dropped, not demoted.
class Leaders {
 public:
  Leaders(size_t count, size_t dimension) : leaders_(count, dimension) {}

  ConstRow operator[](size_t k) const { return leaders_[k]; }

  /// With the other populations of the search. A lower ε level can change the leaders' order.
  void reassess_with(Search& search, auto&... others) {
    if (!reassess(search, leaders_, others...)) return;
    std::vector<size_t> order;
    leaders_.rank(order);
    leaders_.take(Population(leaders_), order);
  }

  void consider(const Population& x) {
    for (size_t i = 0; i < x.size(); ++i) {
      size_t k = 0;
      while (k < leaders_.size() && x.costs[i] > leaders_.costs[k]) ++k;
      if (k < leaders_.size()) leaders_.offer(k, x[i], x.costs[i]);
    }
  }

 private:
  Population leaders_;
};

}  // namespace rookery::swarm
