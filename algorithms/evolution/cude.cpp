#include <algorithm>

#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"
#include "algorithms/shared/selection.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 4);
constexpr size_t schemes = 6;
constexpr size_t levels = 6;

/// Three mutants, each with a low and a high setting of F and CR.
void build(Search& search, const Population& x, size_t i, size_t scheme, Row trial) {
  Random& random = search.random;
  const bool is_high = scheme % 2 == 1;
  const double f = (is_high ? 0.8 : 0.5) + 0.1 * random.normal();
  const double rate = (is_high ? 0.9 : 0.1) + 0.1 * random.normal();
  const size_t a = random.index_except(x.size(), i);
  const size_t b = random.index_except(x.size(), i, a);
  const size_t c = random.index_except(x.size(), i, a, b);
  const auto difference = f * (x[b] - x[c]);
  if (scheme / 2 == 2) {
    const double pull = random.uniform();
    trial = binomial(random, rate, x[i] + pull * (x[a] - x[i]) + difference, x[i]);
  } else {
    trial = binomial(random, rate, (scheme / 2 == 0 ? x[a] : search.evaluate.best_point()) + difference, x[i]);
  }
  redraw_strays(search, trial);
}

/// Six points of the uniform design U6(6^6) between two members, with blocks of coordinates as its factors.
void search_between(Search& search, Population& x, Population& design, std::vector<size_t>& cuts) {
  const size_t first = search.random.index(x.size());
  const size_t second = search.random.index_except(x.size(), first);
  const bool has_blocks = search.dimension() > levels;
  if (has_blocks) {
    search.random.sample(cuts, levels - 1);
    std::sort(cuts.begin(), cuts.begin() + levels - 1);
  }
  size_t block = 1;
  for (size_t j = 0; j < search.dimension(); ++j) {
    for (size_t k = 1; k <= levels; ++k) design[k - 1][j] = real(k * block % 7 - 1) / 5;
    if (!has_blocks || (block < levels && cuts[block - 1] + 1 == j)) ++block;
  }
  for (size_t k = 0; k < levels; ++k) design[k] = search.box.clip(x[first] + design[k] * (x[second] - x[first]));
  design.evaluate(search);
  const size_t best = design.best();
  if (!x.offer(first, design[best], design.costs[best])) x.offer(second, design[best], design.costs[best]);
}

void run(Search& search) {
  struct Record {
    double successes = 1, tries = 1;
  };
  Population x = random_population(search, search.settings[population]);
  std::vector<std::array<Record, schemes>> records(x.size());
  Population design(levels, search.dimension());
  std::vector<size_t> cuts = indices(std::max(search.dimension(), levels) - 2);
  Vector trial(search.dimension());
  Roulette roulette;

  while (search.has_budget()) {
    reassess(search, x);
    for (size_t i = 0; i < x.size(); ++i) {
      roulette.weigh(schemes, [&](size_t k) { return records[i][k].successes / records[i][k].tries; });
      const size_t scheme = roulette.spin(search.random);
      build(search, x, i, scheme, trial);
      records[i][scheme].tries += 1;
      records[i][scheme].successes += x.offer(i, trial, search.evaluate(trial)) ? 1 : 0;
    }
    search_between(search, x, design, cuts);
  }
}

}  // namespace

Algorithm cude() {
  return {.name = "cude",
          .title = "Composite differential evolution with a uniform local search",
          .citation = "Peng et al., from the authors' program",
          .parameters = {population},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
