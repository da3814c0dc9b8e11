// How a value and a violation become the one cost that most algorithms compare.
#pragma once

#include <span>

#include "core/problem.hpp"

namespace rookery {

struct Handling {
  enum class Rule : std::uint8_t {
    usual,    ///< The problem's own choice, or the algorithm's if it reads the constraints.
    penalty,  ///< The value plus `weight` times the largest violation.
    rules,    ///< Deb's feasibility rules (2000).
    epsilon,  ///< Takahama and Sakai's ε level (2006).
  };
  /// It exceeds any likely Lagrange multiplier of a design problem, which makes the penalty exact.
  static constexpr double usual_weight = 1e9;

  Rule rule = Rule::usual;
  double weight = usual_weight;

  /// Never `usual`.
  Rule rule_on(const ProblemInfo& problem) const {
    if (rule != Rule::usual) return rule;
    return problem.has_mean_violation || problem.equalities > 0 ? Rule::rules : Rule::penalty;
  }
};

/// What is known of an evaluated point, besides its constraints.
struct Merit {
  double value = infinity;      ///< To be minimised, and never NaN.
  double violation = infinity;  ///< The total beyond the tolerances, φ; 0 for a feasible point.
  double cost = infinity;       ///< Under the run's handling.
};

/// A cost that orders points as the feasibility rules do. A feasible point costs its value, and an infeasible one
/// 2^350 times its violation. Only values above 2^199, and violations beyond 2^±149, lose digits to make room.
double cost_by_rules(double value, double violation);

/// ε0: the violation that a fifth of the first points do not exceed. It reorders them.
double first_epsilon(std::span<double> violations);
/// ε0·(1 - progress/0.2)^5, and 0 after a fifth of the budget.
double epsilon_at(double first, double progress);

}  // namespace rookery
