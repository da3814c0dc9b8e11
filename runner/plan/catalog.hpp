#pragma once

#include <deque>

#include "core/registry.hpp"
#include "runner/plan/sweep.hpp"

namespace rookery {

/// An algorithm with its settings.
struct ChosenAlgorithm {
  const Algorithm* algorithm;
  Settings settings;
  std::string label;

  /// What its runs depend on.
  std::string definition() const { return algorithm->name + settings.changes(); }
};

/// A function with its options.
struct ChosenFunction {
  const Suite* suite;
  const Function* function;
  Settings options;

  /// "classic/f9:shift=3".
  std::string id() const;
};

/// The algorithms and problems that can be named. Lookups ignore letter case, and throw an InputError that offers
/// the nearest name.
class Catalog : public Registry {
 public:
  /// Starts with the built-in ones.
  Catalog();

  void add_algorithm(Algorithm algorithm) override;
  void add_problem(Function function) override;
  using Registry::add_problem;
  /// Loads the sweep's plug-ins, and takes the problems that it defines.
  void adopt(const Sweep& sweep);

  const std::deque<Algorithm>& algorithms() const { return algorithms_; }
  const std::deque<Suite>& suites() const { return suites_; }

  /// Null if there is none of that name.
  const Algorithm* find_algorithm(std::string_view name) const;
  ChosenAlgorithm choose_algorithm(const Choice& choice) const;
  std::vector<ChosenFunction> functions(const Choice& choice) const;

 private:
  const Suite& suite(const std::string& name) const;

  std::deque<Algorithm> algorithms_;
  std::deque<Suite> suites_;
  std::vector<std::string> plugins_;
  mutable std::string last_note_;  ///< So that a range of options gives a note once.
};

}  // namespace rookery
