#include "algorithms/cma/decompositions.hpp"

#include "algorithms/shared/repeatable_eigen.hpp"
// After the settings above.
#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>

#include "core/simd/linear_map.hpp"

namespace rookery::cma {

bool eigendecompose(const Matrix& matrix, Row values, Rows vectors) {
  const Eigen::MatrixXd copy = as_columns(Points(matrix));
  if (!copy.allFinite()) return false;
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(copy);
  as_columns(Rows(values)) = solver.eigenvalues();
  as_columns(vectors) = solver.eigenvectors();
  return solver.info() == Eigen::Success;
}

// Row by row on our kernels, since Eigen is compiled for the baseline CPU.
bool cholesky(const Matrix& matrix, Rows upper) {
  const size_t n = matrix.rows();
  Vector column(n);
  Vector explained(n);
  for (size_t j = 0; j < n; ++j) {
    for (size_t k = 0; k < j; ++k) column[k] = upper[k][j];
    simd::multiply(ConstRow(column.data(), j), upper, explained);
    const double pivot = matrix[j][j] - explained[j];
    if (!(pivot > 0 && pivot < infinity)) return false;
    upper[j] = (matrix[j] - explained) * (1 / std::sqrt(pivot));
    std::fill_n(upper[j].begin(), j, 0.0);
  }
  return true;
}

void solve_triangular(const Matrix& upper, Rows rows) {
  for (size_t i = 0; i < rows.rows(); ++i) {
    Row row = rows[i];
    for (size_t j = 0; j < row.size(); ++j) {
      const double solved = row[j] / upper[j][j];
      row = row - solved * upper[j];
      row[j] = solved;
    }
  }
}

}  // namespace rookery::cma
