#pragma once

#include "core/matrix.hpp"

namespace rookery::cma {

/// The ascending eigenvalues of a symmetric matrix, and its eigenvectors as rows. Tells whether that worked.
bool eigendecompose(const Matrix& matrix, Row values, Rows vectors);

}  // namespace rookery::cma
