#include "core/steps.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/error.hpp"
#include "core/text.hpp"

namespace rookery {
namespace {

double nearest_multiple(double x, double step) {
  const double count = x / step;
  if (std::isinf(count)) return x;  // The step is far finer than the numbers around x.
  // From 2^52 on, every number is whole, and adding a half would round an odd one up.
  return (std::abs(count) < 0x1p52 ? std::floor(count + 0.5) : count) * step;
}

/// Whether more than round-off puts a multiple outside the bounds. A step of few binary digits, such as 1 or 1/16, has
/// exact multiples and gets no allowance, so that a whole variable stays whole.
bool is_outside(double multiple, double step, double lower, double upper) {
  const double excess = std::max(lower - multiple, multiple - upper);
  if (excess <= 0) return false;
  int exponent = 0;
  const double digits = 0x1p32 * std::frexp(step, &exponent);
  return digits == std::floor(digits) || excess > 4 * std::numeric_limits<double>::epsilon() * std::abs(multiple);
}

/// The nearest multiple, or its neighbour towards the bounds if it is outside them.
double inward_multiple(double x, double step, double lower, double upper) {
  const double multiple = nearest_multiple(x, step);
  if (!is_outside(multiple, step, lower, upper)) return multiple;
  return multiple > upper ? multiple - step : multiple + step;
}

}  // namespace

double round_to_step(double x, double step, double lower, double upper) {
  if (!(x >= lower && x <= upper)) return nearest_multiple(x, step);
  return std::clamp(inward_multiple(x, step, lower, upper), lower, upper);
}

void check_steps(const Box& box, std::span<const double> steps) {
  if (!steps.empty() && steps.size() != box.dimension()) {
    throw InputError("the problem has " + counted(steps.size(), "step") + " for " +
                     counted(box.dimension(), "variable") + "; give one for each, with 0 for a continuous one");
  }
  for (size_t j = 0; j < steps.size(); ++j) {
    const double step = steps[j];
    const double lower = box.lower()[j];
    const double upper = box.upper()[j];
    const auto fault = [&](const char* before, const char* after) {
      return InputError("variable " + std::to_string(j + 1) + before + format_real(step) + after);
    };
    if (!std::isfinite(step) || step < 0) throw fault(" has the step ", "; give a finite one above 0, or 0 for none");
    if (step != 0 && is_outside(inward_multiple(lower, step, lower, upper), step, lower, upper))
      throw fault(" has no multiple of ", " within its bounds; widen them");
  }
}

}  // namespace rookery
