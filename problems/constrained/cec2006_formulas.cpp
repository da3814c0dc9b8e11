// The 24 problems of Liang et al. (2006). Where their report and their C code differ, the code wins.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/constrained/cec2006_formulas.cpp"
#include <hwy/foreach_target.h>

#include "problems/constrained/formulas-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

Vec g01(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10;
  g[2] = 2 * x[1] + 2 * x[3] + x[10] + x[12] - 10;
  g[3] = 2 * x[2] + 2 * x[3] + x[11] + x[12] - 10;
  for (size_t i = 1; i <= 3; ++i) {
    g[3 + i] = x[9 + i] - 8 * x[i];
    g[6 + i] = x[9 + i] - 2 * x[2 + 2 * i] - x[3 + 2 * i];
  }
  return 5 * (sum_of(x, 1, 4) - sum_of_squares(x, 4)) - sum_of(x, 5, 13);
}

Vec g02(const Vec* x, Vec* g, Vec* /*h*/) {
  Vec squared_cosines[21];
  for (size_t i = 1; i <= 20; ++i) squared_cosines[i] = square(cos(x[i]));
  g[1] = 0.75 - product_of(x, 20);
  g[2] = sum_of(x, 1, 20) - 150;
  return -abs(sum_of_squares(squared_cosines, 20) - 2 * product_of(squared_cosines, 20)) /
         sqrt(sum_from(1, 20, [&](size_t i) HWY_ATTR { return real(i) * square(x[i]); }));
}

Vec g03(const Vec* x, Vec* /*g*/, Vec* h) {
  h[1] = sum_of_squares(x, 10) - 1;
  return -1e5 * product_of(x, 10);
}

Vec g05(const Vec* x, Vec* g, Vec* h) {
  g[1] = x[3] - x[4] - 0.55;
  g[2] = x[4] - x[3] - 0.55;
  h[1] = 1000 * (sin(-x[3] - 0.25) + sin(-x[4] - 0.25)) + 894.8 - x[1];
  h[2] = 1000 * (sin(x[3] - 0.25) + sin(x[3] - x[4] - 0.25)) + 894.8 - x[2];
  h[3] = 1000 * (sin(x[4] - 0.25) + sin(x[4] - x[3] - 0.25)) + 1294.8;
  return 3 * x[1] + 1e-6 * cube(x[1]) + 2 * x[2] + 2e-6 / 3 * cube(x[2]);
}

Vec g06(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = 100 - square(x[1] - 5) - square(x[2] - 5);
  g[2] = square(x[1] - 6) + square(x[2] - 5) - 82.81;
  return cube(x[1] - 10) + cube(x[2] - 20);
}

Vec g07(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = 4 * x[1] + 5 * x[2] - 3 * x[7] + 9 * x[8] - 105;
  g[2] = 10 * x[1] - 8 * x[2] - 17 * x[7] + 2 * x[8];
  g[3] = 2 * x[2] - 8 * x[1] + 5 * x[9] - 2 * x[10] - 12;
  g[4] = 3 * square(x[1] - 2) + 4 * square(x[2] - 3) + 2 * square(x[3]) - 7 * x[4] - 120;
  g[5] = 5 * square(x[1]) + 8 * x[2] + square(x[3] - 6) - 2 * x[4] - 40;
  g[6] = square(x[1]) + 2 * square(x[2] - 2) - 2 * x[1] * x[2] + 14 * x[5] - 6 * x[6];
  g[7] = 0.5 * square(x[1] - 8) + 2 * square(x[2] - 4) + 3 * square(x[5]) - x[6] - 30;
  g[8] = 6 * x[2] - 3 * x[1] + 12 * square(x[9] - 8) - 7 * x[10];
  return square(x[1]) + square(x[2]) + x[1] * x[2] - 14 * x[1] - 16 * x[2] + square(x[3] - 10) + 4 * square(x[4] - 5) +
         square(x[5] - 3) + 2 * square(x[6] - 1) + 5 * square(x[7]) + 7 * square(x[8] - 11) + 2 * square(x[9] - 10) +
         square(x[10] - 7) + 45;
}

Vec g08(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = square(x[1]) - x[2] + 1;
  g[2] = 1 - x[1] + square(x[2] - 4);
  return -cube(sin(2 * pi * x[1])) * sin(2 * pi * x[2]) / (cube(x[1]) * (x[1] + x[2]));
}

Vec g09(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = 2 * square(x[1]) + 3 * fourth(x[2]) + x[3] + 4 * square(x[4]) + 5 * x[5] - 127;
  g[2] = 7 * x[1] + 3 * x[2] + 10 * square(x[3]) + x[4] - x[5] - 282;
  g[3] = 23 * x[1] + square(x[2]) + 6 * square(x[6]) - 8 * x[7] - 196;
  g[4] = 4 * square(x[1]) + square(x[2]) - 3 * x[1] * x[2] + 2 * square(x[3]) + 5 * x[6] - 11 * x[7];
  return square(x[1] - 10) + 5 * square(x[2] - 12) + fourth(x[3]) + 3 * square(x[4] - 11) + 10 * square(cube(x[5])) +
         7 * square(x[6]) + fourth(x[7]) - 4 * x[6] * x[7] - 10 * x[6] - 8 * x[7];
}

Vec g10(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = 0.0025 * (x[4] + x[6]) - 1;
  g[2] = 0.0025 * (x[5] + x[7] - x[4]) - 1;
  g[3] = 0.01 * (x[8] - x[5]) - 1;
  g[4] = 833.33252 * x[4] + 100 * x[1] - x[1] * x[6] - 83333.333;
  g[5] = 1250 * (x[5] - x[4]) + x[2] * (x[4] - x[7]);
  g[6] = 1250000 - 2500 * x[5] + x[3] * (x[5] - x[8]);
  return x[1] + x[2] + x[3];
}

Vec g11(const Vec* x, Vec* /*g*/, Vec* h) {
  h[1] = x[2] - square(x[1]);
  return square(x[1]) + square(x[2] - 1);
}

/// The feasible set is 729 balls. The nearest centre gives the least of the report's 729 terms.
Vec g12(const Vec* x, Vec* g, Vec* /*h*/) {
  const auto from_centre = [&](size_t i) HWY_ATTR {
    return square(x[i] - hn::Min(hn::Max(nearest_integer(x[i]), splat(1)), splat(9)));
  };
  g[1] = sum_from(1, 3, from_centre) - 0.0625;
  return (square(x[1] - 5) + square(x[2] - 5) + square(x[3] - 5)) / 100 - 1;
}

Vec g13(const Vec* x, Vec* /*g*/, Vec* h) {
  h[1] = sum_of_squares(x, 5) - 10;
  h[2] = x[2] * x[3] - 5 * x[4] * x[5];
  h[3] = cube(x[1]) + cube(x[2]) + 1;
  return exp(product_of(x, 5));
}

/// It is NaN where a variable is 0.
Vec g14(const Vec* x, Vec* /*g*/, Vec* h) {
  static constexpr double c[] = {-6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179};
  const Vec s = sum_of(x, 1, 10);
  h[1] = x[1] + 2 * x[2] + 2 * x[3] + x[6] + x[10] - 2;
  h[2] = x[4] + 2 * x[5] + x[6] + x[7] - 1;
  h[3] = x[3] + x[7] + x[8] + 2 * x[9] + x[10] - 1;
  return sum_from(1, 10, [&](size_t i) HWY_ATTR { return x[i] * (c[i - 1] + ln(x[i] / s)); });
}

Vec g15(const Vec* x, Vec* /*g*/, Vec* h) {
  h[1] = sum_of_squares(x, 3) - 25;
  h[2] = 8 * x[1] + 14 * x[2] + 7 * x[3] - 56;
  return 1000 - square(x[1]) - 2 * square(x[2]) - square(x[3]) - x[1] * x[2] - x[1] * x[3];
}

Vec g16(const Vec* x, Vec* g, Vec* /*h*/) {
  static constexpr double least[] = {213.1,   17.505,  11.275, 214.228,  7.458,    0.961, 1.612,    0.146,  107.99,
                                     922.693, 926.832, 18.766, 1072.163, 8961.448, 0.063, 71084.33, 2802713};
  static constexpr double most[] = {405.23,   1053.6667, 35.03,   665.585,  584.463,  265.916,
                                    7.046,    0.222,     273.366, 1286.105, 1444.046, 537.141,
                                    3247.039, 26844.086, 0.386,   140000,   12146108};
  Vec y[18];
  y[1] = x[2] + x[3] + 41.6;
  y[2] = 12 + 12.5 / (0.024 * x[4] - 4.62);
  y[3] =
      (0.0003535 * square(x[1]) + 0.5311 * x[1] + 0.08705 * y[2] * x[1]) / (0.052 * x[1] + 78 + 0.002377 * y[2] * x[1]);
  y[4] = 19 * y[3];
  const Vec a = 0.04782 * (x[1] - y[3]) + 0.1956 * square(x[1] - y[3]) / x[2] + 0.6376 * y[4] + 1.594 * y[3];
  y[5] = (x[1] - y[3] - y[4]) * (0.95 - a / (100 * x[2]));
  y[6] = x[1] - y[5] - y[4] - y[3];
  y[7] = 0.995 * (y[4] + y[5]) / y[1];
  y[8] = 0.995 * (y[4] + y[5]) / 3798;
  y[9] = 96.82 / (y[7] - 0.0663 * y[7] / y[8] - 0.3153) + 0.321 * y[1];
  y[10] = 1.29 * y[5] + 1.258 * y[4] + 2.29 * y[3] + 1.71 * y[6];
  y[11] = 1.71 * x[1] - 0.452 * y[4] + 0.58 * y[3];
  const Vec b = 0.995 * y[10] + 1998;
  y[12] = 12.3 / 752.3 * x[1] + 1.75 * 0.995 * y[2] * x[1] / b;
  y[13] = b - 1.75 * y[2];
  y[14] = 3623 + 64.4 * x[2] + 58.4 * x[3] + 146312 / (y[9] + x[5]);
  y[15] = y[13] / (0.995 * y[10] + 60.8 * x[2] + 48 * x[4] - 0.1121 * y[14] - 5095);
  y[16] = 148000 - 331000 * y[15] + 40 * y[13] - 61 * y[15] * y[13];
  y[17] = 14130000 - 1328 * y[10] - 531 * y[11] + (2324 * y[10] - 28740000 * y[2]) / b;
  g[1] = 0.28 / 0.72 * y[5] - y[4];
  g[2] = x[3] - 1.5 * x[2];
  g[3] = 3496 * y[2] / b - 21;
  g[4] = 110.6 + y[1] - 62212 / (y[9] + x[5]);
  for (size_t k = 1; k <= 17; ++k) {
    g[2 * k + 3] = least[k - 1] - y[k];
    g[2 * k + 4] = y[k] - most[k - 1];
  }
  return 0.1365 + 0.004324 * y[5] + 0.0321 * y[12] + 2.358e-5 * y[13] + 1.17e-4 * y[14] + 1.502e-6 * y[16] -
         5.843e-7 * y[17] + 1e-4 * (y[13] / y[15] - y[13] / 0.52) / (1.104 - 0.72 * y[15]) + 37.48 * y[2] / b;
}

/// The first two variables choose the rates, but these multiply u and v. The report multiplies the variables.
Vec g17(const Vec* x, Vec* /*g*/, Vec* h) {
  constexpr double a = 1.48477, k = 131.078;
  constexpr double c_cos_b = 0.90798 * 0.0947738723889491, c_sin_b = 0.90798 * 0.9954988262737446;  // b = 1.47588
  const Vec both = x[3] * x[4];
  const Vec u = 300 + (c_cos_b * square(x[3]) - both * cos(a - x[6])) / k;
  const Vec v = (c_cos_b * square(x[4]) - both * cos(a + x[6])) / k;
  h[1] = u - x[1];
  h[2] = v - x[2];
  h[3] = (c_sin_b * square(x[4]) - both * sin(a + x[6])) / k - x[5];
  h[4] = (c_sin_b * square(x[3]) - both * sin(a - x[6])) / k + 200;
  return (31 - indicator(x[1] < 300.0)) * u + (30 - indicator(x[2] < 100.0) - indicator(x[2] < 200.0)) * v;
}

Vec g18(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = square(x[3]) + square(x[4]) - 1;
  g[2] = square(x[9]) - 1;
  g[3] = square(x[5]) + square(x[6]) - 1;
  g[4] = square(x[1]) + square(x[2] - x[9]) - 1;
  g[5] = square(x[1] - x[5]) + square(x[2] - x[6]) - 1;
  g[6] = square(x[1] - x[7]) + square(x[2] - x[8]) - 1;
  g[7] = square(x[3] - x[5]) + square(x[4] - x[6]) - 1;
  g[8] = square(x[3] - x[7]) + square(x[4] - x[8]) - 1;
  g[9] = square(x[7]) + square(x[8] - x[9]) - 1;
  g[10] = x[2] * x[3] - x[1] * x[4];
  g[11] = -x[3] * x[9];
  g[12] = x[5] * x[9];
  g[13] = x[6] * x[7] - x[5] * x[8];
  return 0.5 * (g[10] + g[11] + g[12] + g[13]);
}

Vec g19(const Vec* x, Vec* g, Vec* /*h*/) {
  static constexpr double a[5][10] = {{-16, 0, -3.5, 0, 0, 2, -1, -1, 1, 1},
                                      {2, -2, 0, -2, -9, 0, -1, -2, 2, 1},
                                      {0, 0, 2, 0, -2, -4, -1, -3, 3, 1},
                                      {1, 0.4, 0, -4, 1, 0, -1, -2, 4, 1},
                                      {0, 2, 0, -1, -2.8, 0, -1, -1, 5, 1}};
  static constexpr double b[] = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
  static constexpr double c[5][5] = {{30, -20, -10, 32, -10},
                                     {-20, 39, -6, -31, 32},
                                     {-10, -6, 10, -6, -10},
                                     {32, -31, -6, 39, -20},
                                     {-10, 32, -10, -20, 30}};
  static constexpr double d[] = {4, 8, 10, 6, 2};
  static constexpr double e[] = {-15, -27, -36, -18, -12};
  const auto dot = [](std::span<const double> factors, const Vec* terms) HWY_ATTR {
    return sum_from(1, factors.size(), [&](size_t i) HWY_ATTR { return factors[i - 1] * terms[i]; });
  };
  Vec f = -dot(b, x);
  for (size_t j = 0; j < 5; ++j) {
    const Vec z = x[11 + j];
    const Vec w = dot(c[j], x + 10);
    g[j + 1] = dot(a[j], x) - 2 * w - 3 * d[j] * square(z) - e[j];
    f = f + z * (w + 2 * d[j] * square(z));
  }
  return f;
}

Vec g20(const Vec* x, Vec* g, Vec* h) {
  static constexpr double a[] = {0.0693, 0.0577, 0.05, 0.2, 0.26, 0.55, 0.06, 0.1, 0.12, 0.18, 0.1, 0.09};
  static constexpr double b[] = {44.094, 58.12, 58.12,   137.4,  120.9, 170.9,
                                 62.501, 84.94, 133.425, 82.507, 46.07, 60.097};
  static constexpr double c[] = {123.7, 31.7, 45.7, 14.7, 84.7, 27.7, 49.7, 7.1, 2.1, 17.7, 0.85, 0.64};
  static constexpr double d[] = {31.244, 36.12, 34.784, 92.7, 82.7, 91.6, 56.708, 82.7, 80.8, 64.517, 49.4, 49.1};
  static constexpr double e[] = {0.1, 0.3, 0.4, 0.3, 0.6, 0.3};
  Vec moles[25];
  for (size_t i = 1; i <= 24; ++i) moles[i] = x[i] / b[(i - 1) % 12];
  const Vec s = sum_of(x, 1, 24);
  const Vec q = sum_of(moles, 13, 24);
  const Vec per_q = 1 / q;
  const Vec per_p = 1 / (40 * sum_of(moles, 1, 12));
  for (size_t i = 1; i <= 3; ++i) {
    g[i] = (x[i] + x[12 + i]) / (s + e[i - 1]);
    g[3 + i] = (x[6 + i] + x[18 + i]) / (s + e[2 + i]);
  }
  for (size_t i = 1; i <= 12; ++i) h[i] = moles[12 + i] * per_q - c[i - 1] * moles[i] * per_p;
  h[13] = s - 1;
  h[14] = sum_from(1, 12, [&](size_t i) HWY_ATTR { return x[i] / d[i - 1]; }) + 0.7302 * 530 * (14.7 / 40) * q - 1.671;
  return sum_from(1, 12, [&](size_t i) HWY_ATTR { return a[i - 1] * (x[i] + x[12 + i]); });
}

Vec g21(const Vec* x, Vec* g, Vec* h) {
  g[1] = 35 * (pow(x[2], 0.6) + pow(x[3], 0.6)) - x[1];
  h[1] = (300 - x[4]) * (25 * (x[5] - x[6]) - x[3]);
  h[2] = (100 - x[4]) * (x[2] + 25 * x[7] - 155.365);
  h[3] = ln(900 - x[4]) - x[5];
  h[4] = ln(x[4] + 300) - x[6];
  h[5] = ln(700 - 2 * x[4]) - x[7];
  return x[1];
}

Vec g22(const Vec* x, Vec* g, Vec* h) {
  g[1] = pow(x[2], 0.6) + pow(x[3], 0.6) + pow(x[4], 0.6) - x[1];
  h[1] = x[5] - 1e5 * x[8] + 1e7;
  h[2] = x[6] + 1e5 * x[8] - 1e5 * x[9];
  h[3] = x[7] + 1e5 * x[9] - 5e7;
  h[4] = x[5] + 1e5 * x[10] - 3.3e7;
  h[5] = x[6] + 1e5 * x[11] - 4.4e7;
  h[6] = x[7] + 1e5 * x[12] - 6.6e7;
  h[7] = x[5] - 120 * x[2] * x[13];
  h[8] = x[6] - 80 * x[3] * x[14];
  h[9] = x[7] - 40 * x[4] * x[15];
  h[10] = x[8] - x[11] + x[16];
  h[11] = x[9] - x[12] + x[17];
  h[12] = ln(x[10] - 100) - x[18];
  h[13] = ln(300 - x[8]) - x[19];
  h[14] = ln(x[16]) - x[20];
  h[15] = ln(400 - x[9]) - x[21];
  h[16] = ln(x[17]) - x[22];
  h[17] = 400 - x[8] - x[10] + x[13] * (x[18] - x[19]);
  h[18] = 400 + x[8] - x[9] - x[11] + x[14] * (x[20] - x[21]);
  h[19] = 100 + x[9] - x[12] + x[15] * (x[22] - 4.60517);
  return x[1];
}

Vec g23(const Vec* x, Vec* g, Vec* h) {
  g[1] = x[3] * x[9] + 0.02 * x[6] - 0.025 * x[5];
  g[2] = x[4] * x[9] + 0.02 * x[7] - 0.015 * x[8];
  h[1] = x[1] + x[2] - x[3] - x[4];
  h[2] = 0.03 * x[1] + 0.01 * x[2] - x[9] * (x[3] + x[4]);
  h[3] = x[3] + x[6] - x[5];
  h[4] = x[4] + x[7] - x[8];
  return 6 * x[1] + 16 * x[2] - 9 * x[5] + 10 * (x[6] + x[7]) - 15 * x[8];
}

Vec g24(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = x[2] - 2 - 2 * square(x[1] * (x[1] - 2));
  g[2] = x[2] - 4 * square((x[1] - 1) * (x[1] - 3));
  return -x[1] - x[2];
}

void cec2006_formulas(constrained::Member member, const Points& points, double* values, const Rows& constraints) {
  static constexpr ConstrainedFormula* all[] = {g01, g02, g03, himmelblau, g05, g06, g07, g08, g09, g10, g11, g12,
                                                g13, g14, g15, g16,        g17, g18, g19, g20, g21, g22, g23, g24};
  evaluate_formula(all[member.index], member.inequalities, points, values, constraints);
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
ROOKERY_DISPATCH(constrained, cec2006_formulas,
                 (Member member, const Points& points, double* values, const Rows& constraints),
                 (member, points, values, constraints))
}  // namespace rookery
#endif
