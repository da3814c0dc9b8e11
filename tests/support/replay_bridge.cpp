// What tests/algorithms/replay.py calls: a logged run of an algorithm, and a copy of the random stream that it had.
#include <algorithm>
#include <cmath>

#include "core/error.hpp"
#include "runner/plan/syntax.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

/// A rippled, tilted bowl whose lowest point is off the centre. Terraces make ties, stagnation and negative values.
double landscape(ConstRow x, bool has_terraces) {
  double value = 0;
  for (size_t j = 0; j < x.size(); ++j) {
    const double offset = x[j] - 3 * std::cos(real(j));
    value += 0.02 * real(j + 1) * square(offset) + 0.3 * (1 - std::cos(3 * offset));
  }
  return has_terraces ? std::floor(value) - 2.5 : value;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

/// Writes a point and its value for each evaluation. Returns their number, which is 0 if the settings are refused.
size_t log_run(const char* choice, uint64_t key, size_t dimension, const double* lower, const double* upper,
               bool has_terraces, uint64_t budget, double* points, double* values) {
  const Spy spy({.box = Box(std::vector(lower, lower + dimension), std::vector(upper, upper + dimension))},
                [&](ConstRow x) { return landscape(x, has_terraces); });
  try {
    const ChosenAlgorithm chosen = catalog().choose_algorithm(parse_choice(choice));
    Algorithm keyed = *chosen.algorithm;
    keyed.run = [&](Search& search) {
      Random random(key, dimension);
      Search with_key{search.box, search.settings, random, search.evaluate};
      chosen.algorithm->run(with_key);
    };
    perform({keyed, chosen.settings, spy, "", 1, budget});
  } catch (const InputError&) {
    return 0;
  }
  const size_t count = std::min<size_t>(spy.seen.size(), budget);
  for (size_t i = 0; i < count; ++i) std::ranges::copy(spy.seen[i], points + i * dimension);
  std::copy_n(spy.seen_values.begin(), count, values);
  return count;
}

Random* open_stream(uint64_t key, size_t dimension) { return new Random(key, dimension); }
void close_stream(Random* random) { delete random; }

double uniform(Random* random) { return random->uniform(); }
double normal(Random* random) { return random->normal(); }
double cauchy(Random* random) { return random->cauchy(); }
void uniforms(Random* random, double* row) { std::ranges::copy(random->uniforms(), row); }
void normals(Random* random, double* row) { std::ranges::copy(random->normals(), row); }
void cauchys(Random* random, double* row) { std::ranges::copy(random->cauchys(), row); }
void levys(Random* random, double* row) { std::ranges::copy(random->levys(1.5), row); }
}
#pragma GCC visibility pop

}  // namespace rookery::testing
