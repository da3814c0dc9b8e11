// A problem in the caller's own process: to evaluate, and to solve in one run.
#include "core/objective.hpp"

#include <nanobind/stl/optional.h>

#include "core/run.hpp"
#include "python/binding/arrays.hpp"
#include "python/binding/definitions.hpp"
#include "runner/commands/eval.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/messages.hpp"

namespace rookery::python {
namespace {

class PythonObjective {
 public:
  /// A built-in one has an id.
  PythonObjective(std::shared_ptr<const Problem> made, std::string name)
      : problem(std::move(made)), id(std::move(name)), objective_(*problem) {}

  nb::object values(nb::handle x) {
    return with_evaluated(x, [](const Batch& batch, const Objective& /*objective*/) { return batch.answer(); });
  }

  nb::object constraints(nb::handle x) {
    return with_evaluated(x, [](const Batch& batch, const Objective& objective) {
      Matrix rows(batch.points().rows(), objective.info().all_constraints());
      for (size_t i = 0; i < rows.rows() && rows.columns() > 0; ++i) rows[i] = objective.constraints(i);
      return batch.is_one_point() ? new_vector(rows[0]) : new_matrix(rows);
    });
  }

  std::shared_ptr<const Problem> problem;
  std::string id;

 private:
  /// A call that comes during another, from a thread or from the problem itself, gets a workspace of its own.
  nb::object with_evaluated(nb::handle x, nb::object (*answer)(const Batch&, const Objective&)) {
    if (is_busy_) return PythonObjective(problem, id).with_evaluated(x, answer);
    const Scoped turn(is_busy_, true);
    batch_.read(x, problem->dimension());
    if (!batch_.values().empty()) objective_.evaluate(batch_.points(), batch_.values().data());
    return answer(batch_, objective_);
  }

  Objective objective_;
  Batch batch_;
  bool is_busy_ = false;
};

/// Lets Python see Ctrl-C during a run in which no Python code may take part.
class InterruptibleProblem final : public Problem {
 public:
  explicit InterruptibleProblem(const Problem& inner) : Problem(inner.info()), inner_(inner) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override {
    inner_.evaluate(points, values, workspace);
    // Reading the clock costs as much as a cheap point.
    if ((unwatched_ += points.rows()) < 64) return;
    unwatched_ = 0;
    if (watch_.seconds() < next_look_) return;
    next_look_ = watch_.seconds() + 0.05;
    const nb::gil_scoped_acquire lock;
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
  }

 private:
  const Problem& inner_;
  Stopwatch watch_;
  mutable size_t unwatched_ = 0;
  mutable double next_look_ = 0;
};

nb::dict describe_run(const RunResult& result, size_t equalities) {
  nb::dict fields;
  fields["x"] = new_vector(result.trace.x);
  fields["fun"] = result.outcome.best_value;
  fields["nfev"] = result.outcome.evaluations;
  fields["feasible"] = result.outcome.is_feasible();
  fields["violation"] = result.outcome.violation;
  const std::vector<double>& all = result.trace.constraints;
  const auto first_equality = all.end() - static_cast<std::ptrdiff_t>(equalities);
  fields["constraints"] = new_vector(std::vector(all.begin(), first_equality));
  fields["equalities"] = new_vector(std::vector(first_equality, all.end()));
  fields["note"] = to_text(result.note);
  fields["outside_evaluations"] = result.outcome.outside_evaluations;
  fields["checkpoints"] = result.trace.evaluations;
  fields["curve"] = new_vector(result.trace.best);
  fields["failure"] = to_text(result.failure);
  return fields;
}

nb::dict solve(const PythonObjective& objective, const std::string& choice, nb::handle own_algorithm,
               const std::string& budget, const std::string& seed) {
  Catalog catalog;
  if (!own_algorithm.is_none()) catalog.add_algorithm(algorithm_from(own_algorithm, Exceptions::propagate));
  const ChosenAlgorithm chosen = catalog.choose_algorithm(parse_choice(choice));
  const InterruptibleProblem problem(*objective.problem);
  const std::string warning =
      chosen.algorithm->check ? chosen.algorithm->check(chosen.settings, problem.info().box) : "";
  if (!warning.empty()) nb::module_::import_("warnings").attr("warn")(warning, nb::arg("stacklevel") = 2);

  // A run keeps only the text of what is thrown, and the caller is to get the exception itself.
  std::exception_ptr raised;
  Algorithm watched = *chosen.algorithm;
  watched.run = [&](Search& search) {
    try {
      chosen.algorithm->run(search);
    } catch (const nb::python_error&) {
      raised = std::current_exception();
    }
  };
  RunRequest request{watched,      chosen.settings,           problem,
                     objective.id, parse_seeds(seed).front(), parse_budget(budget).evaluations(problem.dimension())};
  request.handling = chosen.handling;
  const RunResult result = [&] {
    const nb::gil_scoped_release unlocked;
    return perform(request);
  }();
  if (raised) std::rethrow_exception(raised);
  return describe_run(result, problem.info().equalities);
}

PythonObjective* built_in_objective(const std::string& name, const std::optional<std::string>& dimension) {
  const Catalog catalog;
  const auto problem = commands::problem_of({.problem = name, .dimension = dimension}, catalog);
  return new PythonObjective(problem, catalog.functions(parse_choice(name)).front().id());
}

PythonObjective* users_objective(nb::handle problem, size_t dimension) {
  return new PythonObjective(problem_from(problem, dimension, Exceptions::propagate), "");
}

}  // namespace

void bind_objective(nb::module_& module) {
  using Self = const PythonObjective&;
  nb::class_<PythonObjective>(module, "Objective")
      .def_static("built_in", built_in_objective, nb::arg("name"), nb::arg("dimension").none())
      .def_static("of", users_objective)
      .def("values", &PythonObjective::values, nb::arg("x").none())
      .def("constraints", &PythonObjective::constraints, nb::arg("x").none())
      .def("solve", solve, nb::arg("choice"), nb::arg("algorithm").none(), nb::arg("budget"), nb::arg("seed"))
      .def_ro("id", &PythonObjective::id)
      .def_prop_ro("lower", [](Self self) { return new_vector(self.problem->info().box.lower()); })
      .def_prop_ro("upper", [](Self self) { return new_vector(self.problem->info().box.upper()); })
      .def_prop_ro("inequality_count", [](Self self) { return self.problem->info().constraints; })
      .def_prop_ro("optimum", [](Self self) { return self.problem->info().optimum; })
      .def_prop_ro("maximise", [](Self self) { return self.problem->info().maximise; });
}

}  // namespace rookery::python
