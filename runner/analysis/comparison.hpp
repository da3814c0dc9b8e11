#pragma once

#include <array>

#include "runner/analysis/results.hpp"

namespace rookery {

/// In the order of the counts "+/=/-".
enum class Verdict : std::uint8_t { better, tie, worse };

/// An algorithm against the control on one problem: by the rank-sum test, or by Welch's if either is a summary.
struct ProblemTest : RankSum {
  bool is_better = false;  ///< The direction, which for a rank-sum test follows the ranks, not the means.
  bool is_welch = false;   ///< Then u and a12 are NaN.
  double p_holm = 1;       ///< Corrected over all of that algorithm's problems.

  Verdict verdict(double level, bool with_holm) const {
    if (!((with_holm ? p_holm : p) < level)) return Verdict::tie;
    return is_better ? Verdict::better : Verdict::worse;
  }
};

/// An algorithm against the control over all problems.
struct ControlComparison {
  size_t algorithm = 0;
  std::vector<std::optional<ProblemTest>> tests = {};  ///< By problem.
  SignedRank signed_rank = {};                         ///< Of the means; positive where the algorithm is better.
  double post_hoc_p = not_a_number, post_hoc_p_holm = not_a_number, nemenyi_p = not_a_number;

  /// How often each verdict was given.
  std::array<uint64_t, 3> tally(double level, bool with_holm) const;
};

struct Comparison {
  /// Without a name, the control is the best ranked algorithm.
  Comparison(const Results& results, const std::optional<std::string>& control_name, double significance);

  /// Whether two algorithms' mean ranks differ, by Nemenyi's test. The best is only known afterwards, so a claim about
  /// it needs a test over all pairs.
  bool tells_apart(size_t a, size_t b) const;

  /// From 1, by mean rank; equal ones share the better place. There must be a ranking.
  uint64_t place_of(size_t algorithm) const;
  /// Null for the control itself.
  const ControlComparison* versus_control(size_t algorithm) const;

  double level;
  std::optional<Friedman> friedman;  ///< Over the problems that all algorithms entered, if there are any.
  double critical_difference = not_a_number;
  std::vector<size_t> ranking;  ///< The algorithms from the best on.
  size_t control;
  bool control_is_named;
  std::vector<ControlComparison> against_control;  ///< In the order of the ranking.
};

/// Of each algorithm; one that is not compared comes last.
std::vector<Standing> standings_in(const ProblemResults& problem);
/// Whether each has the best mean, alone or not. Nobody leads without a rival, or without a feasible run.
std::vector<bool> leaders_in(const ProblemResults& problem);

}  // namespace rookery
