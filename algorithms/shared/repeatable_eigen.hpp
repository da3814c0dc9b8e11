// Eigen, set up to give the same bits on every machine. Include this before any of its headers.
#pragma once

// Eigen would choose its blocks by the CPU's caches, and with them the order of its sums.
#define EIGEN_NO_CPUID
// On arm64 it would also fuse multiplications and additions, which it does not on baseline x86-64.
#undef __ARM_FEATURE_FMA
#include <Eigen/Core>

#include "core/matrix.hpp"

namespace rookery {

/// A view in which each of our rows is a column.
template <class Plain, class Range>
auto columns_view(const Range& rows) {
  return Eigen::Map<Plain, 0, Eigen::OuterStride<>>(rows.data(), static_cast<Eigen::Index>(rows.columns()),
                                                    static_cast<Eigen::Index>(rows.rows()),
                                                    Eigen::OuterStride<>(static_cast<Eigen::Index>(rows.stride())));
}
inline auto as_columns(const Points& rows) { return columns_view<const Eigen::MatrixXd>(rows); }
inline auto as_columns(const Rows& rows) { return columns_view<Eigen::MatrixXd>(rows); }

}  // namespace rookery
