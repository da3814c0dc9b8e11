#pragma once

#include <functional>

#include "core/run.hpp"
#include "runner/plan/catalog.hpp"

namespace rookery::testing {

const Catalog& catalog();
/// By its id, as in "classic/f9:shift=1".
std::shared_ptr<const Problem> problem_named(const std::string& id, size_t dimension);
/// Why tests of the suite are skipped; empty if its data is there, and always in CI.
std::string reason_to_skip(const std::string& suite);

Matrix uniform_points(const Box& box, size_t count, uint64_t seed);
std::vector<double> values_at(const Problem& problem, const Points& points);

/// A problem made of a function, which keeps every point that it is asked for.
class Spy : public Problem {
 public:
  using Formula = std::function<double(ConstRow x)>;
  using Constraint = Formula;

  Spy(ProblemInfo info, Formula formula, Constraint constraint = {})
      : Problem(std::move(info)), formula_(std::move(formula)), constraint_(std::move(constraint)) {}
  void evaluate(const Points& points, double* values, Workspace& workspace) const override;

  Constraint equality;
  mutable std::vector<std::vector<double>> seen;
  mutable std::vector<double> seen_values;

 private:
  Formula formula_;
  Constraint constraint_;
};

double sphere(ConstRow x);

/// `algorithm` is as on the command line.
RunResult run_on(const std::string& algorithm, const Problem& problem, uint64_t budget, uint64_t seed = 1);

/// Calls `check` with each SIMD target of this machine in use.
void on_every_target(const std::function<void(const std::string& target)>& check);

/// The message of the InputError that `work` throws, or "accepted".
std::string refusal(const std::function<void()>& work);

std::string read_file(const std::string& path);
/// Of a CSV file without quotes, by the columns' names.
std::vector<std::map<std::string, std::string>> read_rows(const std::string& path);
/// From a list with blanks between them.
std::vector<double> numbers_in(const std::string& list);

}  // namespace rookery::testing
