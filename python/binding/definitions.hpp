// A rookery.Algorithm and a rookery.UserProblem, as the library's own kinds.
#pragma once

#include "python/binding/binding.hpp"
#include "runner/external/plugin_loader.hpp"

namespace rookery::python {

/// What becomes of an exception in users' code.
enum class Exceptions : std::uint8_t {
  propagate,
  fail_run,  ///< It turns into text: a reason, and the traceback.
};

Algorithm algorithm_from(nb::handle algorithm, Exceptions exceptions);
std::shared_ptr<const Problem> problem_from(nb::handle problem, size_t dimension, Exceptions exceptions);

/// Takes the interpreter's lock by itself.
Plugin open_python_plugin(const std::string& path);

}  // namespace rookery::python
