// The program has no interpreter. For a Python plug-in, the Python package does the whole command in its place.
#pragma once

#include <exception>
#include <string>
#include <vector>

namespace rookery::cli {

/// Thrown at the first Python plug-in, before any work is done.
struct PythonNeeded : std::exception {};

/// Replaces this process by `python -m rookery` with these words. Throws an InputError if there is no Python.
[[noreturn]] void hand_over_to_python(const std::vector<std::string>& words);

}  // namespace rookery::cli
