#include "problems/kernels/linear.hpp"

#include <cmath>

#include "core/simd/linear_map.hpp"
#include "problems/kernels/base_functions.hpp"

namespace rookery {

Vector conditioning(size_t dimension, double alpha) {
  Vector entries(dimension);
  for (size_t j = 0; j < dimension; ++j) entries[j] = std::pow(alpha, ramp(j, dimension) / 2);
  return entries;
}

Vector constant_vector(size_t dimension, double value) {
  Vector entries(dimension);
  for (double& entry : entries) entry = value;
  return entries;
}

Matrix diagonal(ConstRow entries) {
  Matrix matrix(entries.size(), entries.size());
  for (size_t j = 0; j < entries.size(); ++j) matrix[j][j] = entries[j];
  return matrix;
}

Matrix transposed(const Matrix& matrix) {
  Matrix result(matrix.columns(), matrix.rows());
  simd::transpose(matrix, result);
  return result;
}

Matrix product(const Matrix& left, const Matrix& right) {
  Matrix result(left.rows(), right.columns());
  for (size_t i = 0; i < left.rows(); ++i) {
    for (size_t k = 0; k < left.columns(); ++k) result[i] += left[i][k] * right[k];
  }
  return result;
}

}  // namespace rookery
