// The matrix C of CMA-ES, with a root A that has A·Aᵀ = C.
#pragma once

#include <memory>
#include <span>

#include "core/matrix.hpp"

namespace rookery::cma {

/// Σ weights[k]·rows[k]·rows[k]ᵀ.
struct Scatter {
  Points rows;
  std::span<const double> weights;
};

/// C becomes kept·C + rank_one·path·pathᵀ + rank_mu·best - negative·worst.
struct Adaptation {
  double kept, rank_one, rank_mu, negative;
  ConstRow path;
  Scatter best, worst;
};

/// It starts as the identity.
class Covariance {
 public:
  virtual ~Covariance() = default;

  virtual double largest_variance() const = 0;
  /// From standard normal rows to steps, by A.
  virtual void shape(const Points& normals, const Rows& steps) const = 0;
  /// The inverse of `shape`.
  virtual void whiten(const Points& steps, const Rows& normals) const = 0;
  virtual void adapt(const Adaptation& by) = 0;
  /// A is worked out this many times the dimension while C is renewed once.
  virtual double decomposition_rate() const = 0;
  /// Brings A up to date with C. False if C is no longer finite and positive.
  virtual bool decompose() = 0;
};

/// A is symmetric, and comes from the eigenvectors of C, as in Hansen's programs.
std::unique_ptr<Covariance> eigen_covariance(size_t dimension);
/// A is the Cholesky factor, which serves as well and costs far less (Krause, Arbonès and Igel, 2016).
std::unique_ptr<Covariance> cholesky_covariance(size_t dimension);
/// Only the diagonal of C is learned (Ros and Hansen, 2008).
std::unique_ptr<Covariance> diagonal_covariance(size_t dimension);

/// Works out scatter matrices, and keeps its storage between them.
class ScatterMatrix {
 public:
  /// It lasts until the next call.
  const Matrix& of(const Scatter& scatter);

 private:
  Matrix by_coordinate_, sum_;
};

}  // namespace rookery::cma
