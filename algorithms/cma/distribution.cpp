#include "algorithms/cma/distribution.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/cma/decompositions.hpp"
#include "core/error.hpp"
#include "core/simd/linear_map.hpp"

namespace rookery::cma {

std::string check_dimension(const Box& box) {
  if (box.dimension() > 5000)
    throw InputError("a covariance matrix is kept for up to 5000 variables; choose another algorithm");
  return {};
}

Weights::Weights(size_t count, double middle) : of(count) {
  for (size_t k = 0; k < count; ++k) of[k] = std::log((middle + 0.5) / real(k + 1));
  const double total = std::accumulate(of.begin(), of.end(), 0.0);
  for (double& weight : of) weight /= total;
  effective = 1 / std::inner_product(of.begin(), of.end(), of.begin(), 0.0);
}

Rates::Rates(size_t dimension, double effective, double offset) {
  const double n = real(dimension);
  step_path = (effective + 2) / (n + effective + offset);
  damping = 1 + step_path + 2 * std::max(0.0, std::sqrt(std::max(effective - 1, 0.0) / (n + 1)) - 1);
  path = (4 + effective / n) / (n + 4 + 2 * effective / n);
  rank_one = 2 / (square(n + 1.3) + effective);
  rank_mu = std::min(1 - rank_one, 2 * (effective - 2 + 1 / effective) / (square(n + 2) + effective));
  negative = 0.25 * (1 - rank_mu) * effective / (std::pow(n + 2, 1.5) + 2 * effective);
}

Distribution::Distribution(ConstRow mean, double sigma, Rates rates)
    : n_(mean.size()),
      rates_(rates),
      sigma_(sigma),
      chi_(std::sqrt(real(n_)) * (1 - 1 / (4 * real(n_)) + 1 / (21 * square(real(n_))))),
      mean_(mean),
      step_path_(n_),
      path_(n_),
      mean_step_(n_),
      whitened_(n_),
      covariance_(n_, n_) {
  learned_ = unlearned_ = axes_ = covariance_;
  for (size_t j = 0; j < n_; ++j) covariance_[j][j] = 1;
  root_ = inverse_root_ = covariance_;
}

double Distribution::reach() const {
  double largest = 0;
  for (size_t j = 0; j < n_; ++j) largest = std::max({largest, covariance_[j][j], square(path_[j])});
  return sigma_ * std::sqrt(largest);
}

void Distribution::shape(const Points& normals, const Rows& steps) const { simd::multiply(normals, root_, steps); }

void Distribution::sum_outer_products(const Points& rows, const double* weights, Matrix& out) {
  if (by_coordinate_.columns() != rows.rows()) by_coordinate_ = Matrix(n_, rows.rows());
  for (size_t k = 0; k < rows.rows(); ++k) {
    for (size_t j = 0; j < n_; ++j) by_coordinate_[j][k] = weights[k] * rows[k][j];
  }
  simd::multiply(by_coordinate_, rows, out);
}

double Distribution::prepare_unlearning(const Points& worst, const Weights& weights) {
  const size_t count = worst.rows();
  if (whitened_rows_.rows() != count) whitened_rows_ = Matrix(count, n_);
  simd::multiply(worst, inverse_root_, whitened_rows_);
  std::vector<std::pair<double, size_t>> squared_lengths(count);
  for (size_t k = 0; k < count; ++k) squared_lengths[k] = {sum(square(whitened_rows_[k])), k};
  std::ranges::sort(squared_lengths);

  // The k-th longest step takes the k-th shortest length.
  std::vector<double> scaled(count);
  double trace = 0;
  for (size_t rank = 0; rank < count; ++rank) {
    const auto [own, k] = squared_lengths[rank];
    scaled[k] = own > 0 ? weights.of[k] * squared_lengths[count - 1 - rank].first / own : 0;
    trace += scaled[k] * own;
  }
  // The trace bounds the largest eigenvalue, and mostly spares its computation.
  const double room = 0.34 * (1 - rates_.rank_mu);
  double rate = rates_.negative;
  if (rate * trace > room) {
    sum_outer_products(whitened_rows_, scaled.data(), unlearned_);
    rate = eigendecompose(unlearned_, whitened_, axes_) ? std::min(rate, room / whitened_[n_ - 1]) : 0;
  }
  sum_outer_products(worst, scaled.data(), unlearned_);
  return rate;
}

void Distribution::update(const Points& best, const Weights& weights, double generation, double stall_length,
                          const Points* worst) {
  simd::multiply(ConstRow(weights.of.data(), weights.size()), best, mean_step_);
  simd::multiply(ConstRow(mean_step_), inverse_root_, whitened_);
  mean_ += sigma_ * mean_step_;

  const double c_sigma = rates_.step_path;
  const double c_c = rates_.path;
  step_path_ = (1 - c_sigma) * step_path_ + std::sqrt(c_sigma * (2 - c_sigma) * weights.effective) * whitened_;
  const double length = std::sqrt(sum(square(step_path_)));
  const bool stalls = !(length < stall_length * std::sqrt(1 - std::pow(1 - c_sigma, 2 * generation)));
  path_ = (1 - c_c) * path_ + (stalls ? 0 : std::sqrt(c_c * (2 - c_c) * weights.effective)) * mean_step_;

  const double negative = worst != nullptr ? prepare_unlearning(*worst, weights) : 0;
  sum_outer_products(best, weights.of.data(), learned_);
  const double kept =
      1 - rates_.rank_one - rates_.rank_mu + negative / 2 + (stalls ? rates_.rank_one * c_c * (2 - c_c) : 0);
  for (size_t j = 0; j < n_; ++j) {
    covariance_[j] = kept * covariance_[j] + rates_.rank_one * path_[j] * path_ +
                     (rates_.rank_mu + negative / 2) * learned_[j] - negative * unlearned_[j];
  }
  sigma_ *= std::exp(c_sigma / rates_.damping * (length / chi_ - 1));
}

double Distribution::generations_between_decompositions() const {
  return 1 / (10 * real(n_) * (rates_.rank_one + rates_.rank_mu));
}

bool Distribution::decompose() {
  Vector& factors = whitened_;
  if (!std::isfinite(sigma_) || !eigendecompose(covariance_, factors, axes_) || !(factors[0] > 0)) return false;
  for (double& factor : factors) factor = std::sqrt(factor);
  sum_outer_products(axes_, factors.data(), root_);
  for (double& factor : factors) factor = 1 / factor;
  sum_outer_products(axes_, factors.data(), inverse_root_);
  return true;
}

}  // namespace rookery::cma
