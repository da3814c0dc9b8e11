// Covariance matrix adaptation (Hansen and Ostermeier, 2001), with the active update of Hansen and Ros (2010).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "algorithms/cma/covariance.hpp"
#include "core/box.hpp"

namespace rookery::cma {

/// Refuses a dimension whose matrices would be too large.
std::string check_dimension(const Box& box);

/// Recombination weights in proportion to ln(middle + 1/2) - ln k, with the sum 1.
struct Weights {
  Weights(size_t count, double middle);
  size_t size() const { return of.size(); }

  std::vector<double> of;
  double effective;  ///< The variance-effective number of parents.
};

struct Rates {
  /// `offset` is the constant in the step-size rate's denominator, which differs between programs.
  Rates(size_t dimension, double effective, double offset);

  /// A diagonal has fewer entries to learn, and learns (n + 2)/3 times as fast (Ros and Hansen, 2008).
  Rates for_diagonal(size_t dimension) const;

  double step_path, damping, path, rank_one, rank_mu, negative;
};

/// Steps from the mean, in units of sigma.
struct Steps {
  Points rows;
  std::optional<Points> normals = {};  ///< What they were shaped from. Without it, they are whitened again.
};

/// The normal distribution with this mean and the covariance sigma²·C.
class Distribution {
 public:
  Distribution(ConstRow mean, double sigma, Rates rates, std::unique_ptr<Covariance> covariance);

  ConstRow mean() const { return mean_; }
  double sigma() const { return sigma_; }
  /// The expected length of a standard normal vector.
  double chi() const { return chi_; }
  /// The largest deviation or path component along a coordinate.
  double reach() const;
  const Covariance& covariance() const { return *covariance_; }

  /// Learns from the best steps, best first, and unlearns the worst, worst first, if any are given. The rank-one
  /// path stalls while the step-size path is longer than `stall_length`.
  void update(const Steps& best, const Weights& weights, double generation, double stall_length,
              const Steps* worst = nullptr);

  double generations_between_decompositions() const;
  /// Brings the root of C up to date. False if C is no longer finite and positive.
  bool decompose();

 private:
  /// Sets `unlearning_weights_`, and returns the rate at which the steps can be taken from C with C staying positive.
  double prepare_unlearning(const Steps& worst, const Weights& weights);

  size_t n_;
  Rates rates_;
  double sigma_, chi_;
  Vector mean_, step_path_, path_, mean_step_, whitened_;
  std::unique_ptr<Covariance> covariance_;
  Matrix whitened_rows_;
  std::vector<std::pair<double, size_t>> squared_lengths_;
  std::vector<double> unlearning_weights_;
  ScatterMatrix unlearned_;
};

}  // namespace rookery::cma
