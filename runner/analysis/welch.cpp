#include "runner/analysis/welch.hpp"

#include <array>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>

namespace rookery {

double welch_p(const Sample& first, const Sample& second) {
  const auto is_known = [](const Sample& sample) {
    return !sample.is_partial() && sample.runs() > 1 && std::isfinite(sample.mean) && std::isfinite(sample.deviation);
  };
  if (!is_known(first) || !is_known(second)) return not_a_number;
  const Ranks ranks = ranks_of(std::array{first.standing(), second.standing()});
  if (ranks.of[0] == ranks.of[1]) return 1;
  // The errors are scaled before they are squared, since results can be as small as 1e-200.
  const double a = first.deviation / std::sqrt(real(first.runs()));
  const double b = second.deviation / std::sqrt(real(second.runs()));
  const double error = std::hypot(a, b);
  const double t = std::abs(first.mean - second.mean) / error;
  if (!(t < 1e150)) return 0;
  const double freedom =
      1 / (std::pow(a / error, 4) / real(first.runs() - 1) + std::pow(b / error, 4) / real(second.runs() - 1));
  return 2 * boost::math::cdf(boost::math::students_t(freedom), -t);
}

}  // namespace rookery
