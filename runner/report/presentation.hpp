#pragma once

#include "runner/analysis/comparison.hpp"
#include "runner/report/style.hpp"

namespace rookery {

struct PresentationOptions {
  std::vector<std::string> names = {};    ///< "LABEL=NAME", for an algorithm or a problem.
  std::vector<std::string> colours = {};  ///< "LABEL=#RRGGBB".
};

/// Results with their comparison, and the order, names and styles in which every table and figure shows them.
struct Presentation {
  /// `given` lists algorithms as a filter does. Without it the order is that of the archive's sweeps.
  Presentation(const Results& shown, const Comparison& compared, const Archive& archive,
               const std::vector<std::string>& given = {}, const PresentationOptions& options = {});
  /// For other results of the same algorithms.
  Presentation(const Results& shown, const Comparison& compared, const Presentation& like);

  /// "F5" if the scope names the suite, and otherwise "cec2017/f5".
  std::string name_of(const ProblemResults& problem) const;
  /// "CEC2017 F5, D = 10".
  std::string title_of(const ProblemResults& problem, bool with_dimension = true) const;
  /// What all the problems share: "CEC2017, D = 10".
  std::string scope() const;
  bool has_one_dimension() const;
  const std::string& control_name() const { return names[comparison.control]; }

  const Results& results;
  const Comparison& comparison;
  std::vector<size_t> order;
  std::vector<std::string> names;  ///< By algorithm, as are the styles.
  std::vector<Style> styles;       ///< The control's line is wide.
  std::map<std::string, std::string> problem_names;
};

/// Some problems of a presentation, ranked and tested on their own against the same control.
struct PartialPresentation {
  PartialPresentation(const Presentation& whole, const std::vector<const ProblemResults*>& problems);
  PartialPresentation(const PartialPresentation&) = delete;
  PartialPresentation& operator=(const PartialPresentation&) = delete;

  Results results;
  Comparison comparison;
  Presentation shown;
};

/// Problems that are shown together: a suite at one dimension.
struct ProblemGroup {
  std::string title;
  std::vector<const ProblemResults*> problems;
};

std::vector<ProblemGroup> group_problems(const Results& results);
/// The problems at each dimension.
std::map<uint64_t, std::vector<const ProblemResults*>> by_dimension(const Results& results);

}  // namespace rookery
