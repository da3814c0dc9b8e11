// Ways to make new points that unrelated algorithms share.
#pragma once

#include "algorithms/shared/operators.hpp"

namespace rookery {

/// Two children that mix the parents in opposite shares, drawn for each coordinate from -reach to 1 + reach.
inline void blend(Search& search, ConstRow mother, ConstRow father, double reach, Row first, Row second) {
  const auto step = ((1 + 2 * reach) * search.random.uniforms() - reach) * (mother - father);
  first = search.box.clip(father + step);
  second = search.box.clip(mother - step);
}

/// Adds normal noise, of a tenth of the box, to a share of the coordinates, rounded up.
class GaussianMutation {
 public:
  GaussianMutation(Search& search, double share)
      : search_(search),
        coordinates_(indices(search.dimension())),
        count_(static_cast<size_t>(__builtin_ceil(share * real(search.dimension())))) {}

  void operator()(ConstRow parent, Row mutant) {
    mutant = parent;
    search_.random.sample(coordinates_, count_);
    for (const size_t j : std::span(coordinates_).first(count_))
      mutant[j] += 0.1 * search_.box.width()[j] * search_.random.normal();
    mutant = search_.box.clip(mutant);
  }

 private:
  Search& search_;
  std::vector<size_t> coordinates_;
  size_t count_;
};

/// sin(2·pi·r)·|2·r·target - x|. The papers toss a coin between sine and cosine, which have the same distribution.
inline void sine_cosine_step(Random& random, ConstRow target, ConstRow x, Row step) {
  simd::sin_turns(random.uniforms(), step);
  step *= abs(2 * random.uniforms() * target - x);
}

}  // namespace rookery
