// The ε-constrained DE with gradient-based mutation and feasible elites, which won CEC2006. Its program was not
// available. The paper leaves the rule for bounds open, and lists its Jacobians apart; here they cost evaluations.
#include <algorithm>
#include <cmath>

#include "algorithms/constrained/least_squares.hpp"
#include "algorithms/constrained/members.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

using constrained::Members;

constexpr auto population = population_parameter(40, 4);
constexpr auto scale = real_parameter({"scale", "F"}, 0.7, {0, 2}, "Factor on differences");
constexpr auto crossover =
    real_parameter({"crossover", "CR"}, 0.9, unit_interval, "Probability that the mutant gives one more coordinate");
constexpr auto repair =
    real_parameter({"repair", "Pg"}, 0.01, unit_interval, "Probability of Newton steps towards the constraints");
constexpr size_t elite_count = 3;
constexpr int most_repairs = 3;

bool is_better(const Merit& a, const Merit& b, double level) {
  const auto standing = [level](const Merit& m) { return std::pair(m.violation > level ? m.violation : 0, m.value); };
  return standing(a) < standing(b);
}

/// Moves one point by -J⁺·C, where C has its broken inequalities and all its equalities.
class NewtonStep {
 public:
  explicit NewtonStep(Search& search) : search_(search) {}

  /// Tells whether there was a step to take.
  bool operator()(Members& trial) {
    const Box& box = search_.box;
    const ConstRow u = trial[0];
    const ConstRow at_u = trial.constraints[0];
    for (size_t j = 0; j < u.size(); ++j) {
      const double step = 1e-7 * std::max(1.0, std::abs(u[j]));
      probes_[j] = u;
      probes_[j][j] = u[j] + step <= box.upper()[j] ? u[j] + step : std::max(u[j] - step, box.lower()[j]);
    }
    probes_.evaluate(search_, u.size());

    std::vector<size_t> active;
    for (size_t k = 0; k < at_u.size(); ++k) {
      if (k >= search_.evaluate.inequalities() || at_u[k] > 0) active.push_back(k);
    }
    Vector misses(active.size());
    Matrix slopes(u.size(), active.size());
    for (size_t a = 0; a < active.size(); ++a) {
      misses[a] = at_u[active[a]];
      for (size_t j = 0; j < u.size(); ++j) {
        const double step = probes_[j][j] - u[j];
        slopes[j][a] = step == 0 ? 0 : (probes_.constraints[j][active[a]] - misses[a]) / step;
      }
    }
    if (!constrained::solve_least_squares(slopes, misses, move_)) return false;
    trial[0] = box.clip(u - move_);
    trial.evaluate(search_, 1);
    return true;
  }

 private:
  Search& search_;
  Members probes_{search_, search_.evaluate.equalities() > 0 ? search_.dimension() : 0};
  Vector move_{search_.dimension()};
};

Members least_violating(const Search& search, const Members& x) {
  std::vector<size_t> order = indices(x.size());
  std::ranges::stable_sort(order, {}, [&](size_t i) { return x.merits[i].violation; });
  Members elites(search, elite_count);
  for (size_t k = 0; k < elite_count; ++k) elites.set(k, x, order[k]);
  return elites;
}

void run(Search& search) {
  Random& random = search.random;
  const double f = search.settings[scale];
  const double rate = search.settings[crossover];
  const double repaired = search.evaluate.equalities() > 0 ? search.settings[repair] : 0;
  const size_t n = search.settings[population];
  Members x = Members::random(search, n);
  Members next = x;
  Members elites = least_violating(search, x);
  Members trial(search, 1);
  const Merit& merit = trial.merits[0];
  NewtonStep newton_step(search);
  std::vector<double> violations(n);
  std::ranges::transform(x.merits, violations.begin(), &Merit::violation);
  const double first_level = constrained::may_relax(search) ? first_epsilon(violations) : 0;

  while (search.has_budget()) {
    const double level = epsilon_at(first_level, search.evaluate.progress());
    const size_t donors = n + (level > 0 ? elite_count : 0);
    const auto donor = [&](size_t k) { return k < n ? x[k] : elites[k - n]; };
    for (size_t i = 0; i < n; ++i) {
      const size_t a = random.index_except(donors, i);
      const size_t b = random.index_except(donors, i, a);
      const size_t c = random.index_except(donors, i, a, b);
      trial[0] = x[i];
      size_t j = random.index(search.dimension());
      for (size_t taken = 0; taken == 0 || (taken < search.dimension() && random.chance(rate)); ++taken) {
        trial[0][j] = donor(a)[j] + f * (donor(b)[j] - donor(c)[j]);
        j = j + 1 == search.dimension() ? 0 : j + 1;
      }
      redraw_strays(search, trial[0]);
      trial.evaluate(search, 1);

      const auto needs_repair = [&] { return merit.violation > level && merit.violation < infinity; };
      if (repaired > 0 && needs_repair() && random.chance(repaired)) {
        for (int steps = 0; steps < most_repairs && needs_repair() && newton_step(trial);) ++steps;
      }
      is_better(merit, x.merits[i], level) ? next.set(i, trial, 0) : next.set(i, x, i);
      if (level == 0) continue;
      const auto worst = std::ranges::max_element(elites.merits, {}, &Merit::violation);
      if (merit.violation < worst->violation) elites.set(worst - elites.merits.begin(), trial, 0);
    }
    std::swap(x, next);
  }
}

}  // namespace

Algorithm epsilon_de() {
  return {.name = "epsilon-de",
          .title = "ε-constrained differential evolution with gradient-based mutation",
          .citation = "Takahama and Sakai (2006)",
          .parameters = {population, scale, crossover, repair},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
