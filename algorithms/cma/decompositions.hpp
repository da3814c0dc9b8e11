#pragma once

#include "core/matrix.hpp"

namespace rookery::cma {

/// The ascending eigenvalues of a symmetric matrix, and its eigenvectors as rows. Tells whether that worked.
bool eigendecompose(const Matrix& matrix, Row values, Rows vectors);

/// The upper triangular U with UᵀU = matrix. Tells whether the matrix was finite and positive.
bool cholesky(const Matrix& matrix, Rows upper);

/// Replaces each row y by the z that has z·upper = y.
void solve_triangular(const Matrix& upper, Rows rows);

}  // namespace rookery::cma
