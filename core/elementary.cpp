#include "core/elementary.hpp"

#include <cmath>

namespace rookery::simd {

void sin_each(double* x, size_t count) {
  for (double& each : std::span(x, count)) each = std::sin(each);
}

void cos_each(double* x, size_t count) {
  for (double& each : std::span(x, count)) each = std::cos(each);
}

void exp_each(double* x, size_t count) {
  for (double& each : std::span(x, count)) each = std::exp(each);
}

void log_each(double* x, size_t count) {
  for (double& each : std::span(x, count)) each = std::log(each);
}

void sqrt_each(double* x, size_t count) {
  for (double& each : std::span(x, count)) each = std::sqrt(each);
}

void pow_each(double* x, const double* exponents, size_t count) {
  for (size_t j = 0; j < count; ++j) x[j] = std::pow(x[j], exponents[j]);
}

}  // namespace rookery::simd
