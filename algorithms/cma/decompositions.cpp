#include "algorithms/cma/decompositions.hpp"

#include "algorithms/shared/repeatable_eigen.hpp"
// After the settings above.
#include <Eigen/Eigenvalues>

namespace rookery::cma {

bool eigendecompose(const Matrix& matrix, Row values, Rows vectors) {
  const Eigen::MatrixXd copy = as_columns(Points(matrix));
  if (!copy.allFinite()) return false;
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(copy);
  as_columns(Rows(values)) = solver.eigenvalues();
  as_columns(vectors) = solver.eigenvectors();
  return solver.info() == Eigen::Success;
}

}  // namespace rookery::cma
