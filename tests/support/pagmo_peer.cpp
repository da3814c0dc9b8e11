#include "tests/support/pagmo_peer.hpp"

#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/gwo.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/problems/cec2006.hpp>
#include <pagmo/problems/cec2013.hpp>
#include <pagmo/problems/cec2014.hpp>
#include <pagmo/problems/unconstrain.hpp>

namespace rookery::pagmo_peer {

constexpr unsigned rand_1_bin = 7;

Function function(const std::string& suite, unsigned number, unsigned dimension) {
  const auto wrap = [](const auto& problem) -> Function {
    return [problem](const std::vector<double>& x) { return problem.fitness(x)[0]; };
  };
  return suite == "cec2013" ? wrap(pagmo::cec2013(number, dimension)) : wrap(pagmo::cec2014(number, dimension));
}

Constrained cec2006(unsigned number) {
  const pagmo::cec2006 problem(number);
  return {problem.get_bounds().first, problem.get_bounds().second,
          [problem](const std::vector<double>& x) { return problem.fitness(x); }};
}

unsigned long long run_with_penalty(unsigned number, unsigned population, unsigned budget, unsigned seed) {
  pagmo::problem constrained{pagmo::cec2006(number)};
  std::vector<double> tolerances(constrained.get_nec(), 1e-4);
  tolerances.resize(constrained.get_nc());
  constrained.set_c_tol(tolerances);
  const pagmo::unconstrain penalised(constrained, "weighted", std::vector(tolerances.size(), 1e9));
  const pagmo::population members(pagmo::problem(penalised), population, seed);
  return pagmo::de(budget / population - 1, 0.5, 0.9, rand_1_bin, 0, 0, seed)
      .evolve(members)
      .get_problem()
      .get_fevals();
}

unsigned long long run(const std::string& algorithm, unsigned number, unsigned dimension, unsigned population,
                       unsigned budget, unsigned seed) {
  const unsigned generations = budget / population - 1;
  pagmo::population members(pagmo::problem(pagmo::cec2013(number, dimension)), population, seed);
  if (algorithm == "de") {
    members = pagmo::de(generations, 0.5, 0.9, rand_1_bin, 0, 0, seed).evolve(members);
  } else if (algorithm == "pso") {
    constexpr unsigned with_inertia = 1;
    constexpr unsigned global_best = 1;
    members = pagmo::pso(generations, 0.729, 1.49445, 1.49445, 0.1, with_inertia, global_best, 4, false, seed)
                  .evolve(members);
  } else {
    members = pagmo::gwo(generations, seed).evolve(members);
  }
  return members.get_problem().get_fevals();
}

}  // namespace rookery::pagmo_peer
