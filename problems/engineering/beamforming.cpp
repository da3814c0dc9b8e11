#include "problems/engineering/beamforming.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/engineering/beamforming.cpp"
#include <hwy/foreach_target.h>

#include "core/simd/dispatch.hpp"
#include "core/simd/linear_map.hpp"
#include "core/simd/math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

using engineering::Beamforming;

double side_lobe_level(ConstRow x, const Matrix& steering) {
  constexpr size_t nodes = Beamforming::nodes;
  constexpr size_t angles = Beamforming::angles;
  alignas(64) double weights[2 * nodes + block_size];
  fill(weights, nodes, [&](size_t k) HWY_ATTR { return load(x.data() + k) * cos(load(x.data() + nodes + k)); });
  fill(weights + nodes, nodes, [&](size_t k) HWY_ATTR { return load(x.data() + k) * sin(load(x.data() + nodes + k)); });
  alignas(64) double field[2 * angles];
  simd::multiply({weights, 1, 2 * nodes}, steering, {field, 1, 2 * angles});

  // Squared amplitudes, with the circle continued by one step at each end.
  double circle[angles + 2];
  double* const power = circle + 1;
  fill(power, angles, [&](size_t m) HWY_ATTR { return square(load(field + m)) + square(load(field + angles + m)); });
  power[-1] = power[angles - 1];
  power[angles] = power[0];
  if (power[0] == 0) return infinity;

  double* const peaks = field;
  fill(peaks, angles, [&](size_t m) HWY_ATTR {
    const Vec here = load(power + m);
    return hn::IfThenElseZero(hn::And(here > load(power + m - 1), here >= load(power + m + 1)), here);
  });
  // The main lobe's peak is the first one uphill from the beam direction.
  const size_t step = power[1] > power[0] ? 1 : angles - 1;
  size_t main_peak = step == 1 ? 1 : 0;
  for (size_t tried = 0; tried < angles && peaks[main_peak] == 0; ++tried) main_peak = (main_peak + step) % angles;
  peaks[main_peak] = 0;
  const double highest = maximum_over(angles, [&](size_t m) HWY_ATTR { return load(peaks + m); });
  return highest == 0 ? 0 : 10 * std::log10(highest / power[0]);
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
HWY_EXPORT(side_lobe_level);

namespace engineering {
namespace {

Box beamforming_box() {
  std::vector<double> lower(Beamforming::nodes, 0);
  std::vector<double> upper(Beamforming::nodes, 1);
  lower.resize(2 * Beamforming::nodes, -pi);
  upper.resize(2 * Beamforming::nodes, pi);
  return {lower, upper};
}

}  // namespace

double Beamforming::path_phase(size_t k, double angle) {
  return 2 * pi * wavelengths_from_centre[k] * std::cos(angle - bearing[k]);
}

Beamforming::Beamforming() : Problem({.box = beamforming_box()}), steering_(2 * nodes, 2 * angles) {
  for (size_t k = 0; k < nodes; ++k) {
    for (size_t m = 0; m < angles; ++m) {
      const double phase = path_phase(k, 2 * pi * real(m) / angles);
      steering_[k][m] = steering_[nodes + k][angles + m] = std::cos(phase);
      steering_[k][angles + m] = std::sin(phase);
      steering_[nodes + k][m] = -std::sin(phase);
    }
  }
}

void Beamforming::evaluate(const Points& points, double* values, Workspace& /*workspace*/) const {
  for (size_t i = 0; i < points.rows(); ++i) values[i] = ROOKERY_KERNEL(side_lobe_level)(points[i], steering_);
}

}  // namespace engineering
}  // namespace rookery
#endif
