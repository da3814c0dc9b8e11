// The frame of L-SRTDE (Stanovov and Semenkin, 2024), which RDEx keeps.
#pragma once

#include "algorithms/adaptive/history.hpp"
#include "algorithms/shared/operators.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::adaptive {

/// Places in `top`, in `newest` and in `top` again.
struct Donors {
  size_t leader, ranked, other;
};

/// The newest successes and the best ones. Both populations shrink linearly to 4 members.
class TwoPopulations {
 public:
  TwoPopulations(Search& search, size_t first_size);

  size_t size() const { return newest.size(); }
  /// The place of the member of `newest` that had this rank when the generation began.
  size_t ranked(size_t rank) const { return order_[rank]; }

  void begin_generation();
  /// For target i. The higher the success rate, the fewer members lead.
  Donors draw_donors(size_t i) const;
  /// F, which rises with the success rate.
  double draw_scale() const;
  /// A trial that is no worse than member i overwrites the oldest member of `newest`.
  void offer(size_t i, ConstRow trial, double cost, Controls controls);
  const Successes& end_generation();

  Population newest, top;  ///< `top` is sorted.

 private:
  Search& search_;
  size_t first_size_;
  Population winners_;
  Survival survival_;
  Successes successes_;
  std::vector<size_t> order_;
  double success_rate_ = 0.5;
  double mean_scale_ = 0;
  size_t elite_ = 2;
  size_t overwritten_ = 0;
};

/// A Lehmer mean that is undefined counts as 1.
inline double lehmer_mean_or_one(const Successes& successes, double Controls::* control) {
  const double mean = successes.lehmer_mean(control);
  return mean > 0 ? mean : 1;
}

}  // namespace rookery::adaptive
