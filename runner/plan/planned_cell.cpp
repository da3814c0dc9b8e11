#include "runner/plan/planned_cell.hpp"

#include "core/steps.hpp"
#include "runner/external/fingerprint.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::string shape_of(const ProblemInfo& info) {
  Hash hash;
  for (const ConstRow bounds : {info.box.lower(), info.box.upper()}) {
    for (const double bound : bounds) hash.add_real(bound);
  }
  for (const double step : info.steps) hash.add_real(step);
  return spell_fingerprint(
      hash.add(info.constraints).add(info.equalities).add_real(info.tolerance).add_real(info.equality_tolerance));
}

}  // namespace

bool PlannedCell::runs_in_worker() const {
  const auto has = [this](Origin origin) { return chosen->origin == origin || problem_origin == origin; };
  return has(Origin::plugin) && !has(Origin::host);
}

PlannedCell CellMaker::make(std::shared_ptr<const ChosenAlgorithm> chosen, const ChosenFunction& function,
                            size_t dimension, uint64_t budget) {
  PlannedCell cell;
  static_cast<CellKey&>(cell) = {chosen->label, function.id(), dimension};
  auto& problem = problems_[{cell.problem, dimension}];
  if (!problem) problem = within(cell.problem, [&] { return function.function->make(dimension, function.options); });
  if (!problem || problem->dimension() != dimension)
    refuse("{} did not make a problem of dimension {}; correct its .make", cell.problem, dimension);
  within(cell.problem, [&] {
    check_steps(problem->info().box, problem->info().steps);
    check_tolerances(problem->info());
  });

  cell.budget = budget;
  cell.definition = chosen->definition();
  cell.parameters = chosen->parameters();
  cell.problem_definition = function.function->definition;
  cell.fingerprint = chosen->algorithm->fingerprint;
  cell.problem_fingerprint = function.function->fingerprint;
  if (function.origin != Origin::built_in) cell.problem_shape = shape_of(problem->info());
  cell.optimum = problem->info().optimum;
  cell.equalities = problem->info().equalities;
  cell.equality_tolerance = problem->info().equality_tolerance;
  if (problem->info().maximise) cell.direction = "maximise";
  cell.chosen = std::move(chosen);
  cell.instance = problem;
  cell.problem_origin = function.origin;
  return cell;
}

PlannedCell CellMaker::remake(const Cell& cell, const Catalog& catalog) {
  Choice algorithm = parse_choice(cell.definition);
  algorithm.label = cell.algorithm;
  return make(std::make_shared<ChosenAlgorithm>(catalog.choose_algorithm(algorithm)),
              catalog.functions(parse_choice(cell.problem)).at(0), cell.dimension, cell.budget);
}

}  // namespace rookery
