// The series that Rookery takes from the evaluated points. A group is a stretch of consecutive ones, as long as the
// algorithm's population.
#pragma once

#include <array>
#include <string_view>

namespace rookery {

struct BuiltInSeries {
  std::string_view name;
  std::string_view description;
};

inline constexpr std::string_view marks_series = "marks";
inline constexpr std::string_view marks_violation_series = "marks_violation";

inline constexpr std::array<BuiltInSeries, 10> built_in_series = {{
    {"diversity", "Mean distance of a group of evaluated points from its median, per variable"},
    {"exploration", "Diversity in per cent of the run's greatest"},
    {"exploitation", "100 less the exploration"},
    {"mean_fitness", "Mean of the finite values in a group of evaluated points"},
    {"trajectory", "First variable of the first point in a group of evaluated points"},
    {"history_x1", "First variable of evaluated points, sampled evenly over the budget"},
    {"history_x2", "Second variable of the sampled points"},
    {"history_value", "Value of the sampled points"},
    {marks_series, "Value of the result so far, feasible or not, after each thousandth of the budget"},
    {marks_violation_series, "Violation of that result"},
}};

}  // namespace rookery
