// The panels of figures. One for which there are no data is empty.
#pragma once

#include <set>
#include "runner/analysis/grids.hpp"
#include "runner/report/figure.hpp"
#include "runner/report/presentation.hpp"

namespace rookery {

struct CurveOptions {
  enum class Bands : std::uint8_t { usual, none, control, all };

  bool is_mean = false;        ///< With a band of one standard error. Otherwise the median, with the quartiles.
  Bands bands = Bands::usual;  ///< Usually all have one if there are few, and else only the control.
};

// Of one problem.
Panel convergence_panel(const Presentation& shown, const ProblemResults& problem, const CurveOptions& options = {});
Panel box_panel(const Presentation& shown, const ProblemResults& problem);
/// A recorded series, such as "diversity", with a curve for each algorithm that has it.
Panel series_panel(const Presentation& shown, const ProblemResults& problem, const std::string& name,
                   const CurveOptions& options = {});

// Of one algorithm on one problem, from recorded series.
Panel balance_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm);
Panel history_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm);
Panel trajectory_panel(const Presentation& shown, const ProblemResults& problem, size_t algorithm);
/// Those three, the mean fitness, the diversity and the convergence, as far as they were recorded.
std::vector<Panel> behaviour_panels(const Presentation& shown, const ProblemResults& problem, size_t algorithm);
/// The names of the series that some run on this problem has.
std::set<std::string> recorded_names(const ProblemResults& problem);

// Across problems.
Panel critical_difference_panel(const Presentation& shown);
Panel rank_map_panel(const Presentation& shown, const ProblemGroup& group);
Panel running_time_panel(const Presentation& shown, const ProblemGroup& group);
/// One for each problem that was run at several dimensions.
std::vector<Panel> scalability_panels(const Presentation& shown);
Panel sensitivity_panel(const Presentation& shown, const Sensitivity& effect);

}  // namespace rookery
