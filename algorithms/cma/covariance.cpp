#include "algorithms/cma/covariance.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "algorithms/cma/decompositions.hpp"
#include "core/simd/linear_map.hpp"

namespace rookery::cma {
namespace {

Matrix identity(size_t dimension) {
  Matrix matrix(dimension, dimension);
  for (size_t j = 0; j < dimension; ++j) matrix[j][j] = 1;
  return matrix;
}

class FullCovariance : public Covariance {
 public:
  explicit FullCovariance(size_t dimension) : n_(dimension), matrix_(identity(n_)), root_(matrix_) {}

  double largest_variance() const override {
    double largest = 0;
    for (size_t j = 0; j < n_; ++j) largest = std::max(largest, matrix_[j][j]);
    return largest;
  }
  void shape(const Points& normals, const Rows& steps) const override { simd::multiply(normals, root_, steps); }

 protected:
  size_t n_;
  Matrix matrix_;
  Matrix root_;  ///< The transpose of A.
};

class EigenCovariance final : public FullCovariance {
 public:
  using FullCovariance::FullCovariance;

  void whiten(const Points& steps, const Rows& normals) const override {
    simd::multiply(steps, inverse_root_, normals);
  }
  void adapt(const Adaptation& by) override {
    const Matrix& best = learned_.of(by.best);
    const Matrix& worst = unlearned_.of(by.worst);
    for (size_t j = 0; j < n_; ++j) {
      matrix_[j] =
          by.kept * matrix_[j] + by.rank_one * by.path[j] * by.path + by.rank_mu * best[j] - by.negative * worst[j];
    }
  }
  double decomposition_rate() const override { return 10; }
  bool decompose() override {
    if (!eigendecompose(matrix_, factors_, axes_) || !(factors_[0] > 0)) return false;
    for (double& factor : factors_) factor = std::sqrt(factor);
    root_ = over_axes_.of({axes_, factors_});
    for (double& factor : factors_) factor = 1 / factor;
    inverse_root_ = over_axes_.of({axes_, factors_});
    return true;
  }

 private:
  Matrix inverse_root_ = root_, axes_ = root_;
  Vector factors_{n_};
  ScatterMatrix learned_, unlearned_, over_axes_;
};

class CholeskyCovariance final : public FullCovariance {
 public:
  using FullCovariance::FullCovariance;

  void whiten(const Points& steps, const Rows& normals) const override {
    copy(steps, normals);
    solve_triangular(root_, normals);
  }
  /// All terms make one scatter matrix.
  void adapt(const Adaptation& by) override {
    const size_t count = 1 + by.best.rows.rows() + by.worst.rows.rows();
    if (rows_.rows() != count) rows_ = Matrix(count, n_);
    rows_[0] = by.path;
    weights_.assign(1, by.rank_one);
    append(by.best, by.rank_mu);
    append(by.worst, -by.negative);
    const Matrix& change = change_.of({rows_, weights_});
    as_one_row(Rows(matrix_)) = by.kept * as_one_row(Points(matrix_)) + as_one_row(Points(change));
  }
  /// As in Hansen's `cma`.
  double decomposition_rate() const override { return 2; }
  bool decompose() override { return cholesky(matrix_, root_); }

 private:
  template <class Element, class RowView>
  static RowView as_one_row(RowRange<Element, RowView> rows) {
    return {rows.data(), rows.rows() * rows.stride()};
  }
  void append(const Scatter& scatter, double rate) {
    for (size_t k = 0; k < scatter.rows.rows(); ++k) {
      rows_[weights_.size()] = scatter.rows[k];
      weights_.push_back(rate * scatter.weights[k]);
    }
  }

  Matrix rows_;
  std::vector<double> weights_;
  ScatterMatrix change_;
};

class DiagonalCovariance final : public Covariance {
 public:
  explicit DiagonalCovariance(size_t dimension) : variances_(dimension, 1), deviations_(variances_) {}

  double largest_variance() const override { return std::ranges::max(variances_); }
  void shape(const Points& normals, const Rows& steps) const override {
    for (size_t k = 0; k < steps.rows(); ++k) steps[k] = deviations_ * normals[k];
  }
  void whiten(const Points& steps, const Rows& normals) const override {
    for (size_t k = 0; k < steps.rows(); ++k) normals[k] = steps[k] / deviations_;
  }
  void adapt(const Adaptation& by) override {
    variances_ = by.kept * variances_ + by.rank_one * square(by.path);
    add(by.best, by.rank_mu);
    add(by.worst, -by.negative);
  }
  double decomposition_rate() const override { return infinity; }
  bool decompose() override {
    std::ranges::transform(variances_, deviations_.begin(), [](double variance) { return std::sqrt(variance); });
    return count(variances_ > 0 && variances_ < infinity) == variances_.size();
  }

 private:
  void add(const Scatter& scatter, double rate) {
    for (size_t k = 0; k < scatter.rows.rows(); ++k) variances_ += rate * scatter.weights[k] * square(scatter.rows[k]);
  }

  Vector variances_, deviations_;
};

}  // namespace

std::unique_ptr<Covariance> eigen_covariance(size_t dimension) { return std::make_unique<EigenCovariance>(dimension); }

std::unique_ptr<Covariance> cholesky_covariance(size_t dimension) {
  return std::make_unique<CholeskyCovariance>(dimension);
}

std::unique_ptr<Covariance> diagonal_covariance(size_t dimension) {
  return std::make_unique<DiagonalCovariance>(dimension);
}

const Matrix& ScatterMatrix::of(const Scatter& scatter) {
  const size_t count = scatter.rows.rows();
  const size_t n = scatter.rows.columns();
  if (sum_.rows() != n) sum_ = Matrix(n, n);
  if (by_coordinate_.rows() != n || by_coordinate_.columns() != count) by_coordinate_ = Matrix(n, count);
  const Rows weighted = by_coordinate_;
  for (size_t k = 0; k < count; ++k) {
    const ConstRow row = scatter.rows[k];
    const double weight = scatter.weights[k];
    for (size_t j = 0; j < n; ++j) weighted[j][k] = weight * row[j];
  }
  simd::multiply(by_coordinate_, scatter.rows, sum_);
  return sum_;
}

}  // namespace rookery::cma
