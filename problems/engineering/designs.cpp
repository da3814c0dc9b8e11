#include "problems/engineering/designs.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/engineering/designs.cpp"
#include <hwy/foreach_target.h>

#include "core/simd/dispatch.hpp"
#include "problems/kernels/tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

/// `formulas(x, emit)` hands `emit` the value and then every constraint.
template <class Formulas>
HWY_INLINE void evaluate_designs(const Points& points, double* values, const Rows& constraints, Formulas formulas) {
  const BaseInput tile{points.data(), nullptr, points.stride(), points.rows(), points.columns(), nullptr, nullptr};
  for (size_t first = 0; first < points.rows(); first += lanes) {
    formulas(Across(tile, first), [&](Vec value, auto... g) HWY_ATTR {
      double results[1 + sizeof...(g)][lanes];
      size_t k = 0;
      store(results[0], value);
      (store(results[++k], g), ...);
      for (size_t lane = 0; lane < HWY_MIN(lanes, points.rows() - first); ++lane) {
        values[first + lane] = results[0][lane];
        for (size_t m = 0; m < k; ++m) constraints[first + lane][m] = results[m + 1][lane];
      }
    });
  }
}

void three_bar_truss(const Points& points, double* values, const Rows& constraints) {
  evaluate_designs(points, values, constraints, [](Across x, auto emit) HWY_ATTR {
    const Vec outer = x[0];
    const Vec middle = x[1];
    const Vec d = root_two * square(outer) + 2.0 * outer * middle;
    emit(100.0 * (2 * root_two * outer + middle), 2.0 * (root_two * outer + middle) / d - 2.0, 2.0 * middle / d - 2.0,
         2.0 / (outer + root_two * middle) - 2.0);
  });
}

void spring(const Points& points, double* values, const Rows& constraints) {
  evaluate_designs(points, values, constraints, [](Across x, auto emit) HWY_ATTR {
    const Vec wire = x[0];
    const Vec coil = x[1];
    const Vec turns = x[2];
    const Vec shear = (4.0 * square(coil) - wire * coil) / (12566.0 * (coil * cube(wire) - square(square(wire))));
    emit((turns + 2.0) * coil * square(wire), 1.0 - cube(coil) * turns / (71785.0 * square(square(wire))),
         shear + 1.0 / (5108.0 * square(wire)) - 1.0, 1.0 - 140.45 * wire / (square(coil) * turns),
         (wire + coil) / 1.5 - 1.0);
  });
}

void pressure_vessel(const Points& points, double* values, const Rows& constraints) {
  evaluate_designs(points, values, constraints, [](Across x, auto emit) HWY_ATTR {
    const Vec shell = x[0];
    const Vec head = x[1];
    const Vec radius = x[2];
    const Vec length = x[3];
    emit(0.6224 * shell * radius * length + 1.7781 * head * square(radius) + 3.1661 * square(shell) * length +
             19.84 * square(shell) * radius,
         0.0193 * radius - shell, 0.00954 * radius - head,
         1296000.0 - pi * square(radius) * length - 4 * pi / 3 * cube(radius), length - 240.0);
  });
}

void speed_reducer(const Points& points, double* values, const Rows& constraints) {
  evaluate_designs(points, values, constraints, [](Across x, auto emit) HWY_ATTR {
    const Vec face = x[0];
    const Vec tooth = x[1];
    const Vec teeth = x[2];
    const Vec length[] = {x[3], x[4]};
    const Vec shaft[] = {x[5], x[6]};
    const Vec pitch = tooth * teeth;
    const Vec weight = 0.7854 * face * square(tooth) * (3.3333 * square(teeth) + 14.9334 * teeth - 43.0934) -
                       1.508 * face * (square(shaft[0]) + square(shaft[1])) +
                       7.4777 * (cube(shaft[0]) + cube(shaft[1])) +
                       0.7854 * (length[0] * square(shaft[0]) + length[1] * square(shaft[1]));
    const auto deflection = [&](size_t k)
                                HWY_ATTR { return 1.93 * cube(length[k]) / (pitch * square(square(shaft[k]))) - 1.0; };
    const auto stress = [&](size_t k, double torque, double limit) HWY_ATTR {
      return sqrt(square(745.0 * length[k] / pitch) + torque) / (limit * cube(shaft[k])) - 1.0;
    };
    emit(weight, 27.0 / (face * tooth * pitch) - 1.0, 397.5 / (face * square(pitch)) - 1.0, deflection(0),
         deflection(1), stress(0, 16.9e6, 110), stress(1, 157.5e6, 85), pitch / 40.0 - 1.0, 5.0 * tooth / face - 1.0,
         face / (12.0 * tooth) - 1.0, (1.5 * shaft[0] + 1.9) / length[0] - 1.0,
         (1.1 * shaft[1] + 1.9) / length[1] - 1.0);
  });
}

void gear_train(const Points& points, double* values, const Rows& constraints) {
  evaluate_designs(points, values, constraints,
                   [](Across x, auto emit) HWY_ATTR { emit(square(1 / 6.931 - x[0] * x[2] / (x[1] * x[3]))); });
}

void welded_beam(const Points& points, double* values, const Rows& constraints) {
  evaluate_designs(points, values, constraints, [](Across x, auto emit) HWY_ATTR {
    constexpr double force = 6000;
    constexpr double span = 14;
    constexpr double young = 30e6;
    constexpr double shear_modulus = 12e6;
    const Vec weld = x[0];
    const Vec seam = x[1];
    const Vec height = x[2];
    const Vec width = x[3];
    const Vec radius = sqrt(0.25 * square(seam) + 0.25 * square(weld + height));
    const Vec inertia = 2 * root_two * weld * seam * (square(seam) / 12.0 + 0.25 * square(weld + height));
    const Vec direct = force / (root_two * weld * seam);
    const Vec torsion = force * (span + 0.5 * seam) * radius / inertia;
    const Vec shear = sqrt(square(direct) + direct * torsion * seam / radius + square(torsion));
    const Vec buckling = 4.013 * young / (6 * span * span) * height * cube(width) *
                         (1.0 - height * (std::sqrt(young / (4 * shear_modulus)) / (2 * span)));
    const Vec bar = 0.04811 * height * width * (span + seam);
    emit(1.10471 * square(weld) * seam + bar, shear - 13600.0, 6 * force * span / (width * square(height)) - 30000.0,
         weld - width, 0.10471 * square(weld) + bar - 5.0, 0.125 - weld,
         4 * force * span * span * span / (young * cube(height) * width) - 0.25, force - buckling);
  });
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
#define ROOKERY_DESIGN(name)                                                                           \
  ROOKERY_DISPATCH(engineering, name, (const Points& points, double* values, const Rows& constraints), \
                   (points, values, constraints))
ROOKERY_DESIGN(three_bar_truss)
ROOKERY_DESIGN(spring)
ROOKERY_DESIGN(pressure_vessel)
ROOKERY_DESIGN(speed_reducer)
ROOKERY_DESIGN(gear_train)
ROOKERY_DESIGN(welded_beam)
}  // namespace rookery
#endif
