#include "python/binding/search.hpp"

#include <algorithm>
#include <thread>

#include "python/binding/arrays.hpp"

namespace rookery::python {
namespace {

nb::handle end_of_run;  // The exception rookery.EndOfRun.

int raise_end_of_run(PyObject* /*unused*/, PyFrameObject* /*frame*/, int event, PyObject* /*argument*/) {
  if (event != PyTrace_LINE) return 0;
  PyErr_SetString(end_of_run.ptr(), "the run is over");
  return -1;
}

/// What a Python algorithm holds. It may be kept for longer than its run lasts.
class PythonSearch {
 public:
  explicit PythonSearch(Search& search) : search_(&search), owner_(std::this_thread::get_id()) {}

  Search& live() const {
    if (search_ == nullptr) throw std::runtime_error("this search is over; use it only within its own run");
    return *search_;
  }
  bool has_budget() const { return search_ != nullptr && !failure_ && search_->has_budget(); }

  nb::object evaluate(nb::handle x) {
    charge(x, [&](Evaluator& evaluator) { evaluator.anywhere(batch_.points(), batch_.values()); });
    return batch_.answer();
  }

  nb::object assess(nb::handle x) {
    const size_t inequalities = live().evaluate.inequalities();
    std::vector<Merit> merits;
    Matrix constraints;
    charge(x, [&](Evaluator& evaluator) {
      merits.resize(batch_.points().rows());
      constraints = Matrix(merits.size(), inequalities + evaluator.equalities());
      evaluator.assess(batch_.points(), merits, constraints, true);
    });
    const auto column = [&](double Merit::* part) {
      std::ranges::transform(merits, batch_.values().begin(), part);
      return batch_.answer();
    };
    const nb::object rows = batch_.is_one_point() ? new_vector(constraints[0]) : new_matrix(constraints);
    const nb::object assessment = nb::module_::import_("rookery._algorithm").attr("Assessment").attr("_of");
    return assessment(column(&Merit::value), rows, inequalities, column(&Merit::violation), column(&Merit::cost));
  }

  /// Calls the algorithm. Once it was told that the run is over, whatever it makes of that is no failure.
  void drive(const auto& call) {
    std::exception_ptr raised;
    try {
      call();
    } catch (const nb::python_error& error) {
      if (endings_ == 0 || error.matches(PyExc_KeyboardInterrupt)) raised = std::current_exception();
    }
    if (earlier_tracer_.is_valid()) nb::module_::import_("sys").attr("settrace")(std::exchange(earlier_tracer_, {}));
    close();
    if (failure_ || raised) std::rethrow_exception(failure_ ? std::exchange(failure_, {}) : raised);
  }

  void close() {
    wait_for_turn();
    search_ = nullptr;
    batch_ = {};
  }

 private:
  /// Reads the points into the batch, and has them evaluated.
  void charge(nb::handle x, const auto& evaluate_batch) {
    wait_for_turn();
    Search& search = live();
    if (!has_budget()) end();
    const Scoped turn(evaluating_, std::this_thread::get_id());
    batch_.read(x, search.dimension());
    try {
      evaluate_batch(search.evaluate);
    } catch (...) {
      failure_ = std::current_exception();  // It is the problem's, and not for the algorithm to catch.
    }
    if (failure_) end();
  }

  /// While a Python problem is evaluated, another thread of the algorithm may get the interpreter.
  void wait_for_turn() const {
    while (evaluating_ != std::thread::id()) {
      if (evaluating_ == std::this_thread::get_id()) throw std::runtime_error("a problem cannot call search.evaluate");
      const nb::gil_scoped_release unlocked;
      std::this_thread::sleep_for(std::chrono::microseconds(50));
    }
  }

  /// A bare `except:` in a loop would go on for ever. In the end every line raises, also those of the handlers.
  [[noreturn]] void end() {
    constexpr size_t patience = 100;
    if (++endings_ > patience && !earlier_tracer_.is_valid() && std::this_thread::get_id() == owner_) {
      earlier_tracer_ = nb::module_::import_("sys").attr("gettrace")();
      PyEval_SetTrace(raise_end_of_run, nullptr);
    }
    PyErr_SetString(end_of_run.ptr(), failure_ ? "the problem has failed" : "the budget is spent");
    throw nb::python_error();
  }

  Search* search_;
  std::thread::id owner_;
  std::thread::id evaluating_;
  Batch batch_;
  std::exception_ptr failure_;
  size_t endings_ = 0;
  nb::object earlier_tracer_;
};

PyObject* call_evaluate(PyObject* self, PyObject* x) {
  try {
    return nb::cast<PythonSearch&>(nb::handle(self)).evaluate(x).release().ptr();
  } catch (nb::python_error& error) {
    error.restore();
  } catch (const std::bad_alloc&) {
    PyErr_NoMemory();
  } catch (const std::exception& error) {
    PyErr_SetString(PyExc_RuntimeError, error.what());
  }
  return nullptr;
}

// Python's own kind of method is the quickest to call, and libraries can copy and inspect it as their objective.
PyMethodDef evaluate_method = {
    "evaluate", call_evaluate, METH_O,
    "evaluate($self, x, /)\n--\n\nThe cost of a point as a float, or of each row of a matrix as an array."};

}  // namespace

void run_algorithm(nb::handle algorithm, const nb::dict& settings, Search& search) {
  const nb::object held = nb::cast(PythonSearch(search));
  const nb::object lower = new_vector(search.box.lower());
  const nb::object upper = new_vector(search.box.upper());
  const uint64_t key = draw_key(search.random);
  nb::cast<PythonSearch&>(held).drive([&] { algorithm.attr("_begin_run")(held, lower, upper, settings, key)(); });
}

void bind_search(nb::module_& module) {
  end_of_run = PyErr_NewExceptionWithDoc("rookery.EndOfRun", "Ends a run whose budget is spent. Let it pass.",
                                         PyExc_BaseException, nullptr);
  module.attr("EndOfRun") = end_of_run;
  using Self = const PythonSearch&;
  nb::class_<PythonSearch>(module, "Search", nb::dynamic_attr(), "All that an algorithm is given for one run.")
      .def("has_budget", &PythonSearch::has_budget, "Whether another point may be evaluated.")
      .def("assess", &PythonSearch::assess, nb::arg("x").none(),
           "Evaluate like `evaluate`, and get the value, each constraint and the total violation.")
      .def_prop_ro("tolerance", [](Self self) { return self.live().evaluate.tolerance(); })
      .def_prop_ro("equality_tolerance", [](Self self) { return self.live().evaluate.equality_tolerance(); })
      .def(
          "record", [](Self self, const std::string& name, double value) { self.live().record(name, value); },
          nb::arg("name"), nb::arg("value"), "Add a value to the series of this name, at the evaluations spent so far.")
      .def_prop_ro("dimension", [](Self self) { return self.live().dimension(); })
      .def_prop_ro("budget", [](Self self) { return self.live().evaluate.budget(); })
      .def_prop_ro("spent", [](Self self) { return self.live().evaluate.spent(); })
      .def_prop_ro("progress", [](Self self) { return self.live().evaluate.progress(); })
      .def_prop_ro("best_cost", [](Self self) { return self.live().evaluate.best_cost(); })
      .def_prop_ro("best_point", [](Self self) { return new_vector(self.live().evaluate.best_point()); })
      .def_prop_rw(
          "note", [](Self self) { return self.live().note; },
          [](Self self, const std::string& note) { self.live().note = note; })
      // Libraries copy the objects that hold their objective, and there is only one budget.
      .def("__copy__", [](nb::handle self) { return nb::borrow(self); })
      .def("__deepcopy__", [](nb::handle self, nb::handle /*memo*/) { return nb::borrow(self); })
      .def("__reduce__", [](Self /*self*/) {
        throw nb::type_error("a search cannot be sent to another process; the runs of a sweep already use every core");
      });
  const nb::object type = module.attr("Search");
  type.attr("evaluate") = nb::steal(PyDescr_NewMethod(reinterpret_cast<PyTypeObject*>(type.ptr()), &evaluate_method));
}

}  // namespace rookery::python
