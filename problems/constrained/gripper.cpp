// Problem rc24, the robot gripper. Its value is the spread of the force over the actuator's stroke.
#include <algorithm>
#include <cmath>

#include "problems/constrained/formulas.hpp"

namespace rookery::constrained {
namespace {

constexpr double stroke = 99.9999;

/// The least value that Brent's method (1973) finds on the stroke, with MATLAB's rule for stopping. It may miss the
/// true one, and the best known design depends on that, so no other minimiser will do.
double local_minimum(const auto& function) {
  struct Probe {
    double at, value;
  };
  constexpr double golden = 0.3819660112501051;
  const auto towards = [](double direction, double size) { return direction >= 0 ? size : -size; };
  double low = 0;
  double high = stroke;
  Probe best{golden * stroke, function(golden * stroke)};
  Probe second = best;
  Probe third = best;
  double step = 0;
  double step_before = 0;
  for (int probes = 1; probes < 500; ++probes) {
    const double middle = (low + high) / 2;
    const double least_step = 0x1p-26 * std::abs(best.at) + 1e-4 / 3;
    if (std::abs(best.at - middle) <= 2 * least_step - (high - low) / 2) break;

    const double a = (best.at - second.at) * (best.value - third.value);
    const double b = (best.at - third.at) * (best.value - second.value);
    const double to_vertex = ((best.at - second.at) * a - (best.at - third.at) * b) / (2 * (b - a));
    const double vertex = best.at + to_vertex;
    if (std::abs(step_before) > least_step && std::abs(to_vertex) < std::abs(step_before) / 2 && low < vertex &&
        vertex < high) {
      step_before = step;
      const bool is_near_an_end = std::min(vertex - low, high - vertex) < 2 * least_step;
      step = is_near_an_end ? towards(middle - best.at, least_step) : to_vertex;
    } else {
      step_before = (best.at >= middle ? low : high) - best.at;
      step = golden * step_before;
    }

    const double at = best.at + towards(step, std::max(std::abs(step), least_step));
    const Probe probe{at, function(at)};
    if (probe.value <= best.value) {
      (at >= best.at ? low : high) = best.at;
      third = std::exchange(second, std::exchange(best, probe));
      continue;
    }
    (at < best.at ? low : high) = at;
    if (probe.value <= second.value || second.at == best.at) {
      third = std::exchange(second, probe);
    } else if (probe.value <= third.value || third.at == best.at || third.at == second.at) {
      third = probe;
    }
  }
  return best.value;
}

/// The lengths and the angle have the letters of Osyczka's drawing.
struct Linkage {
  double a, b, c, e, f, l, delta;

  double reach(double z) const { return std::sqrt(square(l - z) + square(e)); }
  double phi(double z) const { return std::atan(e / (l - z)); }
  /// The angle between the line to the actuator and the link `near`; NaN where the linkage does not close.
  double angle(double z, double near, double far) const {
    return std::acos((square(near) + square(reach(z)) - square(far)) / (2 * near * reach(z)));
  }
  double opening(double z) const { return 2 * (e + f + c * std::sin(angle(z, b, a) - phi(z) + delta)); }
  double force(double z) const {
    const double alpha = angle(z, a, b);
    return 50 * b * std::sin(alpha + angle(z, b, a)) / (c * std::cos(alpha + phi(z)));
  }
};

}  // namespace

double gripper(const double* point, double* constraints) {
  // For a linkage that does not close. The organisers' code goes on in complex numbers, and mostly ends with this.
  constexpr double open = 1e4;
  const Linkage link{point[0], point[1], point[2], point[3], point[4], point[5], point[6]};
  const double narrowest = link.opening(stroke);
  const double widest = link.opening(0);
  const double all[] = {std::isnan(narrowest) ? open : narrowest - 50,
                        std::isnan(narrowest) ? open : -narrowest,
                        std::isnan(widest) ? open : 100 - widest,
                        std::isnan(widest) ? open : widest - 150,
                        square(link.l) + square(link.e) - square(link.a + link.b),
                        square(link.b) - square(link.a - link.e) - square(link.l - stroke),
                        stroke - link.l};
  std::ranges::copy(all, constraints);
  if (std::isnan(narrowest) || std::isnan(widest)) return open;
  return -local_minimum([&](double z) { return -link.force(z); }) -
         local_minimum([&](double z) { return link.force(z); });
}

}  // namespace rookery::constrained
