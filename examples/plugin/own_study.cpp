// Rookery as a library: algorithms that are made at run time, a sweep from values, and its statistics.
#include <iostream>
#include <rookery/plugin.hpp>
#include <rookery/sweep.hpp>

using namespace rookery;

/// Tries normal steps around the best point.
static Algorithm climber(const std::string& name, double step) {
  const auto run = [step](Search& search) {
    search.evaluate(search.box.at(search.random.uniforms()));
    while (search.has_budget()) {
      search.evaluate(search.box.clip(search.evaluate.best_point() + step * search.random.normals()));
    }
  };
  return {.name = name, .run = run, .fingerprint = "1, step " + std::to_string(step)};
}

int main() {
  const SweepRequest request{.algorithms = {"bold", "careful", "de"},
                             .problems = {"classic/f1-f3"},
                             .dimensions = {5},
                             .seeds = {1, 2, 3, 4, 5},
                             .budget = 2000,
                             .output = "study.h5",
                             .extend = [](Registry& registry) {
                               registry.add_algorithm(climber("bold", 10));
                               registry.add_algorithm(climber("careful", 1));
                             }};
  run_sweep(request, {.on_message = [](const std::string& line) { std::cerr << line << '\n'; }});

  const Statistics ranking = read_statistics("study.h5", {.table = "ranking"});
  for (size_t row = 0; row < ranking.rows.size(); ++row)
    std::cout << ranking.text(row, "algorithm") << ' ' << ranking.number(row, "mean_rank") << '\n';
  const Trace trace = read_curves("study.h5", {.algorithms = {"careful"}}).front().trace;
  std::cout << "after " << trace.evaluations.back() << ": " << trace.best.back() << '\n';
}
