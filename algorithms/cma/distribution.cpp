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
    throw InputError(
        "a covariance matrix is kept for up to 5000 variables; choose another algorithm, such as sep-cmaes");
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

Rates Rates::for_diagonal(size_t dimension) const {
  const double haste = real(dimension + 2) / 3;
  Rates hastened = *this;
  hastened.rank_one = haste * rank_one;
  hastened.rank_mu = std::min(1 - hastened.rank_one, haste * rank_mu);
  return hastened;
}

Distribution::Distribution(ConstRow mean, double sigma, Rates rates, std::unique_ptr<Covariance> covariance)
    : n_(mean.size()),
      rates_(rates),
      sigma_(sigma),
      chi_(std::sqrt(real(n_)) * (1 - 1 / (4 * real(n_)) + 1 / (21 * square(real(n_))))),
      mean_(mean),
      step_path_(n_),
      path_(n_),
      mean_step_(n_),
      whitened_(n_),
      covariance_(std::move(covariance)) {}

double Distribution::reach() const {
  double largest = covariance_->largest_variance();
  for (const double component : path_) largest = std::max(largest, square(component));
  return sigma_ * std::sqrt(largest);
}

double Distribution::prepare_unlearning(const Steps& worst, const Weights& weights) {
  const size_t count = worst.rows.rows();
  if (!worst.normals) {
    if (whitened_rows_.rows() != count) whitened_rows_ = Matrix(count, n_);
    covariance_->whiten(worst.rows, whitened_rows_);
  }
  const Points normals = worst.normals.value_or(whitened_rows_);
  squared_lengths_.resize(count);
  for (size_t k = 0; k < count; ++k) squared_lengths_[k] = {sum(square(normals[k])), k};
  std::ranges::sort(squared_lengths_);

  // The k-th longest step takes the k-th shortest length.
  unlearning_weights_.resize(count);
  double trace = 0;
  for (size_t rank = 0; rank < count; ++rank) {
    const auto [own, k] = squared_lengths_[rank];
    unlearning_weights_[k] = own > 0 ? weights.of[k] * squared_lengths_[count - 1 - rank].first / own : 0;
    trace += unlearning_weights_[k] * own;
  }
  // The trace bounds the largest eigenvalue, and mostly spares its computation.
  const double room = 0.34 * (1 - rates_.rank_mu);
  if (!(rates_.negative * trace > room)) return rates_.negative;
  Vector eigenvalues(n_);
  Matrix axes(n_, n_);
  if (!eigendecompose(unlearned_.of({normals, unlearning_weights_}), eigenvalues, axes)) return 0;
  return std::min(rates_.negative, room / eigenvalues[n_ - 1]);
}

void Distribution::update(const Steps& best, const Weights& weights, double generation, double stall_length,
                          const Steps* worst) {
  const ConstRow shares(weights.of.data(), weights.size());
  simd::multiply(shares, best.rows, mean_step_);
  if (best.normals) {
    simd::multiply(shares, *best.normals, whitened_);
  } else {
    covariance_->whiten(ConstRow(mean_step_), whitened_);
  }
  mean_ += sigma_ * mean_step_;

  const double c_sigma = rates_.step_path;
  const double c_c = rates_.path;
  step_path_ = (1 - c_sigma) * step_path_ + std::sqrt(c_sigma * (2 - c_sigma) * weights.effective) * whitened_;
  const double length = std::sqrt(sum(square(step_path_)));
  const bool stalls = !(length < stall_length * std::sqrt(1 - std::pow(1 - c_sigma, 2 * generation)));
  path_ = (1 - c_c) * path_ + (stalls ? 0 : std::sqrt(c_c * (2 - c_c) * weights.effective)) * mean_step_;

  const double negative = worst != nullptr ? prepare_unlearning(*worst, weights) : 0;
  covariance_->adapt(
      {.kept = 1 - rates_.rank_one - rates_.rank_mu + negative / 2 + (stalls ? rates_.rank_one * c_c * (2 - c_c) : 0),
       .rank_one = rates_.rank_one,
       .rank_mu = rates_.rank_mu + negative / 2,
       .negative = negative,
       .path = path_,
       .best = {best.rows, weights.of},
       .worst = {worst != nullptr ? worst->rows : best.rows.slice(0, 0), unlearning_weights_}});
  sigma_ *= std::exp(c_sigma / rates_.damping * (length / chi_ - 1));
}

double Distribution::generations_between_decompositions() const {
  return 1 / (covariance_->decomposition_rate() * real(n_) * (rates_.rank_one + rates_.rank_mu));
}

bool Distribution::decompose() { return std::isfinite(sigma_) && covariance_->decompose(); }

}  // namespace rookery::cma
