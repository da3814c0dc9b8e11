#pragma once

#include <string>
#include <vector>

#include "core/callable.hpp"
#include "core/evaluator.hpp"
#include "core/parameter.hpp"

namespace rookery {

class SeriesLog;

/// All that an algorithm is given for one run.
struct Search {
  const Box& box;
  const Settings& settings;
  Random& random;
  Evaluator& evaluate;
  std::string note = {};        ///< Stored with the run: a remark for the user, or the details of a failure.
  SeriesLog* series = nullptr;  ///< Where `record` writes, if anywhere.

  size_t dimension() const { return box.dimension(); }
  bool has_budget() const { return evaluate.has_budget(); }
  /// Adds a value to the series of this name, at the evaluations spent so far.
  void record(std::string_view name, double value) const {
    if (series != nullptr) add_to_series(name, value);
  }

 private:
  void add_to_series(std::string_view name, double value) const;
};

/// How far a definition can be trusted.
enum class Sourcing : std::uint8_t {
  sourced,      ///< From the originators' paper or code.
  second_hand,  ///< From a third party's implementation.
  recalled,     ///< Not compared with the original.
  own,          ///< The user's. Every algorithm that is not built in gets this.
};

constexpr const char* describe(Sourcing sourcing) {
  if (sourcing == Sourcing::own) return "your own";
  if (sourcing == Sourcing::sourced) return "from the original";
  return sourcing == Sourcing::second_hand ? "unchecked: second-hand" : "unchecked: recalled";
}

struct Algorithm {
  std::string name;
  std::string title = {};
  std::string citation = {};
  Sourcing sourcing = Sourcing::sourced;
  std::vector<Parameter> parameters = {};
  /// Searches while `search.has_budget()`. It keeps no state between runs, and several threads may call it at once.
  Callable<void(Search& search)> run = nullptr;
  /// Optional. Throws an InputError for settings that cannot work together; returns a warning, or nothing.
  Callable<std::string(const Settings& settings, const Box& box)> check = nullptr;
  /// It keeps a covariance matrix, so its memory grows with the square of the dimension.
  bool learns_covariance = false;
  /// Optional. Called before each run on the same thread, outside the run's time: for a slow start that runs share.
  /// It may throw once `stop` is set.
  Callable<void(const std::atomic<bool>& stop)> prepare = nullptr;
  /// Changes whenever the code does. If it is empty, Rookery takes a hash of the plug-in or program that holds it.
  std::string fingerprint = {};
  /// It calls `reassess` once a generation, so the ε level can handle its constraints.
  bool reassesses = false;
  /// Its automatic population stays in the tens, whatever the dimension.
  bool samples_few = false;
};

inline constexpr size_t largest_population = 1'000'000;

constexpr Typed<size_t> population_parameter(size_t usual, size_t smallest) {
  return integer_parameter({"population", "N"}, usual, {real(smallest), real(largest_population)}, "Population size");
}

}  // namespace rookery
