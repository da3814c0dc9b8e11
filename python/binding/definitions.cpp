#include "python/binding/definitions.hpp"

#include <nanobind/stl/optional.h>

#include <algorithm>
#include <cmath>

#include "core/steps.hpp"
#include "python/binding/arrays.hpp"
#include "python/binding/search.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/support/messages.hpp"

namespace rookery::python {
namespace {

constexpr std::string_view integer_meaning = "An integer";
thread_local bool is_in_python_algorithm = false;

/// One line with the reason, a blank line, and the traceback.
std::string describe_error(const nb::python_error& error) {
  return from_bytes(nb::module_::import_("rookery._failures").attr("describe")(error.value()));
}

auto guarded_call(Exceptions exceptions, const auto& call) {
  const nb::gil_scoped_acquire lock;
  try {
    return call();
  } catch (const nb::python_error& error) {
    if (exceptions == Exceptions::propagate) throw;
    throw std::runtime_error(describe_error(error));
  }
}

/// For what happens before any run.
auto refusing_call(const auto& call) {
  const nb::gil_scoped_acquire lock;
  try {
    return call();
  } catch (const nb::python_error& error) {
    throw InputError(describe_error(error));
  }
}

Parameter parameter_from(const std::string& name, nb::handle usual) {
  constexpr Range any{-infinity, infinity};
  if (usual.is_none()) return text_parameter(name, "None", "A Python literal, or else a text");
  if (nb::isinstance<nb::bool_>(usual)) return flag_parameter(name, nb::cast<bool>(usual), "A switch");
  if (nb::isinstance<nb::str>(usual)) return text_parameter(name, nb::cast<std::string>(usual), "A text");
  // An integer is checked later, where the message can say how to allow fractions.
  return real_parameter(name, nb::cast<double>(usual), any,
                        nb::isinstance<nb::int_>(usual) ? integer_meaning : "A number");
}

void require_integers(const std::vector<Parameter>& parameters, const Settings& settings) {
  for (const Parameter& parameter : parameters) {
    const std::string_view name = parameter.name.words;
    if (parameter.meaning != integer_meaning || std::fmod(settings.find(name).value_or(0), 1) == 0) continue;
    refuse("{} cannot be {}, because its default is an integer; to allow fractions, write the default as {:.1f}", name,
           settings.text_of(name), parameter.default_value);
  }
}

nb::dict changed_settings(const std::vector<Parameter>& parameters, const Settings& settings) {
  nb::dict changed;
  for (const Parameter& parameter : parameters) {
    const std::string name(parameter.name.words);
    if (settings.text_of(name) != parameter.spell_default()) changed[name.c_str()] = settings.text_of(name);
  }
  return changed;
}

class PythonProblem final : public Problem {
 public:
  PythonProblem(ProblemInfo info, nb::handle problem, Exceptions exceptions)
      : Problem(std::move(info)), problem_(share(problem)), exceptions_(exceptions) {}

  void evaluate(const Points& points, double* values, Workspace& workspace) const override {
    guarded_call(exceptions_, [&] {
      if (!workspace.state) {
        workspace.state = std::make_shared<Batch>();
        // Only a sweep's run is seeded here. A Python algorithm has seeded the global generators already.
        if (exceptions_ == Exceptions::fail_run)
          problem_->attr("_begin_run")(draw_key(workspace.noise), !is_in_python_algorithm);
      }
      // A row for each point: its value, and then its constraints.
      Batch& answers = *static_cast<Batch*>(workspace.state.get());
      answers.read(problem_->attr("_evaluate")(new_matrix(points)), 1 + info().all_constraints());
      for (size_t i = 0; i < points.rows(); ++i) {
        const ConstRow answer = answers.points()[i];
        values[i] = answer[0];
        if (answer.size() > 1) std::copy(answer.begin() + 1, answer.end(), workspace.constraints[i].begin());
      }
    });
  }

 private:
  SharedObject problem_;
  Exceptions exceptions_;
};

Function function_from(nb::handle problem) {
  const auto usual = field<size_t>(problem, "dimension");
  return {.name = field<std::string>(problem, "name"),
          .title = field<std::string>(problem, "_title"),
          .dimensions = field<bool>(problem, "_is_scalable") ? Dimensions{.usual = usual} : Dimensions::fixed(usual),
          .options = {},
          .make =
              [held = share(problem)](size_t dimension, const Settings& /*options*/) {
                return refusing_call([&] { return problem_from(*held, dimension, Exceptions::fail_run); });
              },
          .definition = "(Python)"};
}

/// One plug-in may import what another defines, so the very same code may come twice.
void add_definition(Registry& registry, nb::handle definition, const std::string& fingerprint) {
  const Catalog& catalog = dynamic_cast<const Catalog&>(registry);
  const auto name = field<std::string>(definition, "name");
  if (nb::hasattr(definition, "parameters")) {
    const Algorithm* const known = catalog.find_algorithm(name);
    if (known != nullptr && known->fingerprint == fingerprint) return;
    Algorithm algorithm = algorithm_from(definition, Exceptions::fail_run);
    algorithm.fingerprint = fingerprint;
    registry.add_algorithm(std::move(algorithm));
  } else if (std::ranges::none_of(catalog.suites(), [&](const Suite& suite) {
               return suite.name == name && suite.functions.front().fingerprint == fingerprint;
             })) {
    Function function = function_from(definition);
    function.fingerprint = fingerprint;
    registry.add_problem(std::move(function));
  }
}

}  // namespace

Algorithm algorithm_from(nb::handle algorithm, Exceptions exceptions) {
  std::vector<Parameter> parameters;
  for (const auto& [name, usual] : field<nb::dict>(algorithm, "parameters"))
    parameters.push_back(parameter_from(nb::cast<std::string>(name), usual));
  return {.name = field<std::string>(algorithm, "name"),
          .title = field<std::string>(algorithm, "_title"),
          .parameters = parameters,
          .run =
              [held = share(algorithm), parameters, exceptions](Search& search) {
                guarded_call(exceptions, [&] {
                  const Scoped at_work(is_in_python_algorithm, true);
                  run_algorithm(*held, changed_settings(parameters, search.settings), search);
                });
              },
          .check =
              [parameters](const Settings& settings, const Box& /*box*/) {
                require_integers(parameters, settings);
                return std::string();
              }};
}

std::shared_ptr<const Problem> problem_from(nb::handle problem, size_t dimension, Exceptions exceptions) {
  using Numbers = std::vector<double>;
  const nb::object facts = problem.attr("_facts")(dimension);
  ProblemInfo info{.box = Box(field<Numbers>(facts, "lower"), field<Numbers>(facts, "upper")),
                   .optimum = field<double>(facts, "optimum"),
                   .maximise = field<bool>(facts, "maximise"),
                   .constraints = field<size_t>(facts, "constraints"),
                   .steps = field<Numbers>(facts, "steps"),
                   .equalities = field<size_t>(facts, "equalities"),
                   .tolerance = field<std::optional<double>>(facts, "tolerance").value_or(feasibility_tolerance),
                   .equality_tolerance =
                       field<std::optional<double>>(facts, "equality_tolerance").value_or(usual_equality_tolerance)};
  check_steps(info.box, info.steps);
  check_tolerances(info);
  return std::make_shared<PythonProblem>(std::move(info), problem, exceptions);
}

Plugin open_python_plugin(const std::string& path) {
  const SharedObject content =
      refusing_call([&] { return share(nb::module_::import_("rookery._plugins").attr("load")(to_bytes(path))); });
  const auto add_content = [content](Registry& registry) {
    refusing_call([&] {
      for (const nb::handle entry : *content)
        add_definition(registry, entry.attr("definition"), field<std::string>(entry, "fingerprint"));
    });
  };
  return {add_content, ""};
}

}  // namespace rookery::python
