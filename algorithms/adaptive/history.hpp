// Success-history adaptation of differential evolution's controls (Tanabe and Fukunaga, 2013).
#pragma once

#include "core/algorithm.hpp"

namespace rookery::adaptive {

inline constexpr auto memory = integer_parameter({"memory", "H"}, 5, {1, 1e6}, "Slots of the success history");

struct Controls {
  double scale;      ///< F.
  double crossover;  ///< CR. In a slot, a negative rate is terminal: it yields 0.
};

inline Controls draw_near(Controls slot, Random& random) {
  const double rate = slot.crossover + 0.1 * random.normal();
  double scale = 0;
  while (scale <= 0) scale = slot.scale + 0.1 * random.cauchy();
  return {scale < 1 ? scale : 1, slot.crossover < 0 || rate < 0 ? 0 : rate < 1 ? rate : 1};
}

struct Success {
  size_t member;
  Controls controls;
  double gain;
};

/// The successful trials of a generation. Means are weighted by the gains.
class Successes {
 public:
  void clear();
  void add(size_t member, Controls controls, double gain);
  size_t size() const { return all_.size(); }
  bool empty() const { return all_.empty(); }

  double weighted_mean(const auto& term) const {
    double total = 0;
    double weights = 0;
    for (const Success& success : all_) {
      // Neither tiny nor huge gains leave the range then. Infinite ones share all the weight.
      const double weight = success.gain == infinity ? 1 : success.gain / largest_gain_;
      total += weight * term(success);
      weights += weight;
    }
    return total / weights;
  }
  double mean_crossover() const;
  /// -1 where it is undefined, because every value or every gain is 0.
  double lehmer_mean(double Controls::* control) const;
  Controls lehmer_means() const { return {lehmer_mean(&Controls::scale), lehmer_mean(&Controls::crossover)}; }

 private:
  std::vector<Success> all_;
  double largest_gain_ = 0;
};

class History {
 public:
  explicit History(size_t slots, Controls start = {0.5, 0.5}) : slots_(slots, start) {}

  size_t size() const { return slots_.size(); }
  Controls operator[](size_t slot) const { return slots_[slot]; }
  Controls draw(Random& random) const { return draw_near(slots_[random.index(size())], random); }

  size_t next_slot() const { return next_; }
  void remember(Controls controls, bool terminal_is_permanent = false);

 private:
  std::vector<Controls> slots_;
  size_t next_ = 0;
};

}  // namespace rookery::adaptive
