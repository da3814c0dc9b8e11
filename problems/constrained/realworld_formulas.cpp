// The process and mechanical problems of Kumar et al. (2020), as the organisers' release of July 2020 computes them.
// Its faults are kept, since the published results come from it; docs/constraints.md lists them.
#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/constrained/realworld_formulas.cpp"
#include <hwy/foreach_target.h>

#include "problems/constrained/formulas-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

Vec rc08(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec y = round_away(x[2]);
  g[1] = 1.25 - square(x[1]) - y;
  g[2] = x[1] + y - 1.6;
  return 2 * x[1] + y;
}

Vec rc09(const Vec* x, Vec* g, Vec* h) {
  const Vec y = round_away(x[3]);
  g[1] = x[2] - x[1] + y;
  h[1] = x[1] - 2 * exp(-x[2]);
  return 2 * x[1] + x[2] - y;
}

Vec rc10(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec y = round_away(x[3]);
  g[1] = -exp(x[1] - 0.2) - x[2];
  g[2] = x[2] + 1.1 * y + 1;
  g[3] = x[1] - y - 0.2;
  return 5 * square(x[1] - 0.5) + 0.8 - 0.7 * y;
}

Vec rc11(const Vec* x, Vec* g, Vec* h) {
  const Vec y1 = round_away(x[5]);
  const Vec y2 = round_away(x[6]);
  const Vec z1 = 0.9 * (1 - exp(-0.5 * x[3])) * x[1];
  const Vec z2 = 0.8 * (1 - exp(-0.4 * x[4])) * x[2];
  g[1] = x[3] - 10 * y1;
  g[2] = x[4] - 10 * y2;
  g[3] = x[1] - 20 * y1;
  g[4] = x[2] - 20 * y2;
  h[1] = y1 + y2 - 1;
  h[2] = z1 + z2 - 10;
  h[3] = x[1] + x[2] - x[7];
  h[4] = z1 * y1 + z2 * y2 - 10;
  return 7.5 * y1 + 5.5 * y2 + 7 * x[3] + 6 * x[4] + 5 * x[7];
}

/// The paper has the square where the code has the 22nd power.
Vec rc12(const Vec* x, Vec* g, Vec* /*h*/) {
  Vec y[5];
  for (size_t i = 1; i <= 4; ++i) y[i] = round_away(x[3 + i]);
  g[1] = sum_of(x, 1, 3) + y[1] + y[2] + y[3] - 5;
  g[2] = sum_of_squares(x, 3) + square(y[3]) - 5.5;
  g[3] = x[1] + y[1] - 1.2;
  g[4] = x[2] + y[2] - 1.8;
  g[5] = x[3] + y[3] - 2.5;
  g[6] = x[1] + y[4] - 1.2;
  g[7] = square(x[2]) + square(y[2]) - 1.64;
  g[8] = square(x[3]) + square(y[3]) - 4.25;
  g[9] = square(x[3]) + square(y[2]) - 4.64;
  const Vec power_22 = square(square(fourth(x[1] - 1)) * cube(x[1] - 1));
  return square(y[1] - 1) + square(y[2] - 1) + square(y[3] - 1) - ln(y[4] + 1) + power_22 + square(x[2] - 2) +
         square(x[3] - 3);
}

Vec rc13(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec y1 = round_away(x[4]);
  const Vec y2 = round_away(x[5]);
  g[1] = 85.334407 + 0.0056858 * y2 * x[3] + 0.0006262 * y1 * x[2] - 0.0022053 * square(y1) * x[3] - 92;
  g[2] = 80.51249 + 0.0071317 * y2 * x[3] + 0.0029955 * y1 * x[2] + 0.0021813 * square(x[1]) - 110;
  g[3] = 9.300961 + 0.0047026 * y1 * x[2] + 0.0012547 * y1 * x[1] + 0.0019085 * x[1] * x[2] - 25;
  return 40792.141 - 5.357854 * square(x[1]) - 0.835689 * y1 * x[3] - 37.29329 * y1;
}

Vec rc14(const Vec* x, Vec* g, Vec* /*h*/) {
  static constexpr double sizes[3][2] = {{2, 4}, {3, 6}, {4, 3}};
  static constexpr double times[3][2] = {{8, 16}, {20, 4}, {8, 4}};
  g[1] = 40000 * x[7] / x[9] + 20000 * x[8] / x[10] - 6000;
  Vec f = splat(0);
  for (size_t j = 1; j <= 3; ++j) {
    const Vec units = round_away(x[j]);
    g[1 + j] = sizes[j - 1][0] * x[9] + sizes[j - 1][1] * x[10] - x[3 + j];
    g[4 + j] = times[j - 1][0] - units * x[7];
    g[7 + j] = times[j - 1][1] - units * x[8];
    f = f + units * pow(x[3 + j], 0.6);
  }
  return 250 * f;
}

Vec rc15(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec pitch = x[2] * x[3];
  g[1] = 27 - x[1] * square(x[2]) * x[3];
  g[2] = 397.5 - x[1] * square(pitch);
  g[3] = 1.93 - pitch * fourth(x[6]) / cube(x[4]);
  g[4] = 1.93 - pitch * fourth(x[7]) / cube(x[5]);
  g[5] = 10 * sqrt(16.91e6 + square(745 * x[4] / pitch)) / cube(x[6]) - 1100;
  g[6] = 10 * sqrt(157.5e6 + square(745 * x[5] / pitch)) / cube(x[7]) - 850;
  g[7] = pitch - 40;
  g[8] = 5 - x[1] / x[2];
  g[9] = x[1] / x[2] - 12;
  g[10] = 1.5 * x[6] - x[4] + 1.9;
  g[11] = 1.1 * x[7] - x[5] + 1.9;
  return 0.7854 * x[1] * square(x[2]) * (3.3333 * square(x[3]) + 14.9334 * x[3] - 43.0934) -
         1.508 * x[1] * (square(x[6]) + square(x[7])) + 7.477 * (cube(x[6]) + cube(x[7])) +
         0.7854 * (x[4] * square(x[6]) + x[5] * square(x[7]));
}

Vec rc16(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec first_term = x[10] * pow(x[8], 1.8812) * pow(x[12], 0.3424);
  const Vec second_term = pow(x[7], 1.893) * pow(x[11], 0.316);
  g[1] = 1.524 / x[7] - 1;
  g[2] = 1.524 / x[8] - 1;
  g[3] = 0.07789 * x[1] - 2 * x[9] / x[7] - 1;
  g[4] = 7.05305 * square(x[1]) * x[10] / (x[2] * x[8] * x[9] * x[14]) - 1;
  g[5] = 0.0833 * x[14] / x[13] - 1;
  g[6] = 0.04771 * first_term - 1;
  g[7] = 0.0488 * x[9] * second_term - 1;
  g[8] = 0.0099 * x[1] / x[3] - 1;
  g[9] = 0.0193 * x[2] / x[4] - 1;
  g[10] = 0.0298 * x[1] / x[5] - 1;
  g[11] = 47.136 * pow(x[2], 0.333) * x[12] / x[10] +
          pow(x[13], 2.1195) * (62.08 * pow(x[8], 0.2) / (x[10] * x[12]) - 1.333 * x[8]) - 1;
  g[12] = 0.056 * x[2] / x[6] - 1;
  g[13] = 2 / x[9] - 1;
  g[14] = 2 / x[10] - 1;
  g[15] = x[12] / x[11] - 1;
  return 63098.88 * (x[1] * x[3] * x[11] + x[2] * x[4] * x[12]) +
         5441.5 * (square(x[1]) * x[11] + square(x[2]) * x[12]) +
         6172.27 * (square(x[1]) * x[5] + square(x[2]) * x[6]) +
         115055.5 * (pow(x[1], 1.664) * x[5] + pow(x[2], 1.664) * x[6]) + 140.53 * x[1] * x[11] + 70.26 * square(x[1]) +
         281.29 * x[3] * (x[1] + x[3] + x[11]) +
         square(x[1]) * x[7] * (14437 * first_term / (x[9] * x[14]) + 20470.2 * second_term);
}

Vec rc17(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = 1 - cube(x[2]) * x[3] / (71785 * fourth(x[1]));
  g[2] = (4 * square(x[2]) - x[1] * x[2]) / (12566 * cube(x[1]) * (x[2] - x[1])) + 1 / (5108 * square(x[1])) - 1;
  g[3] = 1 - 140.45 * x[1] / (square(x[2]) * x[3]);
  g[4] = (x[1] + x[2]) / 1.5 - 1;
  return (x[3] + 2) * x[2] * square(x[1]);
}

Vec rc18(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec shell = round_away(x[1]) / 16;
  const Vec head = round_away(x[2]) / 16;
  g[1] = 0.0193 * x[3] - shell;
  g[2] = 0.00954 * x[3] - head;
  g[3] = 1296000 - pi * square(x[3]) * x[4] - 4 * pi / 3 * cube(x[3]);
  g[4] = x[4] - 240;
  return 0.6224 * shell * x[3] * x[4] + 1.7781 * head * square(x[3]) + 3.1661 * square(shell) * x[4] +
         19.84 * square(shell) * x[3];
}

Vec rc19(const Vec* x, Vec* g, Vec* /*h*/) {
  constexpr double force = 6000, length = 14, young = 30e6, shear = 12e6;
  const Vec radius = 0.5 * sqrt(square(x[2]) + square(x[1] + x[3]));
  const Vec direct = force / (root_two * x[1] * x[2]);
  const Vec torsion = force * (length + 0.5 * x[2]) / (2 * root_two * x[1] * x[2] * radius);
  g[1] = sqrt(square(direct) + direct * torsion * x[2] / radius + square(torsion)) - 13600;
  g[2] = 6 * force * length / (x[4] * square(x[3])) - 30000;
  g[3] = x[1] - x[4];
  g[4] = 6 * force * length * square(length) / (young * square(x[3]) * x[4]) - 0.25;
  g[5] = force - 4.013 * young / (std::sqrt(30.0) * square(length)) * x[3] * cube(x[4]) *
                     (1 - std::sqrt(young / (4 * shear)) / (2 * length) * x[3]);
  return 1.10471 * square(x[1]) * x[2] + 0.04811 * x[3] * x[4] * (length + x[2]);
}

Vec rc20(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec d = root_two * square(x[1]) + 2 * x[1] * x[2];
  g[1] = 2 * (root_two * x[1] + x[2]) / d - 2;
  g[2] = 2 * x[2] / d - 2;
  g[3] = 2 / (x[1] + root_two * x[2]) - 2;
  return 100 * (2 * root_two * x[1] + x[2]);
}

Vec rc21(const Vec* x, Vec* g, Vec* /*h*/) {
  constexpr double omega = 250 * pi / 30;
  const Vec a = square(x[2]) - square(x[1]);
  const Vec b = cube(x[2]) - cube(x[1]);
  const Vec pressure = x[4] / (pi * a);
  const Vec speed = 2 * omega / 3 * b / square(x[1] * x[2]);
  const Vec torque = 0.4 * x[4] * x[5] * b / a;
  const Vec time = 55 * omega / (torque + 3);
  g[1] = x[1] - x[2] + 20;
  g[2] = (x[5] + 1) * (x[3] + 0.5) - 30;
  g[3] = pressure - 1;
  g[4] = pressure * speed - 10;
  g[5] = speed - 10;
  g[6] = time - 15;
  g[7] = 60 - torque;
  g[8] = -time;
  return 7.8e-6 * pi * a * x[3] * (x[5] + 1);
}

/// In the organisers' code, one point without a real angle spoils its whole batch. Here each stands alone.
Vec rc22(const Vec* x, Vec* g, Vec* h) {
  Vec n[10];
  for (size_t i = 1; i <= 9; ++i) n[i] = round_away(x[i]);
  const Vec planets = n[7] + 2;
  const Vec m1 = 1.5 + n[8] / 4;
  const Vec m2 = 1.5 + n[9] / 4;
  const Vec a = n[1] + n[2];
  const Vec b = n[6] - n[3];
  const Vec c = n[4] + n[5];
  const Vec d = n[3] + n[5];
  const Vec s = sin(pi / planets);
  const Vec cosine = (square(b) + square(c) - square(d)) / (2 * b * c);
  const Mask has_angle = abs(cosine) <= splat(1);
  const Vec angle = arccos(hn::IfThenElseZero(has_angle, cosine));
  g[1] = m2 * (n[6] + 2.5) - 220;
  g[2] = m1 * (a + n[2] + 2) - 220;
  g[3] = m2 * (c + n[5] + 2) - 220;
  g[4] = abs(m1 * a - m2 * b) - m1 - m2;
  g[5] = n[2] + 2.5 - a * s;
  g[6] = n[3] + 2.5 - b * s;
  g[7] = n[5] + 2.5 - c * s;
  g[8] =
      where(has_angle, square(d + 2.5) - square(b) - square(c) + 2 * b * c * cos(2 * pi / planets - angle), splat(1e6));
  g[9] = 2 * n[3] + n[4] + 5 - n[6];
  g[10] = 2 * n[5] + n[4] + 5 - n[6];
  h[1] = n[6] - n[4] - planets * floor((n[6] - n[4]) / planets);
  const Vec second_gear = n[6] * (n[1] * n[3] + n[2] * n[4]) / (n[1] * n[3] * (n[6] - n[4]));
  return hn::Max(hn::Max(n[6] / n[4] - 3.11, second_gear - 1.84), 3.11 - n[2] * n[6] / (n[1] * n[3]));
}

Vec rc23(const Vec* x, Vec* g, Vec* h) {
  static constexpr double speeds[] = {750, 450, 250, 150};
  const Vec width = x[5] / 1000;
  Vec belt[5];
  Vec f = splat(0);
  for (size_t i = 1; i <= 4; ++i) {
    const double r = speeds[i - 1] / 350;
    const Vec d = x[i] / 1000;
    const Vec tension = exp(0.35 * (pi - 2 * arcsin((r - 1) / 6 * d)));
    belt[i] = pi * (1 + r) / 2 * d + square((r - 1) * d) / 12 + 6;
    g[i] = 2 - tension;
    g[4 + i] = 0.75 * 745.6998 - 14000 * pi * speeds[i - 1] / 60 * width * (1 - 1 / tension) * d;
    f = f + (1 + square(r)) * square(d);
  }
  for (size_t i = 1; i <= 3; ++i) h[i] = belt[1] - belt[i + 1];
  return 1800 * pi * width * f;
}

/// Its inner search branches, so each lane goes its own way.
Vec rc24(const Vec* x, Vec* g, Vec* /*h*/) {
  double points[lanes][7];
  double results[8][lanes];
  for (size_t j = 0; j < 7; ++j) {
    store(results[j], x[j + 1]);
    for (size_t lane = 0; lane < lanes; ++lane) points[lane][j] = results[j][lane];
  }
  double row[8];
  for (size_t lane = 0; lane < lanes; ++lane) {
    const bool is_repeated = lane > 0 && std::ranges::equal(points[lane], points[lane - 1]);
    if (!is_repeated) row[0] = constrained::gripper(points[lane], row + 1);
    for (size_t k = 0; k < 8; ++k) results[k][lane] = row[k];
  }
  for (size_t k = 1; k <= 7; ++k) g[k] = load(results[k]);
  return load(results[0]);
}

Vec rc25(const Vec* x, Vec* g, Vec* /*h*/) {
  constexpr double ln_10 = 2.302585092994046;
  const Vec rise = 2 * (exp((10.04 * ln_10 - ln(ln(8.122e6 * x[3] + 0.8) / ln_10)) / 3.55) - 560);
  const Vec loss = 9336 * 0.0307 * 0.5 * x[4] * rise;
  const Vec lambda = ln(x[1] / x[2]);
  const Vec film = square(25 * pi) * 2 * pi * x[3] * (fourth(x[1]) - fourth(x[2])) / (4 * loss) - 1e-5;
  const Vec pressure = 6 * x[3] * x[4] * lambda / (pi * cube(film));
  const Vec area = pi * (square(x[1]) - square(x[2]));
  const Vec weight = pressure * area / (2 * (lambda - 1e-5));
  g[1] = 101000 - weight;
  g[2] = pressure - 1000;
  g[3] = rise - 50;
  g[4] = 0.001 - film;
  g[5] = x[2] - x[1];
  g[6] = 0.0307 * x[4] / (386.4 * 2 * pi * pressure * x[1] * film) - 0.001;
  g[7] = weight / (area + 1e-5) - 5000;
  return (x[4] * pressure / 0.7 + loss) / 12;
}

/// Stage i has a pinion of p teeth and a gear of q teeth at (u, v). Many designs meet a constraint exactly, so the
/// table of places and the order of the products decide what is feasible.
Vec rc26(const Vec* x, Vec* g, Vec* /*h*/) {
  static constexpr double widths[] = {3.175, 5.715, 8.255, 12.7};
  static constexpr double places[] = {12.7, 25.4, 38.1, 50.8, 63.5, 76.2, 88.9, 101.6, 114.3};
  constexpr double sine = 0.3420201433256687, cosine = 0.9396926207859084;  // Of the pressure angle, 20°.
  constexpr double factor = 55.9 * 1.5 * 1.6;
  Vec n[23];
  for (size_t k = 1; k <= 22; ++k) n[k] = round_away(x[k]);
  const Vec u0 = entry(places, n[13]);
  const Vec v0 = entry(places, n[18]);
  const auto contact = [](Vec z) HWY_ATTR { return z * sqrt(square(sine) / 4 + 1 / z + 1 / square(z)); };
  Vec pinions = splat(1);
  Vec gears = splat(1);
  Vec f = splat(0);
  for (size_t i = 1; i <= 4; ++i) {
    const Vec p = n[2 * i - 1];
    const Vec q = n[2 * i];
    const Vec s = p + q;
    const Vec b = entry(widths, n[8 + i]);
    const Vec u = entry(places, n[13 + i]);
    const Vec v = entry(places, n[18 + i]);
    const Vec c = sqrt(square(u - u0) + square(v - v0));
    const Vec force = 366000 / (5000 * pi) * gears / pinions + 2 * c * p / s;
    const Vec bending = force * square(s) / (4 * b * square(c) * p);
    g[i] = where(c == 0.0, splat(1e6), bending - 2090 * 0.2 / (0.0167 * factor));
    g[4 + i] =
        where(c == 0.0, splat(1e6), bending * s / (q * p) - square(3290.0 / 464) * sine * cosine / (0.0334 * factor));
    g[8 + i] = 1.4 * pi * cosine + sine / 2 * s - contact(p) - contact(q);
    g[12 + i] = 25.4 - 2 * c * p / s;
    g[16 + i] = 25.4 - 2 * c * q / s;
    const Vec centres[] = {i == 1 ? u0 : u, i == 1 ? v0 : v, u, v};
    const Vec reaches[] = {(p + 2) * c / s, (q + 2) * c / s};
    for (size_t k = 0; k < 4; ++k) {
      g[20 + 8 * k + i] = centres[k] + reaches[k / 2] - 127;
      g[24 + 8 * k + i] = reaches[k / 2] - centres[k];
    }
    // Each of these is 0 unless the stage has width k.
    const Vec is_1 = -(b - widths[1]) * (b - widths[2]) * (b - widths[3]);
    const Vec is_2 = (b - widths[0]) * (b - widths[2]) * (b - widths[3]);
    const Vec is_3 = -(b - widths[0]) * (b - widths[1]) * (b - widths[3]);
    const Vec is_4 = (b - widths[0]) * (b - widths[1]) * (b - widths[2]);
    g[52 + i] = (0.945 * c - s) * is_1;
    g[56 + i] = (0.646 * c - s) * is_2;
    g[60 + i] = (0.504 * c - s) * is_3;
    g[64 + i] = -s * is_4;
    g[68 + i] = (s - 1.812 * c) * is_1;
    g[72 + i] = (s - 0.945 * c) * is_2;
    g[76 + i] = ((i <= 2 ? s : n[2 * i - 3] + q) - 0.646 * c) * is_3;
    g[80 + i] = (s - 0.504 * c) * is_4;
    pinions = pinions * p;
    gears = gears * q;
    f = f + b * square(c) * (square(p) + square(q)) / square(s);
  }
  g[85] = 245 - 5000 * pinions / gears;
  g[86] = 5000 * pinions / gears - 255;
  return pi / 1000 * f;
}

/// The code minimises the load capacity, which the paper maximises.
Vec rc28(const Vec* x, Vec* g, Vec* /*h*/) {
  const Vec balls = round_away(x[3]);
  const Vec gamma = x[2] / x[1];
  const Vec t = 70 - 2 * x[2];
  const Vec a = 35 - 0.75 * t;
  const Vec b = 80 - t / 4 - x[2];
  const Vec c = 45 + t / 4;
  const Vec q =
      1.04 * pow((1 - gamma) / (1 + gamma), 1.72) * pow(x[4] * (2 * x[5] - 1) / (x[5] * (2 * x[4] - 1)), 0.41);
  const Vec k = 37.91 * pow(gamma / (1 + pow(q, 10.0 / 3)), 0.3) * pow(1 - gamma, 1.39) / pow(1 + gamma, 1.0 / 3) *
                pow(2 * x[4] / (2 * x[4] - 1), 0.41);
  g[1] = balls - 1 - (pi - arccos((square(a) + square(b) - square(c)) / (2 * a * b))) / arcsin(gamma);
  g[2] = 70 * x[6] - 2 * x[2];
  g[3] = 2 * x[2] - 70 * x[7];
  g[4] = 30 * x[10] - x[2];
  g[5] = 125 - x[1];
  g[6] = x[1] - 250 * (0.5 + x[9]);
  g[7] = x[8] * x[2] - (160 - x[1] - x[2]) / 2;
  g[8] = 0.515 - x[4];
  g[9] = 0.515 - x[5];
  return k * pow(balls, 2.0 / 3) * where(x[2] > 25.4, 3.647 * pow(x[2], 1.4), pow(x[2], 1.8));
}

Vec rc29(const Vec* x, Vec* g, Vec* /*h*/) {
  g[1] = (x[4] + 1) / square(x[2]) - 1;
  return 8.61e5 * x[2] * sqrt(x[1] / x[4]) / pow(x[3], 2.0 / 3) + 3.69e4 * x[3] +
         (7.72e8 * pow(x[2], 0.219) - 765.43e6) / x[1];
}

/// The 25th gauge is out of order, in the code and in the paper.
Vec rc30(const Vec* x, Vec* g, Vec* /*h*/) {
  static constexpr double gauges[] = {
      0.009, 0.0095, 0.0104, 0.0118, 0.0128, 0.0132, 0.014, 0.015, 0.0162, 0.0173, 0.018,  0.02,  0.023,  0.025,
      0.028, 0.032,  0.035,  0.041,  0.047,  0.054,  0.063, 0.072, 0.08,   0.092,  0.0105, 0.12,  0.135,  0.148,
      0.162, 0.177,  0.192,  0.207,  0.225,  0.244,  0.263, 0.283, 0.307,  0.331,  0.362,  0.394, 0.4375, 0.5};
  const Vec coils = round_away(x[1]);
  const Vec wire = entry(gauges, round_away(x[3]));
  const Vec r = x[2] / wire;
  const Vec stiffness = 11.5e6 * fourth(wire) / (8 * coils * cube(x[2]));
  g[1] = 8000 * x[2] * ((4 * r - 1) / (4 * r - 4) + 0.615 / r) / (pi * cube(wire)) - 189000;
  g[2] = 1000 / stiffness + 1.05 * (coils + 2) * wire - 14;
  g[3] = 0.2 - wire;
  g[4] = x[2] - 3;
  g[5] = 3 - r;
  g[6] = 300 / stiffness - 6;
  g[7] = splat(0);  // The organisers' code leaves the round-off of a difference here, which is at times positive.
  g[8] = 1.25 - 700 / stiffness;
  return square(pi) / 4 * x[2] * square(wire) * (coils + 2);
}

Vec rc31(const Vec* x, Vec* /*g*/, Vec* /*h*/) { return square(1 / 6.931 - x[1] * x[2] / (x[3] * x[4])); }

void realworld_formulas(constrained::Member member, const Points& points, double* values, const Rows& constraints) {
  static constexpr ConstrainedFormula* all[] = {rc08, rc09, rc10, rc11, rc12, rc13, rc14, rc15,
                                                rc16, rc17, rc18, rc19, rc20, rc21, rc22, rc23,
                                                rc24, rc25, rc26, rc28, rc29, rc30, rc31, himmelblau};
  evaluate_formula(all[member.index], member.inequalities, points, values, constraints);
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
ROOKERY_DISPATCH(constrained, realworld_formulas,
                 (Member member, const Points& points, double* values, const Rows& constraints),
                 (member, points, values, constraints))
}  // namespace rookery
#endif
