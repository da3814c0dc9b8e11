// Active CMA-ES and its restart schemes, as in Loshchilov's CEC2013 entry. It searches the unit cube, which is
// mapped onto the box.
#include <algorithm>
#include <cmath>

#include "algorithms/cma/distribution.hpp"
#include "algorithms/former.hpp"
#include "algorithms/registry.hpp"
#include "algorithms/shared/operators.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = auto_parameter<size_t>({"population", "lambda"}, {2, largest_population},
                                                   "Samples a generation at first; auto is 4 + 3·ln D");
constexpr auto step = real_parameter({"step", "sigma0"}, 0.6, {1e-12, 10}, "First step size, as a share of the box");
constexpr auto digits =
    integer_parameter("digits", 15, {1, 17}, "A descent ends when its recent values agree to this many digits");

enum class Form : std::uint8_t { cholesky, eigen, diagonal };

constexpr auto decomposition =
    choice_parameter("decomposition", Form::cholesky, "cholesky|eigen",
                     "How the root of the covariance matrix is found; eigen is Hansen's way, and much slower");

/// Whether recent costs, which lie within `span` of the lowest, are too alike to go on.
using IsFlat = bool(const Settings& settings, double lowest, double span);

bool agree_in_digits(const Settings& settings, double lowest, double span) {
  return !(std::pow(10.0, real(settings[digits])) * span > std::abs(lowest));
}

/// The rule of Hansen's program. It cuts every descent short on a function whose values are small.
bool agree_absolutely(const Settings& /*settings*/, double /*lowest*/, double span) { return !(span >= 1e-12); }

/// What sets the versions apart within a descent.
struct Version {
  Form form;
  IsFlat* is_flat = agree_in_digits;
};

cma::Distribution first_distribution(Search& search, Form form, double sigma, const cma::Weights& weights) {
  const size_t n = search.dimension();
  const cma::Rates rates(n, weights.effective, 3);
  const ConstRow mean = search.random.uniforms();
  if (form == Form::diagonal) return {mean, sigma, rates.for_diagonal(n), cma::diagonal_covariance(n)};
  return {mean, sigma, rates, form == Form::eigen ? cma::eigen_covariance(n) : cma::cholesky_covariance(n)};
}

/// One descent from a random mean.
class Descent {
 public:
  Descent(Search& search, Version version, size_t samples, double sigma)
      : search_(search),
        version_(version),
        first_sigma_(sigma),
        samples_(samples, search.dimension()),
        weights_(samples / 2, real(samples / 2)),  // NOLINT(bugprone-integer-division): the whole number of parents.
        distribution_(first_distribution(search, version.form, sigma, weights_)) {}

  /// Returns the evaluations that it spent.
  uint64_t run(double most_evaluations = infinity) {
    const double n = real(search_.dimension());
    const double lambda = real(samples_.size());
    const double most_generations = std::min(100 + 50 * square(n + 3) / std::sqrt(lambda), most_evaluations / lambda);
    const uint64_t before = search_.evaluate.spent();
    size_t decomposed_at = 0;
    for (size_t generation = 1; search_.has_budget(); ++generation) {
      sample();
      learn(generation);
      if (real(generation) >= most_generations || has_converged()) break;
      if (real(generation - decomposed_at) < distribution_.generations_between_decompositions()) continue;
      if (!distribution_.decompose()) break;
      decomposed_at = generation;
    }
    return search_.evaluate.spent() - before;
  }

 private:
  void sample() {
    for (size_t k = 0; k < samples_.size(); ++k) normals_[k] = search_.random.normals();
    distribution_.covariance().shape(normals_, steps_);
    for (size_t k = 0; k < samples_.size(); ++k) {
      keep_inside(normals_[k], steps_[k]);
      samples_[k] = search_.box.clip(search_.box.at(distribution_.mean() + distribution_.sigma() * steps_[k]));
    }
    samples_.evaluate(search_);
    reassess(search_, samples_);
  }

  /// A point outside is drawn again up to 100 times, and then clipped together with its step y = A·z. Independent
  /// coordinates are drawn again one by one.
  void keep_inside(Row z, Row y) {
    const cma::Covariance& covariance = distribution_.covariance();
    const ConstRow mean = distribution_.mean();
    const double sigma = distribution_.sigma();
    const auto point = mean + sigma * y;
    const auto is_inside = point >= 0 && point <= 1;
    for (int again = 0; count(is_inside) < point.size; ++again) {
      const ConstRow fresh = search_.random.normals();
      if (version_.form == Form::diagonal) {
        z = where(is_inside, z, fresh);
      } else {
        z = fresh;
      }
      covariance.shape(ConstRow(z), y);
      if (again < 100) continue;
      y = (min(max(point, 0), 1) - mean) / sigma;
      covariance.whiten(ConstRow(y), z);
      return;
    }
  }

  /// Some of the samples' steps, in the order of their ranks.
  struct Selection {
    Matrix steps, normals = steps;
  };

  cma::Steps select(auto sample, Selection& selection) const {
    for (size_t k = 0; k < weights_.size(); ++k, ++sample) {
      selection.steps[k] = steps_[*sample];
      selection.normals[k] = normals_[*sample];
    }
    // Stored sweeps have the rounding of steps that were whitened again.
    if (version_.form == Form::eigen) return {selection.steps};
    return {selection.steps, selection.normals};
  }

  void learn(size_t generation) {
    samples_.rank(order_);
    const cma::Steps best = select(order_.begin(), best_);
    const double stall_length = (1.4 + 2 / real(search_.dimension() + 1)) * distribution_.chi();
    if (version_.form == Form::diagonal) {
      distribution_.update(best, weights_, real(generation), stall_length);
    } else {
      const cma::Steps worst = select(order_.rbegin(), worst_);
      distribution_.update(best, weights_, real(generation), stall_length, &worst);
    }
    recent_.push_back(samples_.costs[order_.front()]);
    if (recent_.size() > window_) recent_.erase(recent_.begin());
  }

  bool has_converged() const {
    const double lowest = std::ranges::min(recent_);
    const double span = std::max(std::ranges::max(recent_), samples_.costs[order_.back()]) - lowest;
    const bool is_flat = recent_.size() == window_ && version_.is_flat(search_.settings, lowest, span);
    return is_flat || !(distribution_.reach() >= 1e-12 * first_sigma_);
  }

  Search& search_;
  Version version_;
  double first_sigma_;
  Population samples_;
  cma::Weights weights_;
  cma::Distribution distribution_;
  Matrix normals_ = samples_.points, steps_ = normals_;
  Selection best_{{weights_.size(), search_.dimension()}}, worst_ = best_;
  size_t window_ = 10 + (30 * search_.dimension() + samples_.size() - 1) / samples_.size();
  std::vector<double> recent_;
  std::vector<size_t> order_;
};

size_t first_samples(const Search& search) {
  return search.settings[population].value_or(4 + static_cast<size_t>(3 * std::log(real(search.dimension()))));
}

/// The cap bounds the memory on a flat function, where every descent is short.
size_t doubled(const Search& search, size_t samples) { return std::min(2 * samples, 512 * first_samples(search)); }

// One descent would leave budget unspent, so even the plain form starts again.
void run_plain(Search& search, Version version) {
  while (search.has_budget()) Descent(search, version, first_samples(search), search.settings[step]).run();
}

void run_ipop(Search& search, Version version) {
  for (size_t samples = first_samples(search); search.has_budget(); samples = doubled(search, samples)) {
    Descent(search, version, samples, search.settings[step]).run();
  }
}

void run_bipop(Search& search, Version version) {
  const size_t first = first_samples(search);
  const double sigma = search.settings[step];
  size_t large = first;
  uint64_t spent_large = Descent(search, version, first, sigma).run();
  uint64_t spent_small = 0;
  while (search.has_budget()) {
    if (large == first || spent_small >= spent_large) {
      large = doubled(search, large);
      spent_large += Descent(search, version, large, sigma).run();
      continue;
    }
    const auto samples =
        static_cast<size_t>(real(first) * std::pow(real(large) / real(2 * first), square(search.random.uniform())));
    spent_small +=
        Descent(search, version, samples, sigma * std::pow(0.01, search.random.uniform())).run(real(spent_large) / 2);
  }
}

using Scheme = void(Search&, Version);

template <Scheme* scheme>
void run(Search& search) {
  scheme(search, {search.settings[decomposition]});
}

template <Scheme* scheme>
void run_formerly(Search& search) {
  scheme(search, {Form::eigen, agree_absolutely});
}

Algorithm variant(const char* name, const char* title, const char* citation, void (*run)(Search&)) {
  return {.name = name,
          .title = title,
          .citation = citation,
          .parameters = {population, step, digits, decomposition},
          .run = run,
          .check = [](const Settings&, const Box& box) { return cma::check_dimension(box); },
          .learns_covariance = true,
          .reassesses = true};
}

}  // namespace

Algorithm cmaes() {
  return variant("cmaes", "Active CMA-ES, restarted at the same size", "Hansen and Ros (2010)", run<run_plain>);
}

Algorithm ipop_cmaes() {
  return variant("ipop-cmaes", "Active CMA-ES, restarted at twice the size",
                 "Auger and Hansen (2005), as set up by Loshchilov (2013)", run<run_ipop>);
}

Algorithm bipop_cmaes() {
  return variant("bipop-cmaes", "Active CMA-ES, with large and small restarts",
                 "Hansen (2009), as set up by Loshchilov (2013)", run<run_bipop>);
}

Algorithm sep_cmaes() {
  return {.name = "sep-cmaes",
          .title = "CMA-ES with a diagonal covariance, for high dimensions",
          .citation = "Ros and Hansen (2008), with the rates and restarts of cmaes",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, step, digits},
          .run = [](Search& search) { run_plain(search, {Form::diagonal}); },
          .reassesses = true,
          .samples_few = true};
}

std::vector<FormerVersion> former_cmaes() {
  constexpr std::string_view fault = "restarts too early where the function's values are small";
  return {{"cmaes", digits.name.words, fault, run_formerly<run_plain>},
          {"ipop-cmaes", digits.name.words, fault, run_formerly<run_ipop>},
          {"bipop-cmaes", digits.name.words, fault, run_formerly<run_bipop>}};
}

}  // namespace rookery::algorithms
