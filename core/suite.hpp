#pragma once

#include <functional>
#include <memory>

#include "core/parameter.hpp"
#include "core/problem.hpp"

namespace rookery {

inline constexpr size_t largest_dimension = 100'000;

/// The dimensions that a function has: those listed, or without a list every one from `smallest` to `largest`.
struct Dimensions {
  std::vector<size_t> listed = {};
  size_t smallest = 1;
  size_t largest = largest_dimension;
  size_t usual = 0;  ///< Taken when a sweep names none.

  static Dimensions fixed(size_t dimension) { return {.listed = {dimension}, .usual = dimension}; }
  bool is_fixed() const { return listed.size() == 1; }
  bool allow(size_t dimension) const;
  std::string describe() const;
};

/// One member of a suite, from which problems are made.
struct Function {
  std::string name;  ///< "f12"
  std::string title;
  Dimensions dimensions;
  std::vector<Parameter> options;
  std::function<std::shared_ptr<const Problem>(size_t dimension, const Settings& options)> make;
  std::string definition = {};   ///< For a user's problem: what its results depend on, besides its name.
  bool is_withdrawn = false;     ///< It runs only when named on its own.
  std::string fingerprint = {};  ///< As that of an algorithm.
};

struct Suite {
  std::string name;
  std::string source;
  std::vector<Function> functions;
};

}  // namespace rookery
