#include "algorithms/constrained/least_squares.hpp"

#include "algorithms/shared/repeatable_eigen.hpp"
// After the settings above.
#include <Eigen/SVD>

namespace rookery::constrained {

bool solve_least_squares(const Points& columns, ConstRow target, Row factors) {
  const Eigen::MatrixXd matrix = as_columns(columns);
  const Eigen::VectorXd wanted = as_columns(target);
  if (!matrix.allFinite() || !wanted.allFinite()) return false;
  Eigen::JacobiSVD<Eigen::MatrixXd> decomposition(matrix, Eigen::ComputeThinU | Eigen::ComputeThinV);
  as_columns(Rows(factors)) = decomposition.setThreshold(1e-12).solve(wanted);
  return true;
}

}  // namespace rookery::constrained
