#pragma once

#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::cuckoo {

inline constexpr auto population = population_parameter(25, 2);
inline constexpr auto ties =
    choice_parameter("ties", Ties::reject, "reject|accept", "Whether a trial of equal value replaces its nest");
inline constexpr auto accepted_ties = ties.with_default(static_cast<int>(Ties::accept));
inline constexpr auto discovery =
    real_parameter({"discovery", "pa"}, 0.25, unit_interval, "Probability that a coordinate stays in the second phase");
inline constexpr auto step_max = real_parameter({"step_max", "alpha_max"}, 0.5, {1e-12, 100}, "First step scale");
inline constexpr auto step_min = real_parameter({"step_min", "alpha_min"}, 0.005, {1e-12, 100}, "Last step scale");
inline constexpr auto discovery_max =
    real_parameter({"discovery_max", "pa_max"}, 0.5, unit_interval, "First probability that a coordinate stays");

/// The frame of every cuckoo search, after Yang and Deb's program: an iteration is a flight and then a discovery,
/// and each builds a trial for every nest before any is evaluated.
class Nests {
 public:
  explicit Nests(Search& search);

  size_t size() const { return nests_.size(); }
  const Population& members() const { return nests_; }
  /// The best nest at the end of the last iteration.
  ConstRow best() const { return best_; }
  double best_cost() const { return best_cost_; }
  Clock clock() const { return {search_, 2 * size()}; }

  /// The first phase, with `build(i, trial)` as the move. The trial must end up in the box.
  void fly(auto build) {
    for (size_t i = 0; i < size(); ++i) build(i, trials_[i]);
    select();
  }
  /// x + scale·L·G·(x - guide), with a Lévy and a normal draw per coordinate.
  void levy_step(size_t i, double scale, ConstRow guide, Row trial);
  void levy_step(size_t i, double scale, Row trial) { levy_step(i, scale, best_, trial); }
  void levy_flight(double scale);

  /// The second phase: each coordinate that does not stay moves by a share of the difference of two nests.
  void discover(double stay);

  /// Draws and evaluates all nests anew.
  void scatter();

 private:
  void select();
  void find_best();

  Search& search_;
  Ties ties_;
  double levy_index_;
  Population nests_, trials_;
  Vector best_;
  double best_cost_ = infinity;
  std::vector<size_t> first_partner_, second_partner_;
};

/// step_max·(step_min/step_max)^(t/T): Eq. 8 and 9 of Liu et al. (2023), after Valian et al.
class ShrinkingStep {
 public:
  explicit ShrinkingStep(const Settings& settings) : first_(settings[step_max]), last_(settings[step_min]) {}
  double operator()(const Clock& clock) const;

 private:
  double first_, last_;
};

}  // namespace rookery::cuckoo
