#include "core/parameter.hpp"
#include "problems/cec/data.hpp"
#include "python/binding/definitions.hpp"
#include "runner/cli/commands.hpp"
#include "runner/external/front_end.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/report/drawing.hpp"
#include "runner/support/machine.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::python {
namespace {

std::vector<std::string> words_from(const nb::list& list) {
  std::vector<std::string> words;
  for (const nb::handle word : list) words.push_back(from_bytes(word));
  return words;
}

int be_the_program(const nb::list& arguments) {
  const std::vector<std::string> words = words_from(arguments);
  const nb::gil_scoped_release unlocked;
  return cli::run_program(words);
}

void set_worker(const nb::list& command, const nb::list& environment) {
  front_end().worker_command = words_from(command);
  front_end().worker_environment = words_from(environment);
}

std::string draw_with_matplotlib(const std::string& json, const std::string& format) {
  if (Monitoring::stop_token().stop_requested()) throw Interrupted("Interrupted while the figures were drawn.");
  const nb::gil_scoped_acquire lock;
  return from_bytes(nb::module_::import_("rookery._drawing").attr("render")(to_text(json), format));
}

void translate(const std::exception_ptr& thrown, void* input_error) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    PyErr_SetObject(static_cast<PyObject*>(input_error), to_text(error.what()).ptr());
  } catch (const Interrupted& interruption) {
    PyErr_SetObject(PyExc_KeyboardInterrupt, to_text(interruption.what()).ptr());
  } catch (const nb::builtin_exception&) {
    throw;
  } catch (const std::runtime_error& error) {
    PyErr_SetObject(PyExc_RuntimeError, to_text(error.what()).ptr());
  }
}

void bind_all(nb::module_& module) {
  nb::set_leak_warnings(false);  // Users may keep a search or a problem until the very end.
  PyObject* const input_error = PyErr_NewExceptionWithDoc(
      "rookery.InputError", "Something impossible was asked for. The message names the cause and the remedy.",
      PyExc_ValueError, nullptr);
  module.attr("InputError") = nb::handle(input_error);
  nb::register_exception_translator(translate, input_error);
  cec::data_fetcher() = fetch_cec_data;
  front_end().open_python_plugin = open_python_plugin;
  figure_drawer() = draw_with_matplotlib;

  module.attr("version") = std::string(program_version());
  module.def("run_program", be_the_program);
  module.def("set_worker", set_worker);
  module.def("escape_setting", [](const std::string& value) { return escape_setting(value); });
  module.def("is_built_in", [](const std::string& name) { return Catalog().find_algorithm(name) != nullptr; });
  bind_search(module);
  bind_objective(module);
  bind_commands(module);
}

}  // namespace
}  // namespace rookery::python

NB_MODULE(_core, module) { rookery::python::bind_all(module); }
